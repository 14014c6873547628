// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * How Stage 2 rewrites two packages before it compares them.
 */
public enum CanonicalForm {
  PUBLISHED("published"),
  RESOLVED("resolved");

  private final String value;

  CanonicalForm(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
