// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * Something that a conversion skipped, guessed or dropped. There is one for each cause.
 * @param count How often it happened. The message and the location are those of the first time.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record AdviceData(
    @JsonProperty(value = "code", required = true) AdviceCode code,
    @JsonProperty(value = "message", required = true) String message,
    @JsonProperty(value = "count", required = true) Long count,
    @JsonProperty("location") @JsonInclude(JsonInclude.Include.NON_NULL) Location location) {}
