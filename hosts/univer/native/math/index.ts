import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";
import { CONVERT } from "./convert";
import { ELEMENTARY } from "./elementary";
import { ROUNDING } from "./rounding";

const NATIVES = { ...ELEMENTARY, ...ROUNDING, CONVERT };

export const MATH: NativeGroup = { executors: executorsOf(NATIVES), proven: [...Object.keys(NATIVES), "PI"] };
