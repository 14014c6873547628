// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * Something that a conversion changed or could not check.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Warning(
    @JsonProperty(value = "code", required = true) WarningCode code,
    @JsonProperty(value = "message", required = true) String message,
    @JsonProperty("location") @JsonInclude(JsonInclude.Include.NON_NULL) Location location) {}
