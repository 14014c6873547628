import { compile, type JSONSchema } from "json-schema-to-typescript";
import { screamingCase } from "../names.ts";
import { type Files, NOTICE, type Schemas } from "../schemas.ts";

export async function typescript(types: Schemas): Promise<Files> {
  return { "bindings/typescript/index.ts": await declarations(types), "bindings/typescript/codes.ts": codes(types) };
}

async function declarations(types: Schemas): Promise<string> {
  // A description beside "$ref" would make the compiler declare a numbered copy of the type.
  const definitions = JSON.parse(JSON.stringify(Object.fromEntries(types)), (_, value) =>
    value?.$ref ? { description: value.description, tsType: value.$ref.split("/").at(-1) } : value,
  );
  const options = { bannerComment: "", additionalProperties: false, ignoreMinAndMaxItems: true };
  const compiled = [...types.keys()].map((title) =>
    compile(definitions[title] as JSONSchema, title, { ...options, style: { printWidth: 120 } }),
  );
  return [`// ${NOTICE}\n`, ...(await Promise.all(compiled))].join("\n");
}

function codes(types: Schemas): string {
  const catalogued = [...types].filter(([, schema]) => schema["x-catalogue"]);
  const lists = catalogued.map(([title, schema]) => {
    const values = JSON.stringify(schema.enum, null, 2);
    return `export const ${screamingCase(title)}S: readonly ${title}[] = ${values};\n`;
  });
  const titles = catalogued.map(([title]) => title).join(", ");
  return [`// ${NOTICE}\nimport type { ${titles} } from "./index.ts";\n`, ...lists].join("\n");
}
