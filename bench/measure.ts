import { fork, type ChildProcess } from "node:child_process";
import path from "node:path";
import type { Sample, WorkName } from "./worker";

export const WORKER = path.join(__dirname, "../dist/bench/worker.js");

/** Quick work is repeated for about this long, to let the compiler settle and the noise even out. */
const MILLISECONDS_EACH = 15_000;
/** Works that are measured cold, so that each run needs a new process */
const COLD: WorkName[] = ["firstSelect"];
const COLD_RUNS = 9;
const RUNS = { least: 3, most: 41 };

export interface Job {
  work: WorkName;
  scale: number;
}

export interface Measurement {
  /** The median of the runs */
  milliseconds: number;
  answer: number;
  /** Peak resident memory in the first run, in all and above that of the idle process */
  peakBytes: number;
  addedBytes: number;
}

function sampleOf(worker: ChildProcess): Promise<Sample> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${worker.spawnargs.slice(-2).join(" at scale ")} failed.`));
    worker.once("exit", fail).once("message", (sample: Sample) => {
      worker.off("exit", fail);
      resolve(sample);
    });
    worker.send("run");
  });
}

function needsMore({ work }: Job, samples: Sample[]): boolean {
  if (COLD.includes(work)) return samples.length < COLD_RUNS;
  const spent = samples.reduce((sum, { milliseconds }) => sum + milliseconds, 0);
  return samples.length < RUNS.least || (samples.length < RUNS.most && spent < MILLISECONDS_EACH);
}

function summarise(samples: Sample[]): Measurement {
  const times = samples.map(({ milliseconds }) => milliseconds).sort((one, other) => one - other);
  const [{ answer, peakBytes, idleBytes }] = samples;
  return { milliseconds: times[times.length >> 1], answer, peakBytes, addedBytes: peakBytes - idleBytes };
}

/** The jobs take turns, so that a change in the machine's load meets them all. */
export async function measure(jobs: Job[]): Promise<Measurement[]> {
  const execArgv = ["--expose-gc", "--max-old-space-size=8192"];
  const start = ({ work, scale }: Job): ChildProcess => fork(WORKER, [work, String(scale)], { execArgv });
  const runs = jobs.map((job) => ({ job, worker: start(job), samples: [] as Sample[] }));
  try {
    for (let due = runs; due.length > 0; due = due.filter(({ job, samples }) => needsMore(job, samples))) {
      for (const run of due) {
        if (COLD.includes(run.job.work) && run.samples.length > 0) {
          run.worker.kill();
          run.worker = start(run.job);
        }
        run.samples.push(await sampleOf(run.worker));
      }
    }
    return runs.map(({ samples }) => summarise(samples));
  } finally {
    for (const { worker } of runs) worker.kill();
  }
}
