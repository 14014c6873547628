// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;

/**
 * A request to convert one template.
 * @param id To be repeated in the result.
 * @param template The template's absolute path.
 * @param data The data workbook's absolute path.
 * @param out An empty folder for the outputs.
 * @param strict Whether to give XTL as published and nothing else. A port without extensions ignores it. Absent means false.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record AdapterRender(
    @JsonProperty(value = "type", required = true) AdapterRenderType type,
    @JsonProperty(value = "id", required = true) Long id,
    @JsonProperty(value = "template", required = true) String template,
    @JsonProperty(value = "data", required = true) String data,
    @JsonProperty(value = "inputs", required = true) Map<String, String> inputs,
    @JsonProperty(value = "out", required = true) String out,
    @JsonProperty("strict") @JsonInclude(JsonInclude.Include.NON_NULL) Boolean strict) {}
