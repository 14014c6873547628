import type { FixtureMeta } from "../../../bindings/typescript/index.ts";

export interface Finding {
  file: string;
  /** 1 for a fault in a file as a whole. */
  line: number;
  severity: "error" | "warning";
  message: string;
}

/** A fixture whose `meta.yaml` could be read. */
export interface Subject {
  name: string;
  dir: string;
  meta: FixtureMeta;
  metaText: string;
  /** The place of a key in `meta.yaml`, or line 1 if it is not there. */
  at(key: string): Place;
}

export type Place = Pick<Finding, "file" | "line">;

export const error = (place: Place, message: string): Finding => ({ ...place, severity: "error", message });

export const warning = (place: Place, message: string): Finding => ({ ...place, severity: "warning", message });

export const whole = (file: string): Place => ({ file, line: 1 });
