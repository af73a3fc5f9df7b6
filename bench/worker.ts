import * as axes from "./axes";
import * as lives from "./lives";
import * as selections from "./selections";
import * as traces from "./traces";
import type { Work } from "./work";

const WORKS = { ...axes, ...lives, ...selections, ...traces } satisfies Record<string, Work>;

export type WorkName = keyof typeof WORKS;

export interface Sample {
  milliseconds: number;
  answer: number;
  /** The process's peak so far, and what it held before it had any input */
  peakBytes: number;
  idleBytes: number;
}

const [name, scale] = process.argv.slice(2);
const idleBytes = process.memoryUsage.rss();

async function sample(): Promise<Sample> {
  const trial = await WORKS[name as WorkName](Number(scale));
  gc?.();
  const start = performance.now();
  const result = await trial.run();
  const milliseconds = performance.now() - start;
  const peakBytes = 1024 * process.resourceUsage().maxRSS;
  return { milliseconds, answer: trial.answer(result as never), peakBytes, idleBytes };
}

// One process a piece of work, so that none inherits another's heap or compiled code. Each message asks for one run.
process.on("message", () => void sample().then((result) => process.send?.(result)));
