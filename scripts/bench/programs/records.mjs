import { readFileSync } from "node:fs";

/** The header row and the orders, for a program that takes values instead of a workbook. */
export function readRecords() {
  const [columns, ...orders] = JSON.parse(readFileSync("records.json", "utf8"));
  for (const order of orders) order[1] = new Date((order[1] - 25_569) * 86_400_000);
  return { columns, orders };
}

export function readObjects() {
  const { columns, orders } = readRecords();
  return orders.map((order) => Object.fromEntries(columns.map((column, at) => [column, order[at] ?? ""])));
}

/** What a reading program prints, to show that it reached every row. */
export function printSummary(orders) {
  console.log(JSON.stringify([orders.length, orders.reduce((total, order) => total + order[6], 0)]));
}
