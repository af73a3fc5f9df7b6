import { CellError, type Range } from "../../functions/cells/cell";

export const ExitStatus = { ok: 0, failed: 1, unusable: 2 } as const;

/** A command line or an input that cannot be used. Its message is all that the user sees. */
export class UsageError extends Error {}

/** Whether a result holds an error, is a check table that fails, or is a selection table where no part passes. */
export function hasFailed(result: Range): boolean {
  if (result.some((row) => row.some((cell) => cell instanceof CellError))) return true;
  const [header, ...rows] = result;
  const verdict = header.indexOf("Verdict");
  if (verdict < 0) return false;
  if (header[0] === "Part") return rows.every((row) => row[verdict] !== "OK" && row[verdict] !== "OPEN");
  return rows.some((row) => row[0] === "Overall" && row[verdict] === "FAIL");
}
