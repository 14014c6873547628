/** The lower-case words of a name in any style: `sourceRow`, `source_row` and `source/row` give the same. */
function words(name: string): string[] {
  return (
    name
      .replace(/([a-z0-9])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? []
  );
}

export const snakeCase = (name: string) => words(name).join("_");
export const screamingCase = (name: string) => snakeCase(name).toUpperCase();
export const pascalCase = (name: string) =>
  words(name)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
export const camelCase = (name: string) => pascalCase(name).replace(/^./, (first) => first.toLowerCase());
