// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What a cell holds.
 * @param value A number as ECMAScript prints it, TRUE or FALSE, a date in ISO 8601, a formula without its =.
 * @param link The target, if the cell is a link.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record CellValue(
    @JsonProperty(value = "kind", required = true) CellKind kind,
    @JsonProperty(value = "value", required = true) String value,
    @JsonProperty("link") @JsonInclude(JsonInclude.Include.NON_NULL) String link) {}
