export interface SchemaError {
  instancePath: string;
  keyword: string;
  message?: string;
  params: Record<string, unknown>;
}

/** Words for one error of a generated validator. */
export function describeSchemaError({ instancePath, keyword, message, params }: SchemaError): string {
  const subject = instancePath.slice(1).replaceAll("/", ".") || "it";
  if (keyword === "required") return `${subject} lacks the key ${params.missingProperty}`;
  if (keyword === "additionalProperties") return `${subject} has the unknown key ${params.additionalProperty}`;
  if (Array.isArray(params.allowedValues)) return `${subject} must be one of ${params.allowedValues.join(", ")}`;
  return `${subject} ${message}`;
}

export const firstSchemaError = ({ errors }: { errors?: SchemaError[] | null }): string =>
  errors?.[0] ? describeSchemaError(errors[0]) : "it is not valid";
