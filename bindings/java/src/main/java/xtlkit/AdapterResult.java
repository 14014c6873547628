// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * An adapter's answer to render: files, or an error.
 * @param files The outputs, in order.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record AdapterResult(
    @JsonProperty(value = "type", required = true) AdapterResultType type,
    @JsonProperty(value = "id", required = true) Long id,
    @JsonProperty("files") @JsonInclude(JsonInclude.Include.NON_NULL) List<AdapterFile> files,
    @JsonProperty("warnings") @JsonInclude(JsonInclude.Include.NON_NULL) List<PortMessage> warnings,
    @JsonProperty("error") @JsonInclude(JsonInclude.Include.NON_NULL) PortMessage error) {}
