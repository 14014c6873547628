// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;

/**
 * Data as JSON, in place of a data workbook. It holds every source that the template declares and no other.
 * @param sources The tables by source name.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record SourceJson(
    @JsonProperty(value = "version", required = true) SourceJsonVersion version,
    @JsonProperty(value = "sources", required = true) Map<String, SourceTable> sources) {}
