// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A warning, with the output that it concerns.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record FileWarning(
    @JsonProperty(value = "file", required = true) String file,
    @JsonProperty(value = "code", required = true) WarningCode code,
    @JsonProperty(value = "message", required = true) String message,
    @JsonProperty("location") @JsonInclude(JsonInclude.Include.NON_NULL) Location location) {}
