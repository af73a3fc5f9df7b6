import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";

export const TEXT: NativeGroup = { executors: executorsOf({}), proven: [] };
