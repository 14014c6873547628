// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What `xtl check --json` prints.
 * @param ok Whether no finding is an error.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record CheckResult(
    @JsonProperty(value = "ok", required = true) Boolean ok,
    @JsonProperty(value = "findings", required = true) List<Finding> findings) {}
