import { readFileSync, statSync } from "node:fs";
import { FILE_LIMITS, requireWithin } from "../../files/limits";
import { InputError } from "../../src/errors";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EBUSY: "another program has locked it",
};

/** A user's file, or an InputError that says why not. */
export function readBytes(path: string): Uint8Array {
  try {
    requireWithin(statSync(path).size, FILE_LIMITS.fileBytes, path, "bytes");
    return readFileSync(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code ? new InputError(`Cannot read ${path}: ${FILE_FAULTS[code] ?? message}.`) : error;
  }
}
