// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A cell that must hold the run's UTC date as text.
 * @param format A TEXT date format, such as YYYY-MM-DD.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record DynamicCell(
    @JsonProperty(value = "sheet", required = true) String sheet,
    @JsonProperty(value = "cell", required = true) String cell,
    @JsonProperty(value = "format", required = true) String format) {}
