// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

public enum SheetVisibility {
  VISIBLE("visible"),
  HIDDEN("hidden"),
  VERY_HIDDEN("veryHidden");

  private final String value;

  SheetVisibility(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
