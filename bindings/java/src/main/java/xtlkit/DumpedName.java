// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A defined name.
 * @param sheet The sheet that the name is local to.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record DumpedName(
    @JsonProperty(value = "name", required = true) String name,
    @JsonProperty(value = "formula", required = true) String formula,
    @JsonProperty("sheet") @JsonInclude(JsonInclude.Include.NON_NULL) String sheet,
    @JsonProperty("hidden") @JsonInclude(JsonInclude.Include.NON_NULL) Boolean hidden) {}
