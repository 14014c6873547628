// The schemas as the few shapes that Python, Go, Rust and Java share. Constraints are left to the validators.
import type { Schema, Schemas } from "./schemas.ts";

export type Scalar = "string" | "integer" | "number" | "boolean" | "any";

export type Type =
  | { kind: Scalar }
  | { kind: "list" | "map" | "nullable"; of: Type }
  | { kind: "named"; name: string; shape: Declaration["shape"] };

export interface Field {
  key: string;
  type: Type;
  required: boolean;
  doc: string | undefined;
}

export interface Member {
  value: string;
  /** The value without a namespace that every member has, such as `xl3/`. */
  label: string;
  doc: string | undefined;
}

export type Declaration = { name: string; doc: string | undefined } & (
  | { shape: "record"; fields: Field[] }
  | { shape: "enum"; members: Member[] }
  | { shape: "union"; options: Type[]; nullable: boolean }
);

export function declarations(types: Schemas): Declaration[] {
  const target = (schema: Schema) => types.get(schema.$ref?.split("/").at(-1) ?? "") ?? schema;

  function typeOf(reference: Schema): Type {
    const schema = target(reference);
    const shape = shapeOf(schema);
    if (schema.title && shape) return { kind: "named", name: schema.title, shape };
    const options = alternatives(schema);
    const [only, another] = options.filter(({ type }) => type !== "null");
    if (!only || another) return { kind: "any" };
    if (options.length > 1) return { kind: "nullable", of: typeOf(only) };
    if (only.$ref) return typeOf(only);
    if (only.type === "array") return { kind: "list", of: typeOf(only.items ?? {}) };
    if (only.type !== "object") return { kind: (only.type as Scalar | undefined) ?? "any" };
    const values = only.properties ? undefined : only.additionalProperties;
    return { kind: "map", of: typeOf(typeof values === "object" ? values : {}) };
  }

  function fields(schema: Schema): Field[] {
    return Object.entries(schema.properties ?? {}).map(([key, property]) => {
      const required = schema.required?.includes(key) ?? false;
      if (!required && alternatives(target(property)).some(({ type }) => type === "null")) {
        throw new Error(
          `${schema.title}.${key}: require it or forbid null, since most languages cannot tell the two apart`,
        );
      }
      return { key, type: typeOf(property), required, doc: oneLine(property.description) };
    });
  }

  return [...types].flatMap(([name, schema]): Declaration[] => {
    const [shape, doc] = [shapeOf(schema), oneLine(schema.description)];
    if (shape === "record") return [{ name, doc, shape, fields: fields(schema) }];
    if (shape === "enum") return [{ name, doc, shape, members: members(schema) }];
    if (shape !== "union") return [];
    const options = alternatives(schema).filter(({ type }) => type !== "null");
    return [{ name, doc, shape, options: options.map(typeOf), nullable: options.length < alternatives(schema).length }];
  });
}

function shapeOf(schema: Schema): Declaration["shape"] | undefined {
  if (alternatives(schema).length > 1) return "union";
  if (schema.properties) return "record";
  return schema.enum?.every((value) => typeof value === "string") ? "enum" : undefined;
}

function alternatives(schema: Schema): Schema[] {
  if (!Array.isArray(schema.type)) return (schema.type ? undefined : schema.anyOf) ?? [schema];
  return schema.type.map((type) => ({ ...schema, title: undefined, type }));
}

function members(schema: Schema): Member[] {
  const values = (schema.enum ?? []).map(String);
  const catalogue = schema["x-catalogue"];
  return values.map((value) => {
    const label = catalogue ? value.slice(value.indexOf("/") + 1) : value;
    return { value, label: /^[a-z]/i.test(label) ? label : `v ${label}`, doc: oneLine(catalogue?.[value]?.meaning) };
  });
}

const oneLine = (text: string | undefined) => text?.replace(/\s+/g, " ");
