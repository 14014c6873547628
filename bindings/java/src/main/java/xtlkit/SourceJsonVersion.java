// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

public enum SourceJsonVersion {
  XL3_SOURCE_JSON_0_1("xl3-source-json/0.1");

  private final String value;

  SourceJsonVersion(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
