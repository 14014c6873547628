// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

/**
 * Codes are only ever added.
 */
public enum WarningCode {
  /** A file name was changed to be safe. */
  FILENAME_SANITIZED("xl3w/filename/sanitized"),
  /** A link's scheme is not allowed, so its label was written as plain text. */
  HYPERLINK_BLOCKED("xl3w/hyperlink/blocked"),
  /** A preview met a column that the data lacks. */
  PARSER_MISSING_COLUMN("xl3w/parser/missing-column"),
  /** A sheet's name clashed with another and got a numeric suffix. */
  SHEET_RENAMED("xl3w/sheet/renamed");

  private final String value;

  WarningCode(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
