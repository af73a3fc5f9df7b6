import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";
import { NUMBERS_AS_TEXT } from "./numbers";
import { STRINGS } from "./strings";

const NATIVES = { ...STRINGS, ...NUMBERS_AS_TEXT };

export const TEXT: NativeGroup = { executors: executorsOf(NATIVES), proven: Object.keys(NATIVES) };
