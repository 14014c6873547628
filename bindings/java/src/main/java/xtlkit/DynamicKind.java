// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * The output depends on the day of the run; dynamic_cells says where.
 */
public enum DynamicKind {
  UTC_TODAY("utc_today");

  private final String value;

  DynamicKind(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
