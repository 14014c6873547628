// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

public enum PortKind {
  BUILT_IN("built-in"),
  COMMAND("command"),
  ADAPTER("adapter"),
  FUNCTION("function");

  private final String value;

  PortKind(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
