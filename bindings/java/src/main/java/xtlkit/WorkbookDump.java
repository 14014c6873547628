// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What `xtl dump --format=json` prints.
 * @param version Of this format: 1.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record WorkbookDump(
    @JsonProperty(value = "version", required = true) Long version,
    @JsonProperty(value = "names", required = true) List<DumpedName> names,
    @JsonProperty(value = "sheets", required = true) List<DumpedSheet> sheets) {}
