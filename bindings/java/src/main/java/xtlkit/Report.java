// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * The outcome of one run of a corpus against one implementation, on one runtime and in one time zone.
 * @param reportVersion The version of this format. Version 2 adds optional keys only: port, mode and the others that say how to repeat the run.
 * @param comparisonStage The highest stage that was compared.
 * @param startedAt The instant at which the run began, in ISO 8601.
 * @param complete Whether every fixture of the corpus has a result. A skipped fixture has one.
 * @param fixtureDir The corpus's folder, unless it is the bundled one.
 * @param timeoutSeconds The time for one fixture, if it was set.
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record Report(
    @JsonProperty(value = "report_version", required = true) Long reportVersion,
    @JsonProperty(value = "implementation", required = true) String implementation,
    @JsonProperty(value = "version", required = true) String version,
    @JsonProperty(value = "spec_version", required = true) String specVersion,
    @JsonProperty(value = "comparison_stage", required = true) Long comparisonStage,
    @JsonProperty(value = "canonical_form", required = true) CanonicalForm canonicalForm,
    @JsonProperty(value = "corpus", required = true) CorpusInfo corpus,
    @JsonProperty(value = "runtime", required = true) RuntimeInfo runtime,
    @JsonProperty(value = "timezone", required = true) ZoneInfo timezone,
    @JsonProperty(value = "started_at", required = true) String startedAt,
    @JsonProperty(value = "complete", required = true) Boolean complete,
    @JsonProperty(value = "selection", required = true) Selection selection,
    @JsonProperty(value = "results", required = true) List<FixtureResult> results,
    @JsonProperty(value = "summary", required = true) Summary summary,
    @JsonProperty("port") @JsonInclude(JsonInclude.Include.NON_NULL) PortOrigin port,
    @JsonProperty("mode") @JsonInclude(JsonInclude.Include.NON_NULL) RunMode mode,
    @JsonProperty("fixture_dir") @JsonInclude(JsonInclude.Include.NON_NULL) String fixtureDir,
    @JsonProperty("timeout_seconds") @JsonInclude(JsonInclude.Include.NON_NULL) Double timeoutSeconds,
    @JsonProperty("ci_run") @JsonInclude(JsonInclude.Include.NON_NULL) CiRun ciRun) {}
