// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * An error or a warning as any implementation reports it. The code is free text, so that a wrong one is judged and not refused.
 * @param file The output that a warning is about.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record PortMessage(
    @JsonProperty("code") @JsonInclude(JsonInclude.Include.NON_NULL) String code,
    @JsonProperty(value = "message", required = true) String message,
    @JsonProperty("file") @JsonInclude(JsonInclude.Include.NON_NULL) String file) {}
