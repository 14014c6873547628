// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * One input's value, as text: the template gives its type.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record FixtureInput(
    @JsonProperty(value = "name", required = true) String name,
    @JsonProperty(value = "value", required = true) String value) {}
