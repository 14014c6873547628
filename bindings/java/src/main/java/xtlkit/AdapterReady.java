// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * An adapter's answer to hello.
 * @param protocol The version of the adapter protocol.
 * @param name The implementation's name.
 * @param levels The levels that it claims. Fixtures of other levels are skipped.
 * @param runtime What it runs on, such as python.
 * @param utcOffsets The local offset at each of zone_probes, in minutes east of UTC. It proves the run's time zone.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record AdapterReady(
    @JsonProperty(value = "type", required = true) AdapterReadyType type,
    @JsonProperty(value = "protocol", required = true) Long protocol,
    @JsonProperty(value = "name", required = true) String name,
    @JsonProperty(value = "version", required = true) String version,
    @JsonProperty(value = "levels", required = true) List<Level> levels,
    @JsonProperty("runtime") @JsonInclude(JsonInclude.Include.NON_NULL) String runtime,
    @JsonProperty("runtime_version") @JsonInclude(JsonInclude.Include.NON_NULL) String runtimeVersion,
    @JsonProperty("utc_offsets") @JsonInclude(JsonInclude.Include.NON_NULL) List<Long> utcOffsets) {}
