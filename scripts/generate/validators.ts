import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { type Files, NOTICE, type Schemas } from "./schemas.ts";

const VALIDATOR_TYPE = `/**
 * @template T
 * @typedef {{ (data: unknown): data is T, errors?: import("ajv").ErrorObject[] | null }} Validator
 */`;

/** One `validate<Title>` for each schema file, compiled now so that nothing is compiled or evaluated at run time. */
export function validators(schemas: Schemas): Files {
  const ajv = new Ajv({
    schemas: [...schemas.values()],
    keywords: ["x-catalogue"],
    allErrors: true,
    allowUnionTypes: true,
    inlineRefs: false,
    strictTypes: false,
    code: { source: true, esm: true, lines: true },
  });
  const exports = Object.fromEntries([...schemas].map(([file, { title }]) => [`validate${title}`, file]));
  const imports = new Set<string>();
  const code = standalone
    .default(ajv, exports)
    .replace('"use strict";\n', "")
    .replace(/^export const validate(\w+) =/gm, '/** @type {Validator<import("./index.ts").$1>} */\n$&')
    // ajv requires its helpers even in an ES module, and runtimes disagree on what a CommonJS default import is.
    .replace(/require\("ajv\/dist\/runtime\/(\w+)"\)\.default/g, (_, helper) => {
      imports.add(`import ${helper} from "ajv/dist/runtime/${helper}.js";`);
      return `${helper}.default ?? ${helper}`;
    });
  return { "bindings/typescript/validators.js": [`// ${NOTICE}`, ...imports, VALIDATOR_TYPE, code].join("\n") };
}
