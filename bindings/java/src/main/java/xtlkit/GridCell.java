// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A cell that is not blank.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record GridCell(
    @JsonProperty(value = "row", required = true) Long row,
    @JsonProperty(value = "column", required = true) Long column,
    @JsonProperty(value = "content", required = true) CellValue content) {}
