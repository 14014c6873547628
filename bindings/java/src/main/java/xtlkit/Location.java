// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * Where an error or a warning arose.
 * @param sheet The sheet of the template, or of the data when the fault is there.
 * @param cell The cell on that sheet, such as C4.
 * @param source The source whose record was being read.
 * @param sourceRow The record's row in its source: the sheet row for a table, the place in the list for JSON.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Location(
    @JsonProperty("sheet") @JsonInclude(JsonInclude.Include.NON_NULL) String sheet,
    @JsonProperty("cell") @JsonInclude(JsonInclude.Include.NON_NULL) String cell,
    @JsonProperty("source") @JsonInclude(JsonInclude.Include.NON_NULL) String source,
    @JsonProperty("sourceRow") @JsonInclude(JsonInclude.Include.NON_NULL) Long sourceRow) {}
