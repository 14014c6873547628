import { xtlError } from "../../errors.ts";
import type { Evaluate } from "../scope.ts";
import { ErrorValue, isEmpty, isTruthy, type Value } from "../values.ts";
import { compileArguments, type Definition, type Definitions, scalar } from "./definition.ts";

function fallbackWhen(test: (value: Value) => boolean): Definition {
  return {
    arity: [2, 2],
    passesOn: () => true,
    compile(site) {
      const [first, fallback] = compileArguments(site);
      return (frame) => {
        const value = first(frame);
        return test(value) ? fallback(frame) : value;
      };
    },
  };
}

export const conditions: Definitions = {
  IF: {
    arity: [3, 3],
    passesOn: (place) => place > 0,
    compile(site) {
      const [condition, then, otherwise] = compileArguments(site);
      return (frame) => (isTruthy(condition(frame)) ? then(frame) : otherwise(frame));
    },
  },

  IFS: {
    arity: "pairs",
    passesOn: (place) => place % 2 === 1,
    compile(site) {
      const args = compileArguments(site);
      return (frame) => {
        for (let i = 0; i < args.length; i += 2) {
          if (isTruthy((args[i] as Evaluate)(frame))) return (args[i + 1] as Evaluate)(frame);
        }
        throw xtlError("xl3/eval/no-match", "IFS: no condition is true; end it with TRUE and a default value");
      };
    },
  },

  IFEMPTY: fallbackWhen(isEmpty),
  IFBLANK: fallbackWhen(isEmpty),
  IFERROR: fallbackWhen((value) => value instanceof ErrorValue),
  ISBLANK: scalar(1, isEmpty),
};
