// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What narrowed the run.
 * @param leftOut How many fixtures have no result.
 * @param filter A tag, or several with commas between them.
 * @param rule Ids of rules, or globs.
 * @param failed The fixtures that failed in the report which this run repeats.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Selection(
    @JsonProperty(value = "left_out", required = true) Long leftOut,
    @JsonProperty("filter") @JsonInclude(JsonInclude.Include.NON_NULL) String filter,
    @JsonProperty("only") @JsonInclude(JsonInclude.Include.NON_NULL) List<String> only,
    @JsonProperty("level") @JsonInclude(JsonInclude.Include.NON_NULL) Level level,
    @JsonProperty("spec_version") @JsonInclude(JsonInclude.Include.NON_NULL) String specVersion,
    @JsonProperty("shard") @JsonInclude(JsonInclude.Include.NON_NULL) String shard,
    @JsonProperty("rule") @JsonInclude(JsonInclude.Include.NON_NULL) List<String> rule,
    @JsonProperty("failed") @JsonInclude(JsonInclude.Include.NON_NULL) List<String> failed) {}
