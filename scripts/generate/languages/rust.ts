import type { Declaration, Field, Member, Type } from "../model.ts";
import { pascalCase, snakeCase } from "../names.ts";
import { type Files, NOTICE } from "../schemas.ts";

const SCALARS = { string: "String", integer: "i64", number: "f64", boolean: "bool", any: "serde_json::Value" };
const KEYWORDS = new Set(
  `abstract as async await become box break const continue do dyn else enum extern false final fn for if impl in let
  loop macro match mod move mut override priv pub ref return static struct trait true try type typeof unsafe unsized
  use virtual where while yield`.split(/\s+/),
);
const DERIVE = "#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]";

export function rust(model: Declaration[], version: string): Files {
  const header = `// ${NOTICE}
//! Types for the files and messages of the XTL conformance kit.

use serde::{Deserialize, Serialize};`;
  return {
    "bindings/rust/Cargo.toml": `# ${NOTICE}
[package]
name = "xtl-kit"
version = "${version}"
edition = "2021"
description = "Types for the files and messages of the XTL conformance kit"
license = "MIT"

[dependencies]
serde = { version = "1", features = ["derive"] }
serde_json = { version = "1", features = ["float_roundtrip"] }
`,
    "bindings/rust/src/lib.rs": `${[header, ...model.map(declare)].join("\n\n")}\n`,
  };
}

function declare(declaration: Declaration): string {
  const { name } = declaration;
  const doc = comment(declaration.doc, "");
  if (declaration.shape === "enum") return doc + enumeration(name, declaration.members);
  if (declaration.shape === "record") {
    return `${doc}${DERIVE}\npub struct ${name} {\n${declaration.fields.map(field).join("")}}`;
  }
  const variants = declaration.options.map(
    (type) => `    ${type.kind === "named" ? type.name : pascalCase(type.kind)}(${typeName(type)}),\n`,
  );
  if (declaration.nullable) variants.unshift("    Null,\n");
  return `${doc}${DERIVE}\n#[serde(untagged)]\npub enum ${name} {\n${variants.join("")}}`;
}

function enumeration(name: string, members: Member[]): string {
  const variants = members.map(
    ({ label, value, doc }) => `${comment(doc)}    #[serde(rename = "${value}")]\n    ${pascalCase(label)},\n`,
  );
  const arms = members.map(({ label, value }) => `            Self::${pascalCase(label)} => "${value}",\n`);
  return `#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum ${name} {
${variants.join("")}}

impl ${name} {
    /// The value as it is written in JSON.
    pub const fn as_str(self) -> &'static str {
        match self {
${arms.join("")}        }
    }
}`;
}

function field({ key, type, required, doc }: Field): string {
  const name = snakeCase(key);
  const options = [name !== key && `rename = "${key}"`, !required && 'skip_serializing_if = "Option::is_none"'];
  const attribute = options.some(Boolean) ? `    #[serde(${options.filter(Boolean).join(", ")})]\n` : "";
  const written = typeName(required ? type : { kind: "nullable", of: type });
  return `${comment(doc)}${attribute}    pub ${KEYWORDS.has(name) ? "r#" : ""}${name}: ${written},\n`;
}

function comment(doc: string | undefined, indent = "    "): string {
  return doc ? `${indent}/// ${doc.replace(/[[<]|__/g, "\\$&")}\n` : "";
}

function typeName(type: Type): string {
  if (type.kind === "named") return type.name;
  if (!("of" in type)) return SCALARS[type.kind];
  const opening = { list: "Vec<", map: "std::collections::BTreeMap<String, ", nullable: "Option<" }[type.kind];
  return `${opening}${typeName(type.of)}>`;
}
