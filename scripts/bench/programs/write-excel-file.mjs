import writeExcelFile from "write-excel-file/node";
import { readRecords } from "./records.mjs";

const { columns, orders } = readRecords();
await writeExcelFile([columns, ...orders], { sheet: "Report", dateFormat: "yyyy-mm-dd" }).toFile("out/report.xlsx");
