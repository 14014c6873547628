import { xtlError } from "../../errors.ts";
import type { Evaluate } from "../scope.ts";
import type { Expression } from "../syntax.ts";
import { asText, isEmpty, Link, trim } from "../values.ts";
import { compileArguments, type Definitions, scalar } from "./definition.ts";
import { textFormatter, useOf } from "./text-format.ts";

/** White space is empty as a value, but an author who writes `" "` between two names wants the space. */
export function concatenate(operands: readonly Expression[], compile: (operand: Expression) => Evaluate): Evaluate {
  const pieces = operands.map((node) =>
    node.kind === "literal" && typeof node.value === "string" ? node.value : compile(node),
  );
  return (frame) => {
    let joined = "";
    for (const piece of pieces) joined += typeof piece === "string" ? piece : asText(piece(frame));
    return joined;
  };
}

export const text: Definitions = {
  UPPER: scalar(1, (value) => asText(value).toUpperCase()),
  LOWER: scalar(1, (value) => asText(value).toLowerCase()),
  TRIM: { ...scalar(1, (value) => trim(asText(value))), passesOn: () => true },
  CONCAT: { arity: [1, Number.POSITIVE_INFINITY], compile: (site) => concatenate(site.args, site.compile) },

  TEXT: {
    arity: [2, 2],
    compile(site) {
      const [subject, pattern] = site.args as [Expression, Expression];
      const use = pattern.kind === "literal" ? useOf(asText(pattern.value)) : "order";
      if (use) site.scope.demand(subject, use);
      const [value, format] = compileArguments(site);
      let last = { code: "", apply: asText };
      return (frame) => {
        const shown = value(frame);
        const code = asText(format(frame));
        if (code !== last.code)
          last = { code, apply: code === "" ? asText : textFormatter(code, site.scope.excelFormat) };
        return last.apply(shown);
      };
    },
  },

  HYPERLINK: scalar(2, (url, label) => {
    if (isEmpty(url)) throw xtlError("xl3/eval/type-mismatch", "HYPERLINK: the url is empty; guard the call with IF");
    const target = trim(asText(url));
    return new Link(target, isEmpty(label) ? target : asText(label));
  }),
};
