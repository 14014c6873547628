// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A fault in a template, or advice on it.
 * @param code An error's code, or the code of a piece of advice.
 * @param text The text that holds the fault.
 * @param offset Where the fault is in the text, in UTF-16 units.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Finding(
    @JsonProperty(value = "severity", required = true) Severity severity,
    @JsonProperty("code") @JsonInclude(JsonInclude.Include.NON_NULL) String code,
    @JsonProperty(value = "message", required = true) String message,
    @JsonProperty("location") @JsonInclude(JsonInclude.Include.NON_NULL) Location location,
    @JsonProperty("text") @JsonInclude(JsonInclude.Include.NON_NULL) String text,
    @JsonProperty("offset") @JsonInclude(JsonInclude.Include.NON_NULL) Long offset) {}
