// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * One way in which an outcome differs from what was expected.
 * @param message The whole difference in words, with its place.
 * @param file The output's name. A fixture's expected.xlsx goes by the name of the actual output.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Difference(
    @JsonProperty(value = "kind", required = true) DifferenceKind kind,
    @JsonProperty(value = "message", required = true) String message,
    @JsonProperty("file") @JsonInclude(JsonInclude.Include.NON_NULL) String file,
    @JsonProperty("sheet") @JsonInclude(JsonInclude.Include.NON_NULL) String sheet,
    @JsonProperty("cell") @JsonInclude(JsonInclude.Include.NON_NULL) String cell,
    @JsonProperty("part") @JsonInclude(JsonInclude.Include.NON_NULL) String part,
    @JsonProperty("expected") @JsonInclude(JsonInclude.Include.NON_NULL) CellValue expected,
    @JsonProperty("actual") @JsonInclude(JsonInclude.Include.NON_NULL) CellValue actual) {}
