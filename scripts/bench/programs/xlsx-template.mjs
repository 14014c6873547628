import { readFileSync, writeFileSync } from "node:fs";
import XlsxTemplate from "xlsx-template";
import { readObjects } from "./records.mjs";

const template = new XlsxTemplate(readFileSync("xlsx-template.xlsx"));
template.substitute(1, { orders: readObjects() });
writeFileSync("out/report.xlsx", template.generate({ type: "nodebuffer", compression: "DEFLATE" }));
