// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * The time zone of the run.
 * @param name An IANA name.
 * @param proven Whether the implementation's own process showed this zone's offsets.
 * @param utcOffsets The offsets that it showed, in minutes east of UTC, in January and in July.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record ZoneInfo(
    @JsonProperty(value = "name", required = true) String name,
    @JsonProperty(value = "proven", required = true) Boolean proven,
    @JsonProperty("utc_offsets") @JsonInclude(JsonInclude.Include.NON_NULL) List<Long> utcOffsets) {}
