import { joined, message, type Text } from "../../src/messages/message";
import type { SelfTestStep } from "../../workbook/self-test";
import { read } from "../excel/host";
import type { Probe } from "./probes";

/** In milliseconds */
export interface Patience {
  /** For a cell that shows #BUSY!. The first call may have to load the functions over a slow line. */
  busy: number;
  /** For any other wrong result, which may be the one from before the calculation */
  wrong: number;
  /** Between two looks */
  pause: number;
}

export const PATIENCE: Patience = { busy: 30_000, wrong: 5_000, pause: 250 };

const BUSY = /^#(BUSY|BELEGT|GETTING_DATA)/;
const ROUNDING = 1e-9;
const SHOWN_CELLS = 4;

export type Finding = Omit<SelfTestStep, "name">;

interface Reading {
  at: string;
  came: unknown[];
  expected: number[];
}

/** Enters a probe on a sheet, and looks until its figures are there or patience ends. */
export async function tryProbe(probe: Probe, sheetName: string, patience: Patience): Promise<Finding> {
  await read((context) => enter(probe, context.workbook.worksheets.getItem(sheetName)));
  const start = Date.now();
  let lastBusy = start;
  for (;;) {
    const readings = await read((context) => look(probe, context.workbook.worksheets.getItem(sheetName)));
    const faults = readings.flatMap((reading) => faultIn(reading, probe.tolerance ?? ROUNDING) ?? []);
    if (faults.length === 0) return { passed: true, detail: listed(readings.flatMap(({ came }) => came)) };

    const now = Date.now();
    if (readings.some(({ came }) => came.some((value) => BUSY.test(String(value))))) lastBusy = now;
    if (now - start >= patience.busy || now - lastBusy >= patience.wrong) {
      return { passed: false, detail: joined(faults, " ") };
    }
    await new Promise((resume) => setTimeout(resume, patience.pause));
  }
}

async function enter({ inputs = {}, formulas = {} }: Probe, sheet: Excel.Worksheet): Promise<void> {
  for (const [at, values] of Object.entries(inputs)) sheet.getRange(at).values = values;
  for (const [at, formula] of Object.entries(formulas)) sheet.getRange(at).formulas = [[formula]];
  const application = sheet.context.workbook.application.load("calculationMode");
  await sheet.context.sync();
  // Manual calculation is the user's choice, and no fault.
  if (application.calculationMode === "Manual") sheet.calculate(true);
  await sheet.context.sync();
}

async function look(probe: Probe, sheet: Excel.Worksheet): Promise<Reading[]> {
  const asked = Object.entries(probe.expected).map(([at, expected]) => ({
    at,
    expected,
    range: sheet.getRange(at).load("values"),
  }));
  await sheet.context.sync();
  return asked.map(({ at, expected, range }) => ({ at, expected, came: range.values.flat() }));
}

function faultIn({ at, came, expected }: Reading, tolerance: number): Text | undefined {
  const first = expected.findIndex((figure, index) => {
    const value = came[index];
    return !(typeof value === "number" && Math.abs(value / figure - 1) <= tolerance);
  });
  if (first < 0) return undefined;
  const shown = { at, came: listed(came.slice(first)), expected: listed(expected.slice(first)) };
  return first === 0 ? message("selfTest.wrong", shown) : message("selfTest.wrongFrom", { ...shown, cell: first + 1 });
}

function listed(values: unknown[]): Text {
  const shown = values.slice(0, SHOWN_CELLS).map((value): Text => {
    if (typeof value === "number") return String(Number(value.toPrecision(7)));
    return value === "" ? message("selfTest.empty") : String(value);
  });
  return joined([...shown, values.length > SHOWN_CELLS && "…"], "; ");
}
