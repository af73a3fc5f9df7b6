import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";

export const SUMS: NativeGroup = { executors: executorsOf({}), proven: [] };
