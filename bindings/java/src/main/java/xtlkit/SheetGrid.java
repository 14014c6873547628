// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * The cells of one sheet of one output.
 * @param truncated Whether cells were left out to keep the report small.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record SheetGrid(
    @JsonProperty(value = "file", required = true) String file,
    @JsonProperty(value = "sheet", required = true) String sheet,
    @JsonProperty(value = "cells", required = true) List<GridCell> cells,
    @JsonProperty(value = "truncated", required = true) Boolean truncated) {}
