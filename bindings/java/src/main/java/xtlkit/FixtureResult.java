// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * One fixture's verdict.
 * @param comparisonStage The fixture's own stage.
 * @param diff Why the fixture failed, one reason a line.
 * @param error Why the fixture cannot be read.
 * @param knownFailure Whether the list of known failures names the fixture.
 * @param stderr The end of what the implementation wrote on standard error, for a failure.
 * @param differences The first reasons of a failure.
 * @param actual The cells that the implementation wrote, for a failure.
 * @param strict Whether the port was asked for strict mode. Absent if the fixture did not run.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record FixtureResult(
    @JsonProperty(value = "fixture", required = true) String fixture,
    @JsonProperty(value = "status", required = true) FixtureStatus status,
    @JsonProperty(value = "duration_ms", required = true) Double durationMs,
    @JsonProperty(value = "level", required = true) Level level,
    @JsonProperty(value = "rules", required = true) List<String> rules,
    @JsonProperty(value = "comparison_stage", required = true) Long comparisonStage,
    @JsonProperty("canonical_form") @JsonInclude(JsonInclude.Include.NON_NULL) CanonicalForm canonicalForm,
    @JsonProperty("diff") @JsonInclude(JsonInclude.Include.NON_NULL) String diff,
    @JsonProperty("error") @JsonInclude(JsonInclude.Include.NON_NULL) String error,
    @JsonProperty("skip_reason") @JsonInclude(JsonInclude.Include.NON_NULL) String skipReason,
    @JsonProperty("known_failure") @JsonInclude(JsonInclude.Include.NON_NULL) Boolean knownFailure,
    @JsonProperty("stderr") @JsonInclude(JsonInclude.Include.NON_NULL) String stderr,
    @JsonProperty("differences") @JsonInclude(JsonInclude.Include.NON_NULL) List<Difference> differences,
    @JsonProperty("actual") @JsonInclude(JsonInclude.Include.NON_NULL) List<SheetGrid> actual,
    @JsonProperty("strict") @JsonInclude(JsonInclude.Include.NON_NULL) Boolean strict) {}
