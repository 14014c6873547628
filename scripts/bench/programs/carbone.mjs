import { writeFileSync } from "node:fs";
import { promisify } from "node:util";
import carbone from "carbone";
import { readObjects } from "./records.mjs";

writeFileSync("out/report.xlsx", await promisify(carbone.render)("./carbone.xlsx", { orders: readObjects() }));
