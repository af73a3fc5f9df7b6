import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";

export const LOOKUPS: NativeGroup = { executors: executorsOf({}), proven: [] };
