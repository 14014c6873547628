// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A date in UTC, as YYYY-MM-DD or YYYY-MM-DDTHH:mm:ss, or an Excel error such as #N/A, which is empty.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record TaggedValue(
    @JsonProperty(value = "type", required = true) ValueTag type,
    @JsonProperty(value = "value", required = true) String value) {}
