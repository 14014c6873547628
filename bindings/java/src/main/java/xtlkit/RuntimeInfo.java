// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What the implementation ran on. A command's runtime is unknown to the kit, and is named `command`.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record RuntimeInfo(
    @JsonProperty(value = "name", required = true) String name,
    @JsonProperty(value = "version", required = true) String version) {}
