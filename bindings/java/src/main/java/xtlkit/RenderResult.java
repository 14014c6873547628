// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What `xtl render --json` prints on standard output when it succeeds.
 * @param files The paths written, in output order.
 * @param count How many workbooks were rendered.
 * @param advice Absent if there is none.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record RenderResult(
    @JsonProperty(value = "files", required = true) List<String> files,
    @JsonProperty(value = "count", required = true) Long count,
    @JsonProperty(value = "warnings", required = true) List<FileWarning> warnings,
    @JsonProperty("advice") @JsonInclude(JsonInclude.Include.NON_NULL) List<AdviceData> advice) {}
