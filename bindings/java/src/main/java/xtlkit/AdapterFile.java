// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * One output.
 * @param filename The name that XTL gives it.
 * @param path The name under which it was saved in out. The default is filename.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record AdapterFile(
    @JsonProperty(value = "filename", required = true) String filename,
    @JsonProperty("path") @JsonInclude(JsonInclude.Include.NON_NULL) String path) {}
