// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * One row of a template's __inputs__ sheet.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record InputSpec(
    @JsonProperty(value = "name", required = true) String name,
    @JsonProperty(value = "type", required = true) InputType type,
    @JsonProperty(value = "required", required = true) Boolean required,
    @JsonProperty("default") @JsonInclude(JsonInclude.Include.NON_NULL) String defaultValue,
    @JsonProperty("label") @JsonInclude(JsonInclude.Include.NON_NULL) String label,
    @JsonProperty("description") @JsonInclude(JsonInclude.Include.NON_NULL) String description,
    @JsonProperty("options") @JsonInclude(JsonInclude.Include.NON_NULL) List<String> options) {}
