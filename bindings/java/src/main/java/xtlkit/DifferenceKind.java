// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

public enum DifferenceKind {
  CELL("cell"),
  SHEETS("sheets"),
  FILES("files"),
  PART("part"),
  ERROR("error"),
  WARNINGS("warnings"),
  PORT("port");

  private final String value;

  DifferenceKind(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
