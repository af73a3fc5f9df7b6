import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";

export const OPERATORS: NativeGroup = { executors: executorsOf({}), proven: [] };
