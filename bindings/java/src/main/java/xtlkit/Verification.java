// Code generated from schemas/ by `npm run generate`. DO NOT EDIT.
package xtlkit;

import com.fasterxml.jackson.annotation.JsonValue;

public enum Verification {
  HAND("hand"),
  EXCEL_FORMULAS("excel-formulas"),
  MANUAL_SCRIPT("manual-script"),
  SPEC_DERIVATION("spec-derivation"),
  SYNTHETIC_PERTURBATION("synthetic-perturbation"),
  REFERENCE_IMPL("reference-impl");

  private final String value;

  Verification(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}
