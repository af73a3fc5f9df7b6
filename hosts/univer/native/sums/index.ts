import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";
import { AGGREGATES } from "./aggregates";
import { CONDITIONAL } from "./conditional";
import { takingUnions } from "./unions";

const executors = [...executorsOf(AGGREGATES).map(takingUnions), ...CONDITIONAL];

export const SUMS: NativeGroup = { executors, proven: executors.map(([, name]) => String(name)) };
