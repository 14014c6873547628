// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * total is passed + failed + skipped.
 * @param failed Results with the status fail or error.
 * @param errors Those of the failed with the status error.
 * @param knownFailures Those of the failed that were known to fail.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Summary(
    @JsonProperty(value = "total", required = true) Long total,
    @JsonProperty(value = "passed", required = true) Long passed,
    @JsonProperty(value = "failed", required = true) Long failed,
    @JsonProperty(value = "skipped", required = true) Long skipped,
    @JsonProperty(value = "errors", required = true) Long errors,
    @JsonProperty(value = "known_failures", required = true) Long knownFailures) {}
