import { asNumber, round } from "../numbers.ts";
import { type Definitions, scalar } from "./definition.ts";

export const numbers: Definitions = {
  ABS: scalar(1, (value) => Math.abs(asNumber(value, "ABS")), "number"),
  ROUND: scalar(2, (value, places) => round(asNumber(value, "ROUND"), asNumber(places, "ROUND")), "number", "number"),
};
