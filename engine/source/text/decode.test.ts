import { expect, it } from "vitest";
import { coded } from "../testing/read.ts";
import { decodeText } from "./decode.ts";

const TEXT = "Name,Preis\nMüller – “é”,5 €\n";
const hex = (digits: string) => Buffer.from(digits, "hex");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

it.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-8 with two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["UTF-16LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["unmarked UTF-16LE", utf16(TEXT)],
  ["unmarked UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-32LE", new Uint8Array(Uint32Array.from(`\ufeff${TEXT}`, (c) => c.charCodeAt(0)).buffer)],
  ["Windows-1252", Buffer.from("Name,Preis\nM\xfcller \x96 \x93\xe9\x94,5 \x80\n", "latin1")],
])("knows %s", async (_, bytes) => expect(await decodeText(bytes, "data")).toBe(TEXT));

it.each([
  ["CP949", "8c63b0a1", "똠가"],
  ["euc-kr", "bcadbfef", "서울"],
  ["cp932", "938c8b9e", "東京"],
  ["Shift-JIS", "938c8b9e", "東京"],
  ["cp1251", "cceef1eae2e0", "Москва"],
  ["latin-1", "e980", "é€"],
  ["utf-8-sig", "c3a9", "é"],
])("reads %s when told to", async (encoding, digits, text) => {
  expect(await decodeText(hex(digits), "data", encoding)).toBe(text);
});

it("believes a byte-order mark over the option", async () => {
  expect(await decodeText(Buffer.from(`\ufeff${TEXT}`), "data", "cp949")).toBe(TEXT);
});

it.each([
  ["Korean", "410abcadbfef"],
  ["Russian", "410acceef1eae2e0"],
  ["Japanese", "410a83658358"],
  ["UTF-8 with a stray byte", "410ac3a920e9"],
])("does not take %s for Windows-1252", async (_, digits) => {
  await expect(decodeText(hex(digits), "data")).rejects.toMatchObject({
    ...coded("source/invalid-text"),
    message: expect.stringMatching(/line 2.*--encoding/),
  });
});

it("refuses bytes that are not in the encoding named, and a name that is none", async () => {
  await expect(decodeText(hex("b0"), "data", "cp949")).rejects.toMatchObject(coded("source/invalid-text"));
  await expect(decodeText(hex("fffe4100e9"), "data")).rejects.toMatchObject(coded("source/invalid-text"));
  await expect(decodeText(hex("41"), "data", "klingon")).rejects.toMatchObject(coded("options/invalid"));
});
