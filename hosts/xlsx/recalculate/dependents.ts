import { overlap, placesIn, type Area } from "../read/contents";
import type { Formula } from "../read/formulas";

function keyOf({ sheet, row, column, rows, columns }: Area): string {
  return `${row} ${column} ${rows} ${columns} ${sheet}`;
}

/** Each formula that reads one of the sources, however indirectly, with the source that it leads back to. */
export function dependentsOf<Source extends Area>(sources: Source[], formulas: Formula[]): Map<Formula, Source> {
  return trace(sources, formulas, true);
}

/** The formulas that read one of the sources themselves. */
export function readersOf(sources: Area[], formulas: Formula[]): Set<Formula> {
  return new Set(trace(sources, formulas, false).keys());
}

function trace<Source extends Area>(sources: Source[], formulas: Formula[], onwards: boolean): Map<Formula, Source> {
  const dependents = new Map<Formula, Source>();
  if (sources.length === 0 || formulas.length === 0) return dependents;
  // Single cells are looked up. Ranges are far fewer, and are searched.
  const cells = new Map<string, { area: Area; readers: Formula[] }>();
  const ranges: typeof cells = new Map();
  for (const formula of formulas) {
    for (const area of formula.precedents) {
      const index = area.rows * area.columns === 1 ? cells : ranges;
      const entry = index.get(keyOf(area)) ?? { area, readers: [] };
      entry.readers.push(formula);
      index.set(keyOf(area), entry);
    }
  }

  const queue = sources.map((source): [Area, Source] => [source, source]);
  for (const [reached, source] of queue) {
    const follow = (index: typeof cells, key: string): void => {
      for (const reader of index.get(key)?.readers ?? []) {
        if (dependents.has(reader)) continue;
        dependents.set(reader, source);
        if (onwards) queue.push([reader, source]);
      }
      index.delete(key);
    };
    for (const place of placesIn(reached)) follow(cells, keyOf({ ...place, rows: 1, columns: 1 }));
    for (const [key, { area }] of ranges) if (overlap(area, reached)) follow(ranges, key);
  }
  return dependents;
}
