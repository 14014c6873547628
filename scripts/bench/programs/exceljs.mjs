import ExcelJS from "exceljs";
import { printSummary, readRecords } from "./records.mjs";

const load = () => new ExcelJS.Workbook().xlsx.readFile("data.xlsx");

const tasks = {
  copy: async () => (await load()).xlsx.writeFile("out/report.xlsx"),
  async read() {
    const rows = (await load()).getWorksheet("Orders").getSheetValues();
    printSummary(rows.slice(2).map((row) => row.slice(1)));
  },
  // The streaming writer, since it is ExcelJS's fastest.
  async build() {
    const { columns, orders } = readRecords();
    const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename: "out/report.xlsx", useStyles: true });
    const sheet = book.addWorksheet("Report");
    for (const row of [columns, ...orders]) sheet.addRow(row).commit();
    await book.commit();
  },
};
await tasks[process.argv[2]]();
