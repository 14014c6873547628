// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * fail is the implementation's fault, a crash or a hang included; error means that the fixture itself cannot be read.
 */
public enum FixtureStatus {
  PASS("pass"),
  FAIL("fail"),
  SKIP("skip"),
  ERROR("error");

  private final String value;

  FixtureStatus(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
