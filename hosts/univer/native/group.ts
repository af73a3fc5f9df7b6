import type { Executor } from "../functions";

/** The native functions of one subject. */
export interface NativeGroup {
  /** Those that replace Univer's */
  executors: Executor[];
  /** Those that agree with Excel's saved results, whether they are ours or Univer's. `npm run agreement` measures it. */
  proven: string[];
}
