import { readFileSync, writeFileSync } from "node:fs";
import { read, utils, write } from "@e965/xlsx";
import { printSummary, readRecords } from "./records.mjs";

const load = () => read(readFileSync("data.xlsx"), { dense: true });
const save = (book) =>
  writeFileSync("out/report.xlsx", write(book, { type: "buffer", bookType: "xlsx", compression: true }));

const tasks = {
  copy: () => save(load()),
  read: () => printSummary(utils.sheet_to_json(load().Sheets.Orders, { header: 1 }).slice(1)),
  build() {
    const { columns, orders } = readRecords();
    save(utils.book_new(utils.aoa_to_sheet([columns, ...orders], { dense: true, UTC: true }), "Report"));
  },
};
tasks[process.argv[2]]();
