import { executorsOf } from "../executor";
import type { NativeGroup } from "../group";
import { SEARCHES } from "./lookup";
import { REFERENCES } from "./references";
import { SHAPES } from "./shapes";
import { tableExecutors } from "./table";

const executors = [...tableExecutors(SEARCHES), ...REFERENCES, ...executorsOf(SHAPES)];

const SOUND_IN_UNIVER = ["INDEX", "ROW", "COLUMN", "TAKE", "DROP", "TOCOL", "SEQUENCE"];

export const LOOKUPS: NativeGroup = {
  executors,
  proven: [...executors.map(([, name]) => name as string), ...SOUND_IN_UNIVER],
};
