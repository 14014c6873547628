import { createHmac } from "node:crypto";
import { zipSync } from "fflate";
import officeCrypto from "officecrypto-tool";
import { beforeAll, expect, it } from "vitest";
import { decrypt } from "./decrypt.ts";
import { encrypt } from "./encrypt.ts";
import { hmac } from "./primitives.ts";

const PASSWORD = "pässwörd 🔑";
/** Several segments long, and no multiple of the block size. */
const PLAIN = zipSync({ a: new Uint8Array(10_001).map((_, i) => i * 7) }, { level: 0 });

let ours: Uint8Array;
beforeAll(async () => {
  ours = await encrypt(PLAIN, PASSWORD);
});

it("writes what another implementation decrypts", async () => {
  expect(new Uint8Array(await officeCrypto.decrypt(Buffer.from(ours), { password: PASSWORD }))).toEqual(PLAIN);
});

it.each([
  ["agile", {}],
  ["standard", { type: "standard" }],
])("decrypts another implementation's %s encryption", async (_, options) => {
  const theirs = officeCrypto.encrypt(Buffer.from(PLAIN), { password: "secret", ...options });
  expect(await decrypt(theirs, "secret", "data")).toEqual(PLAIN);
  await expect(decrypt(theirs, "Secret", "data")).rejects.toMatchObject({ code: "xl3/package/wrong-password" });
});

it.each(["MD5", "SHA-1", "SHA-256", "SHA-384", "SHA-512"])("signs with %s as Node does", async (algorithm) => {
  const expected = createHmac(algorithm.replace("-", ""), "key").update(PLAIN).digest();
  expect(Buffer.from(await hmac(algorithm, Buffer.from("key"), PLAIN))).toEqual(expected);
});

it("says how to give the password", async () => {
  await expect(decrypt(ours, undefined, "data")).rejects.toMatchObject({
    code: "xl3/package/password-required",
    message: expect.stringMatching(/--password or XTL_PASSWORD/),
  });
});

it("opens a workbook under Excel's default password without one", async () => {
  expect(await decrypt(await encrypt(PLAIN, "VelvetSweatshop"), undefined, "data")).toEqual(PLAIN);
});

it("notices a changed byte", async () => {
  const changed = ours.slice();
  changed[changed.length - 5000] ^= 1;
  await expect(decrypt(changed, PASSWORD, "data")).rejects.toThrow(/integrity/);
});

it("refuses a truncated file, and one that asks for endless hashing", async () => {
  await expect(decrypt(ours.subarray(0, 6000), PASSWORD, "data")).rejects.toMatchObject({
    code: "xl3/package/corrupt",
  });
  const endless = Buffer.from(Buffer.from(ours).toString("latin1").replace('"100000"', '"9e9999"'), "latin1");
  await expect(decrypt(endless, PASSWORD, "data")).rejects.toMatchObject({ code: "xl3/package/unsupported" });
});
