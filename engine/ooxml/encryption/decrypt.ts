import { xtlError } from "../../errors.ts";
import type { Pacer } from "../../pacer.ts";
import { decryptAgile } from "./agile.ts";
import { damaged, readCompoundFile, slice, u32 } from "./compound-file.ts";
import { unsupported } from "./primitives.ts";
import { decryptStandard } from "./standard.ts";

/** Excel encrypts some protected workbooks with this published password, and opens them without asking. */
const DEFAULT_PASSWORD = "VelvetSweatshop";

/** Whether a compound file holds an encrypted package, rather than an .xls. */
export const isEncrypted = (bytes: Uint8Array): boolean => readCompoundFile(bytes).has("encryptedpackage");

/** The package inside an encrypted workbook. `what` names the file in errors. */
export async function decrypt(
  bytes: Uint8Array,
  password: string | undefined,
  what: string,
  pacer?: Pacer,
): Promise<Uint8Array> {
  const streams = readCompoundFile(bytes);
  const [info, stream] = [streams.get("encryptioninfo")?.(), streams.get("encryptedpackage")?.()];
  if (!info || !stream) throw unsupported("rights management");
  const minorVersion = u32(info, 0) >>> 16;
  if (minorVersion !== 2 && minorVersion !== 4) throw unsupported("an extension's own method");
  const open = minorVersion === 4 ? decryptAgile : decryptStandard;

  for (const attempt of password ? [password, DEFAULT_PASSWORD] : [DEFAULT_PASSWORD]) {
    const padded = await open(info, stream, attempt, pacer);
    if (!padded) continue;
    if (padded[0] !== 0x50 || padded[1] !== 0x4b) throw damaged("it does not decrypt to a workbook");
    return slice(padded, 0, u32(stream, 0));
  }
  if (password)
    throw xtlError("xl3/package/wrong-password", `The password does not open the ${what}; check its case and spaces`);
  const advice = "give its password with --password or XTL_PASSWORD (option password)";
  throw xtlError("xl3/package/password-required", `The ${what} is encrypted; ${advice}`);
}
