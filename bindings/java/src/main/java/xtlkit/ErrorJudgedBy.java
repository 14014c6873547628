// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * With `code`, only the code is judged, and `expected_error` serves runners that know no codes. By default both are.
 */
public enum ErrorJudgedBy {
  CODE("code"),
  CODE_AND_MESSAGE("code-and-message");

  private final String value;

  ErrorJudgedBy(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
