import type { Declaration, Field, Member, Type } from "../model.ts";
import { camelCase, screamingCase } from "../names.ts";
import { type Files, NOTICE } from "../schemas.ts";

const SCALARS = { string: "String", integer: "Long", number: "Double", boolean: "Boolean", any: "Object" };
const KEYWORDS = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static super switch synchronized this throw throws transient true try void volatile
  while`.split(/\s+/),
);
const IMPORTS = {
  "@JsonIgnoreProperties": "com.fasterxml.jackson.annotation.JsonIgnoreProperties",
  "@JsonInclude": "com.fasterxml.jackson.annotation.JsonInclude",
  "@JsonProperty": "com.fasterxml.jackson.annotation.JsonProperty",
  "@JsonValue": "com.fasterxml.jackson.annotation.JsonValue",
  "List<": "java.util.List",
  "Map<": "java.util.Map",
};

export function java(model: Declaration[], version: string): Files {
  const files: Files = { "bindings/java/pom.xml": pom(version) };
  for (const declaration of model) {
    if (declaration.shape === "union") continue; // Java has none, so such a value is an Object.
    const { name, doc } = declaration;
    const body =
      declaration.shape === "enum" ? enumeration(name, declaration.members) : record(name, declaration.fields);
    const imports = Object.entries(IMPORTS).flatMap(([use, path]) => (body.includes(use) ? `import ${path};\n` : []));
    files[`bindings/java/src/main/java/xtlkit/${name}.java`] =
      `// ${NOTICE}\npackage xtlkit;\n\n${imports.join("")}\n${javadoc(doc, declaration.shape === "record" ? declaration.fields : [])}${body}\n`;
  }
  return files;
}

function record(name: string, fields: Field[]): string {
  const components = fields.map(({ key, type, required }) => {
    const annotations = required
      ? `@JsonProperty(value = "${key}", required = true)`
      : `@JsonProperty("${key}") @JsonInclude(JsonInclude.Include.NON_NULL)`;
    return `\n    ${annotations} ${typeName(type)} ${componentName(key)}`;
  });
  return `@JsonIgnoreProperties(ignoreUnknown = true)\npublic record ${name}(${components.join(",")}) {}`;
}

function enumeration(name: string, members: Member[]): string {
  const constants = members.map(
    ({ label, value, doc }) => `${doc ? `  /** ${escaped(doc)} */\n` : ""}  ${screamingCase(label)}("${value}")`,
  );
  return `public enum ${name} {
${constants.join(",\n")};

  private final String value;

  ${name}(String value) {
    this.value = value;
  }

  /** The value as it is written in JSON. */
  @JsonValue
  public String value() {
    return value;
  }
}`;
}

function javadoc(doc: string | undefined, fields: Field[]): string {
  const parameters = fields.flatMap((each) =>
    each.doc ? `@param ${componentName(each.key)} ${escaped(each.doc)}` : [],
  );
  const lines = [...(doc ? [escaped(doc)] : []), ...parameters];
  return lines.length > 0 ? `/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\n` : "";
}

const escaped = (doc: string) => doc.replace(/[&<>@*\\]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);
const componentName = (key: string) => camelCase(key) + (KEYWORDS.has(key) ? "Value" : "");

function typeName(type: Type): string {
  if (type.kind === "named") return type.shape === "union" ? "Object" : type.name;
  if (type.kind === "list") return `List<${typeName(type.of)}>`;
  if (type.kind === "map") return `Map<String, ${typeName(type.of)}>`;
  return "of" in type ? typeName(type.of) : SCALARS[type.kind];
}

function pom(version: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<!-- ${NOTICE} -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>xtlkit</groupId>
  <artifactId>xtl-kit</artifactId>
  <version>${version}</version>
  <description>Types for the files and messages of the XTL conformance kit</description>
  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>
  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.14.0</version>
    </dependency>
  </dependencies>
</project>
`;
}
