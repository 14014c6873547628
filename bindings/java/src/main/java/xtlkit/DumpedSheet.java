// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * @param cells Those with a value, formula, link or note, in reading order.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record DumpedSheet(
    @JsonProperty(value = "name", required = true) String name,
    @JsonProperty(value = "visibility", required = true) SheetVisibility visibility,
    @JsonProperty(value = "merges", required = true) List<String> merges,
    @JsonProperty(value = "cells", required = true) List<DumpedCell> cells) {}
