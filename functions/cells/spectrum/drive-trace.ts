import { driveOf, type TraceDesign } from "../../../src/spectrum/drive-force";
import { traceTable } from "../../../src/spectrum/drive-trace";
import type { Range } from "../cell";
import { located } from "../errors";
import { readDriveRecord } from "./drive-record";

/** A record can be read only with its design, which tells what a current, a feed or a position is at the motor. */
export function spectrumOfTrace(range: Range, design: TraceDesign): Range {
  const drive = driveOf(design);
  try {
    const samples = readDriveRecord(range, { ...design, lead: drive.lead / drive.gearRatio });
    return traceTable(samples, drive, design.language);
  } catch (error) {
    throw located(error, "trace");
  }
}
