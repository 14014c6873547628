// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * The kit's first line to an adapter.
 * @param protocol The version of the adapter protocol.
 * @param zoneProbes Instants, in seconds since 1970, at which to read the local time zone's offset.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record AdapterHello(
    @JsonProperty(value = "type", required = true) AdapterHelloType type,
    @JsonProperty(value = "protocol", required = true) Long protocol,
    @JsonProperty(value = "zone_probes", required = true) List<Long> zoneProbes) {}
