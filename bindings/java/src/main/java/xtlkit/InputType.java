// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

public enum InputType {
  TEXT("text"),
  NUMBER("number"),
  DATE("date"),
  SELECT("select");

  private final String value;

  InputType(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
