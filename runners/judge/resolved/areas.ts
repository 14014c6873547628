import { type Area, areaName, parseArea } from "../address.ts";

export const parseAreas = (sqref = ""): Area[] => sqref.split(/\s+/).flatMap((text) => parseArea(text) ?? []);

export const overlap = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

/** One spelling for a set of cells: its longest runs across, each stretched down as far as it stays the same. */
export function unionName(areas: Area[]): string {
  const edges = [...new Set(areas.flatMap(({ top, bottom }) => [top, bottom + 1]))].sort((a, b) => a - b);
  const leftToRight = areas.toSorted((a, b) => a.left - b.left);
  const union: Area[] = [];
  let above: Area[] = [];
  for (const [index, top] of edges.slice(0, -1).entries()) {
    const bottom = (edges[index + 1] ?? top) - 1;
    const runs: Area[] = [];
    for (const { left, right } of leftToRight.filter((area) => area.top <= top && top <= area.bottom)) {
      const last = runs.at(-1);
      if (last && left <= last.right + 1) last.right = Math.max(last.right, right);
      else runs.push({ top, bottom, left, right });
    }
    above = runs.map((run) => {
      const same = above.find(({ left, right }) => left === run.left && right === run.right);
      if (!same) union.push(run);
      return Object.assign(same ?? run, { bottom });
    });
  }
  return union.map(areaName).join(" ");
}
