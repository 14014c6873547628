// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * One source. Each row is as long as the headers.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record SourceTable(
    @JsonProperty(value = "headers", required = true) List<String> headers,
    @JsonProperty(value = "rows", required = true) List<List<Object>> rows) {}
