import { setTimeout } from "node:timers/promises";
import { life } from "../functions/ballscrew";
import { startRuntime, type Runtime } from "../test/excel/runtime";
import { inSheet } from "./sheet";
import { sumOf, trial, type Trial } from "./work";

const LIVES = 100_000;
const CALLS = 10_000;
/** Microsoft's runtime answers at most every 500 ms. That wait would hide our share of the time. */
const RUNTIME_REST = 600;

function ratingsAndLoads(count: number): [rating: number, load: number][] {
  return Array.from({ length: Math.round(count) }, (_, row) => [20_000 + (row % 977) * 50, 1000.5 + (row % 7919)]);
}

function total(results: unknown[][]): number {
  return sumOf(results.flat());
}

function byOneFormula(scale: number, formula: (ratings: string, loads: string) => string): Trial {
  const [first, ...rest] = ratingsAndLoads(LIVES * scale);
  const last = rest.length + 1;
  return inSheet([[...first, formula(`A1:A${last}`, `B1:B${last}`)], ...rest], 2, total);
}

export function livesByOurFormula(scale: number): Trial {
  return byOneFormula(scale, (ratings, loads) => `=BALLSCREW.LIFE(${ratings},${loads})`);
}

export function livesByArrayFormula(scale: number): Trial {
  return byOneFormula(scale, (ratings, loads) => `=(${ratings}/${loads})^3*1000000`);
}

export function livesByCellFormulas(scale: number): Trial {
  const rows = ratingsAndLoads(LIVES * scale).map((cells, row) => [...cells, `=(A${row + 1}/B${row + 1})^3*1000000`]);
  return inSheet(rows, 2, total);
}

export function thousandCellFormulas(scale: number): Trial {
  return livesByCellFormulas((scale * 1000) / LIVES);
}

function overColumns(scale: number, calculate: (ratings: number[][], loads: number[][]) => unknown[][]): Trial {
  const rows = ratingsAndLoads(LIVES * scale);
  const [ratings, loads] = [rows.map(([rating]) => [rating]), rows.map(([, load]) => [load])];
  return trial(() => calculate(ratings, loads), total);
}

export function livesByOurCode(scale: number): Trial {
  return overColumns(scale, life);
}

export function livesByBareLoop(scale: number): Trial {
  return overColumns(scale, (ratings, loads) => {
    const lives = new Array<number[]>(ratings.length);
    for (let row = 0; row < ratings.length; row++) {
      // Multiplied out, as ** would slow the loop that we are measured against.
      const ratio = ratings[row][0] / loads[row][0];
      lives[row] = [ratio * ratio * ratio * 1e6];
    }
    return lives;
  });
}

/** It stays, as in an open workbook. A process does one kind of work, and so needs only one. */
let openRuntime: Runtime | undefined;

async function singleCalls(scale: number, script?: string): Promise<Trial> {
  const rows = ratingsAndLoads(CALLS * scale);
  const runtime = (openRuntime ??= startRuntime(script));
  runtime.deliverScripts("load");
  await setTimeout(RUNTIME_REST);
  return trial(
    () => Promise.all(rows.map(([rating, load]) => runtime.call("BALLSCREW.LIFE", rating, load))),
    (results) => sumOf(results.flat(2)),
  );
}

export function callsOfOurFunction(scale: number): Promise<Trial> {
  return singleCalls(scale);
}

/** Its constant is as long as a life, because the runtime's own time grows with the digits that it sends. */
export function callsOfEmptyFunction(scale: number): Promise<Trial> {
  return singleCalls(scale, 'CustomFunctions.associate("BALLSCREW.LIFE", () => [[7988011990.007495]]);');
}
