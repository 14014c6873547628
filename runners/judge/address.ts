export const MAX_ROW = 1_048_576;
export const MAX_COLUMN = 16_384;

/** A cell's place, counted from 1. */
export interface Place {
  row: number;
  column: number;
}

export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + ((column - 1) % 26));
  return column > 26 ? columnName(Math.floor((column - 1) / 26)) + letter : letter;
}

export const columnNumber = (letters: string): number =>
  [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

export const cellName = (row: number, column: number): string => `${columnName(column)}${row}`;

export const byPlace = (a: Place, b: Place): number => a.row - b.row || a.column - b.column;

/** Reads `B2`, `b2` or `$B$2`. It runs for every cell, so it uses no pattern. */
export function parseCell(name: string): Place | undefined {
  let at = name[0] === "$" ? 1 : 0;
  let row = 0;
  let column = 0;
  for (; at < name.length; at++) {
    const letter = (name.charCodeAt(at) | 0x20) - 0x60;
    if (letter < 1 || letter > 26) break;
    column = column * 26 + letter;
  }
  if (name[at] === "$") at++;
  for (; at < name.length; at++) {
    const digit = name.charCodeAt(at) - 0x30;
    row = row * 10 + digit;
    if (digit < 0 || digit > 9 || row === 0) return undefined;
  }
  return row >= 1 && row <= MAX_ROW && column >= 1 && column <= MAX_COLUMN ? { row, column } : undefined;
}

/** Reads `B2`, `B2:C9`, `B:C` or `2:9`. */
export function parseArea(text: string): Area | undefined {
  const [first = "", last = first] = text.replaceAll("$", "").split(":");
  const corner = (name: string, row: number, column: number) =>
    parseCell(name) ?? parseCell(/^\d+$/.test(name) ? columnName(column) + name : name + row);
  const from = corner(first, 1, 1);
  const to = corner(last, MAX_ROW, MAX_COLUMN);
  if (!from || !to) return undefined;
  return {
    top: Math.min(from.row, to.row),
    left: Math.min(from.column, to.column),
    bottom: Math.max(from.row, to.row),
    right: Math.max(from.column, to.column),
  };
}

export function areaName({ top, left, bottom, right }: Area): string {
  return top === bottom && left === right ? cellName(top, left) : `${cellName(top, left)}:${cellName(bottom, right)}`;
}

export const holds = (area: Area, { row, column }: Place): boolean =>
  row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
