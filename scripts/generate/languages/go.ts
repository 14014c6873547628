import type { Declaration, Field, Type } from "../model.ts";
import { pascalCase } from "../names.ts";
import { type Files, NOTICE } from "../schemas.ts";

const SCALARS = { string: "string", integer: "int64", number: "float64", boolean: "bool", any: "any" };

export function go(model: Declaration[]): Files {
  const header = `// ${NOTICE}

// Package xtlkit holds types for the files and messages of the XTL conformance kit.
//
// An optional field is a pointer, left out when nil. A required list or map must not be nil,
// since encoding/json would write null for it.
package xtlkit`;
  return {
    "bindings/go/go.mod": `// ${NOTICE}\n\nmodule xtlkit\n\ngo 1.19\n`,
    "bindings/go/xtlkit.go": `${[header, ...model.map(declare)].join("\n\n")}\n`,
  };
}

/** An exported name, with initialisms in capitals as Go's style asks. */
export function goName(name: string): string {
  return pascalCase(name).replace(/(Id|Io|Cli|Json|Url|Utc|Xml|Xtl)(?![a-z])/g, (word) => word.toUpperCase());
}

// Blank lines between entries keep gofmt from wanting them aligned.
function declare(declaration: Declaration): string {
  const name = goName(declaration.name);
  const head = `${comment(declaration.doc && `${name}: ${declaration.doc}`, "")}type ${name}`;
  if (declaration.shape === "union") return `${head} = any`;
  if (declaration.shape === "record") return `${head} struct {\n${declaration.fields.map(field).join("\n")}}`;
  const constants = declaration.members.map(
    ({ label, value, doc }) => `${comment(doc)}\t${name}${goName(label)} ${name} = "${value}"\n`,
  );
  return `${head} string\n\nconst (\n${constants.join("\n")})`;
}

function field({ key, type, required, doc }: Field): string {
  // Even an optional list is a pointer: omitempty would drop an empty one, and empty can differ from absent.
  const [pointer, option] = required ? ["", ""] : ["*", ",omitempty"];
  return `${comment(doc)}\t${goName(key)} ${pointer}${typeName(type)} \`json:"${key}${option}"\`\n`;
}

const comment = (doc: string | undefined, indent = "\t") => (doc ? `${indent}// ${doc}\n` : "");

function typeName(type: Type): string {
  if (type.kind === "named") return goName(type.name);
  if (!("of" in type)) return SCALARS[type.kind];
  return { list: "[]", map: "map[string]", nullable: "*" }[type.kind] + typeName(type.of);
}
