// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What `render --json` prints on standard error when a conversion fails.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record CommandFailure(
    @JsonProperty(value = "error", required = true) PortMessage error) {}
