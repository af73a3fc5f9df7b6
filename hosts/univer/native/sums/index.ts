import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";
import { AGGREGATES } from "./aggregates";
import { CONDITIONAL } from "./conditional";

const executors = [...executorsOf(AGGREGATES), ...CONDITIONAL];

export const SUMS: NativeGroup = { executors, proven: executors.map(([, name]) => String(name)) };
