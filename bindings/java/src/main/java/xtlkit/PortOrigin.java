// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What was run.
 * @param command The command or the adapter, as it was given.
 * @param kitEngine The version of the kit's own engine, if that is what ran, under whatever name.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record PortOrigin(
    @JsonProperty(value = "kind", required = true) PortKind kind,
    @JsonProperty("command") @JsonInclude(JsonInclude.Include.NON_NULL) String command,
    @JsonProperty("kit_engine") @JsonInclude(JsonInclude.Include.NON_NULL) String kitEngine) {}
