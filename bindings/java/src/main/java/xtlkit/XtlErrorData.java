// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * An error as it crosses a boundary.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record XtlErrorData(
    @JsonProperty(value = "code", required = true) ErrorCode code,
    @JsonProperty(value = "message", required = true) String message,
    @JsonProperty("location") @JsonInclude(JsonInclude.Include.NON_NULL) Location location) {}
