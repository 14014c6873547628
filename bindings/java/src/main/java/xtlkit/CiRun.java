// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * The run of GitHub Actions that made the report.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record CiRun(
    @JsonProperty(value = "url", required = true) String url,
    @JsonProperty(value = "commit", required = true) String commit) {}
