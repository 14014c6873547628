// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * All that `xtl render --json` prints, on standard error, when it fails.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record RenderFailure(
    @JsonProperty(value = "error", required = true) XtlErrorData error) {}
