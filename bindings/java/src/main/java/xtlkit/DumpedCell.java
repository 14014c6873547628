// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * @param ref Such as B2.
 * @param value A date is ISO 8601 in UTC, and an error is its text. A cell without a value, such as a formula never calculated, has null and the type text.
 * @param text What the cell shows.
 * @param formula Without its =.
 * @param array The range that an array formula fills.
 * @param format The number format, unless it is General.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record DumpedCell(
    @JsonProperty(value = "ref", required = true) String ref,
    @JsonProperty(value = "type", required = true) DumpedType type,
    @JsonProperty(value = "value", required = true) Object value,
    @JsonProperty(value = "text", required = true) String text,
    @JsonProperty("formula") @JsonInclude(JsonInclude.Include.NON_NULL) String formula,
    @JsonProperty("array") @JsonInclude(JsonInclude.Include.NON_NULL) String array,
    @JsonProperty("format") @JsonInclude(JsonInclude.Include.NON_NULL) String format,
    @JsonProperty("link") @JsonInclude(JsonInclude.Include.NON_NULL) String link,
    @JsonProperty("note") @JsonInclude(JsonInclude.Include.NON_NULL) String note) {}
