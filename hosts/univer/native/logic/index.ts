import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";

export const LOGIC: NativeGroup = { executors: executorsOf({}), proven: [] };
