// The least that any engine must do: start, inflate the data, look at each byte once, and deflate as much again.
import { readFileSync, writeFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";

const zip = readFileSync("data.xlsx");
const directoryEnd = zip.lastIndexOf("PK\x05\x06");
const deflated = [];
let tags = 0;
for (let entry = zip.readUInt32LE(directoryEnd + 16); zip.readUInt32LE(entry) === 0x02014b50; ) {
  const header = zip.readUInt32LE(entry + 42);
  const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
  const stored = zip.subarray(start, start + zip.readUInt32LE(entry + 20));
  const part = zip.readUInt16LE(entry + 10) === 0 ? stored : inflateRawSync(stored, { chunkSize: 1 << 20 });
  tags += countTags(part);
  deflated.push(deflateRawSync(part, { level: 1 }));
  entry += 46 + zip.readUInt16LE(entry + 28) + zip.readUInt16LE(entry + 30) + zip.readUInt16LE(entry + 32);
}
writeFileSync("out/parts.bin", Buffer.concat(deflated));
console.log(tags);

function countTags(bytes) {
  let count = 0;
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0x3c) count++;
  return count;
}
