import { readDesign } from "../../functions/cells/design/read";
import { TRACE_LABELS } from "../../functions/cells/design/trace-labels";
import { isInPercent, samplesOf } from "../../functions/cells/spectrum/drive-record";
import type { Column, Layout } from "../../functions/cells/spectrum/layout";
import type { Figures } from "../../functions/cells/spectrum/rows";
import { InputError } from "../../src/errors";
import { allOf, message } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import { driveOf } from "../../src/spectrum/drive-force";
import { tracePhases, traceTable } from "../../src/spectrum/drive-trace";
import type { Spectrum } from "../../src/spectrum/spectrum";
import type { ImportLayout } from "./preview";
import { relocated } from "./relocated";
import type { SpectrumTable } from "./tables";

const OPTIONAL = ["gear ratio", "inertia", "friction torque"] as const;

/** Labels of SCREW.TRACE's design */
export type DriveLabel =
  "lead" | "efficiency" | "torque constant" | "rated torque" | "sample time" | (typeof OPTIONAL)[number];

/** As typed */
export type DriveEntries = Partial<Record<DriveLabel, string>>;

/** The column of a motor's torque or current. */
export function effortOf({ columns }: Layout): Column | undefined {
  return columns.find(({ role }) => role === "torque" || role === "current");
}

export function hasLoad({ columns }: Layout): boolean {
  return columns.some(({ role }) => role === "force" || role === "mass");
}

/** What these columns leave to be asked. Nothing, unless they are a drive's record. */
export function driveLabels(layout: Layout): { required: DriveLabel[]; optional: readonly DriveLabel[] } {
  const effort = effortOf(layout);
  if (!effort || hasLoad(layout)) return { required: [], optional: [] };
  const required: DriveLabel[] = ["lead", "efficiency"];
  if (isInPercent(effort)) required.push("rated torque");
  else if (effort.role === "current") required.push("torque constant");
  if (!layout.columns.some(({ role }) => ["time", "duration", "timestamp"].includes(role)))
    required.push("sample time");
  return { required, optional: OPTIONAL };
}

export function missingLabels(layout: ImportLayout): DriveLabel[] {
  return driveLabels(layout).required.filter((label) => !layout.drive?.[label]?.trim());
}

interface Conversion {
  spectrum: Spectrum;
  /** As SCREW.TRACE gives it */
  table(): SpectrumTable;
}

/** Checks the entries before a long file is read, and gives the way from its figures to a spectrum. */
export function driveConversion(layout: ImportLayout): ((figures: Figures) => Conversion) | undefined {
  if (!effortOf(layout)) return undefined;
  if (hasLoad(layout)) throw new InputError(message("spectrumImport.twoLoads"));
  const missing = missingLabels(layout);
  if (missing.length > 0)
    throw new InputError(message("spectrumImport.driveLacks", { labels: allOf(missing.map(term)) }));
  const { required, optional } = driveLabels(layout);
  const rows = [...required, ...optional].map((label) => [label, layout.drive?.[label]?.trim() || null]);
  try {
    const design = readDesign(rows, TRACE_LABELS);
    const drive = driveOf(design);
    const atMotor = { ...design, lead: drive.lead / drive.gearRatio };
    return (figures) => {
      const samples = samplesOf(layout, atMotor, () => figures);
      const phases = tracePhases(samples, drive);
      if (!phases.some(({ force, speed, time }) => force * speed * time !== 0))
        throw new InputError(message("spectrumImport.neverMoves"));
      return { spectrum: { phases, motion: "speed", lead: drive.lead }, table: () => traceTable(samples, drive) };
    };
  } catch (error) {
    // The entries are fields of a form, which has no rows.
    throw relocated(error, ({ label }) => label);
  }
}
