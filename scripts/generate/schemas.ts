import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The part of JSON Schema that the generators read. */
export interface Schema {
  $ref?: string;
  title?: string;
  description?: string;
  type?: string | string[];
  enum?: unknown[];
  required?: string[];
  properties?: Record<string, Schema>;
  items?: Schema;
  additionalProperties?: Schema | boolean;
  anyOf?: Schema[];
  "x-catalogue"?: Record<string, { level: string; meaning: string }>;
  [keyword: string]: unknown;
}

/** Schemas by file name, or by title. */
export type Schemas = Map<string, Schema>;

/** Generated text by path from the project's root. */
export type Files = Record<string, string>;

export const NOTICE = "Code generated from schemas/ by `npm run generate`. DO NOT EDIT.";

export function readSchemas(folder: string): Schemas {
  const names = readdirSync(folder).filter((name) => name.endsWith(".schema.json"));
  return new Map(names.sort().map((name) => [name, readSchema(folder, name)]));
}

function readSchema(folder: string, name: string): Schema {
  const schema: Schema = JSON.parse(readFileSync(join(folder, name), "utf8"));
  if (schema.$id !== name) throw new Error(`${name}: "$id" must be the file's name`);
  if (!schema.title) throw new Error(`${name}: add a "title", which names the type in every language`);
  return schema;
}

const ONE_SCHEMA = new Set(["items", "additionalProperties"]);
const SCHEMA_LISTS = new Set(["anyOf", "oneOf", "allOf"]);
const SCHEMA_MAPS = new Set(["properties", "patternProperties"]);
// These constrain values without changing their type, and only the validators can express them.
const NOT_TYPES = new Set(["$schema", "$id", "definitions", "if", "then", "else", "not", "dependencies", "minItems"]);

/**
 * Every titled schema, lifted out of its file, with references rewritten to `#/definitions/Title`.
 * Generators then see each shape once, under the name its author gave it.
 */
export function namedTypes(schemas: Schemas): Schemas {
  const types: Schemas = new Map();
  const origins = new Map<string, Schema>();

  function lift(schema: Schema, file: string): Schema {
    if (schema.$ref) {
      const { description } = schema;
      return { ...lift(...resolve(schemas, schema.$ref, file)), ...(description && { description }) };
    }
    const { title } = schema;
    if (!title) return rewrite(schema, file);
    if (!origins.has(title)) {
      if (!/^[A-Z][A-Za-z0-9]*$/.test(title)) throw new Error(`${file}: the title "${title}" must be in PascalCase`);
      origins.set(title, schema);
      types.set(title, rewrite(schema, file));
    } else if (origins.get(title) !== schema) {
      throw new Error(`${file}: the title "${title}" is taken; use "$ref", or another title`);
    }
    return { $ref: `#/definitions/${title}` };
  }

  function rewrite(schema: Schema, file: string): Schema {
    const child = (value: unknown) => (typeof value === "object" ? lift(value as Schema, file) : value);
    for (const definition of Object.values(schema.definitions ?? {})) child(definition);
    const kept = Object.entries(schema).filter(([keyword]) => !NOT_TYPES.has(keyword));
    return Object.fromEntries(
      kept.map(([keyword, value]) => {
        if (ONE_SCHEMA.has(keyword)) return [keyword, child(value)];
        if (SCHEMA_LISTS.has(keyword)) return [keyword, (value as Schema[]).map(child)];
        if (!SCHEMA_MAPS.has(keyword)) return [keyword, value];
        return [keyword, Object.fromEntries(Object.entries(value as object).map(([key, each]) => [key, child(each)]))];
      }),
    );
  }

  for (const [file, schema] of schemas) lift(schema, file);
  return new Map([...types].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function resolve(schemas: Schemas, reference: string, from: string): [Schema, string] {
  const [name, pointer = ""] = reference.split("#");
  const file = name || from;
  let target = schemas.get(file);
  for (const step of pointer.split("/").slice(1)) target = target?.[step] as Schema | undefined;
  if (!target) throw new Error(`${from}: "${reference}" does not exist`);
  return [target, file];
}
