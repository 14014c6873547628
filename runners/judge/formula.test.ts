import { expect, it } from "vitest";
import { moveFormula, relativeFormula } from "./formula.ts";

it.each([
  ["SUM(A1:B2,$A$1,A:B,$A:A,1:2)", "SUM(B3:C4,$A$1,B:C,$A:B,3:4)"],
  ['"A1"&A1&"say ""B2"""', '"A1"&B3&"say ""B2"""'],
  ["'A1 ''x'''!A1+Q1!A1", "'A1 ''x'''!B3+Q1!B3"],
  ["LOG10(A1)+1E5+TAX_A1+A1.b+ZZZ1+매출A1", "LOG10(B3)+1E5+TAX_A1+A1.b+ZZZ1+매출A1"],
  ["Tab1[[#This Row],[A1]]+Z1", "Tab1[[#This Row],[A1]]+AA3"],
  ["XFD1048576", "A2"],
])("moves %s two rows down and one column right", (formula, moved) => {
  expect(moveFormula(formula, { row: 1, column: 1 }, { row: 3, column: 2 })).toBe(moved);
});

it("spells references as distances", () => {
  expect(relativeFormula("A2>$B3", { row: 2, column: 2 })).toBe("C[-1]R[0]>$BR[1]");
});
