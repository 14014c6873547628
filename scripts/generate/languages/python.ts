import { readFileSync } from "node:fs";
import type { Declaration, Field, Type } from "../model.ts";
import { screamingCase, snakeCase } from "../names.ts";
import { type Files, NOTICE } from "../schemas.ts";

const SCALARS = { string: "str", integer: "int", number: "float", boolean: "bool", any: "Any" };
const KEYWORDS = new Set(
  `and as assert async await break class continue def del elif else except finally for from global if import in is
  lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

export function python(model: Declaration[], version: string): Files {
  // A union is an expression, so the classes that it names must exist first.
  const ordered = model.toSorted((a, b) => Number(a.shape === "union") - Number(b.shape === "union"));
  const names = [...model.map(({ name }) => name), "from_json", "to_json"];
  const header = `"""Types for the files and messages of the XTL conformance kit."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Union

from ._codec import from_json, to_json

__all__ = [
${names.map((name) => `    "${name}",\n`).join("")}]`;
  const codec = readFileSync(new URL("support/_codec.py", import.meta.url), "utf8");
  return {
    "bindings/python/pyproject.toml": `# ${NOTICE}
[build-system]
requires = ["setuptools>=61"]
build-backend = "setuptools.build_meta"

[project]
name = "xtl-kit"
version = "${version}"
description = "Types for the files and messages of the XTL conformance kit"
license = { text = "MIT" }
requires-python = ">=3.10"

[tool.setuptools.package-data]
xtl_kit = ["py.typed"]
`,
    "bindings/python/src/xtl_kit/__init__.py": `# ${NOTICE}\n${[header, ...ordered.map(declare)].join("\n\n\n")}\n`,
    "bindings/python/src/xtl_kit/_codec.py": `# ${NOTICE}\n${codec}`,
    "bindings/python/src/xtl_kit/py.typed": "",
  };
}

function declare(declaration: Declaration): string {
  const { name, doc } = declaration;
  if (declaration.shape === "union") {
    const options = [...declaration.options.map(typeName), ...(declaration.nullable ? ["None"] : [])];
    return `${name} = Union[${options.join(", ")}]${docstring(doc, "")}`;
  }
  const [head, lines] =
    declaration.shape === "enum"
      ? [
          `class ${name}(str, Enum):`,
          declaration.members.map((each) => `${screamingCase(each.label)} = "${each.value}"${docstring(each.doc)}`),
        ]
      : [`@dataclass(kw_only=True)\nclass ${name}:`, declaration.fields.map(attribute)];
  return `${head}${doc ? `${docstring(doc)}\n` : ""}\n    ${lines.join("\n    ") || "pass"}`;
}

function attribute({ key, type, required, doc }: Field): string {
  const name = snakeCase(key) + (KEYWORDS.has(key) ? "_" : "");
  const renamed = ` = field(${required ? "" : "default=None, "}metadata={"json": "${key}"})`;
  const value = name !== key ? renamed : required ? "" : " = None";
  return `${name}: ${typeName(type)}${required ? "" : " | None"}${value}${docstring(doc)}`;
}

function docstring(doc: string | undefined, indent = "    "): string {
  return doc ? `\n${indent}""${JSON.stringify(doc)}""` : "";
}

function typeName(type: Type): string {
  if (type.kind === "named") return type.name;
  if (type.kind === "list") return `list[${typeName(type.of)}]`;
  if (type.kind === "map") return `dict[str, ${typeName(type.of)}]`;
  return "of" in type ? `${typeName(type.of)} | None` : SCALARS[type.kind];
}
