// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

public enum Severity {
  ERROR("error"),
  ADVICE("advice");

  private final String value;

  Severity(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
