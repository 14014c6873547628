// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What `render --json` prints on standard output.
 * @param files The paths of the outputs, in order.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record CommandSuccess(
    @JsonProperty(value = "files", required = true) List<String> files,
    @JsonProperty("count") @JsonInclude(JsonInclude.Include.NON_NULL) Long count,
    @JsonProperty("warnings") @JsonInclude(JsonInclude.Include.NON_NULL) List<PortMessage> warnings) {}
