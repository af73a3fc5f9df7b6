import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";

export const MATH: NativeGroup = { executors: executorsOf({}), proven: [] };
