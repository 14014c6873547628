// A user's program. It is copied into the empty project, where only the installed package can give these imports.
import { convert, type InputSpec, isXtlError, readTemplateInputs } from "xtl-kit";

export async function render(template: Uint8Array, data: Uint8Array) {
  const inputs: InputSpec[] = await readTemplateInputs(template);
  const [file] = await convert(template, data);
  // @ts-expect-error This would be accepted if the types had decayed to `any`.
  const filename: number | undefined = file?.filename;
  const code = await convert(new Uint8Array(1), data).catch((error) => isXtlError(error) && error.code);
  return { inputs, filename, code, bytes: [...new Uint8Array(file?.data ?? new ArrayBuffer(0))] };
}
