import { plainFormula } from "../../files/formula-names";
import { message, sentences, type Text } from "../../src/messages/message";
import { ballScrewLifeExample } from "../../templates/ball-screw-life";
import type { SelfTestResult, SelfTestStep } from "../../workbook/self-test";
import { failureText } from "../../workbook/workbook";
import { read, supports } from "../excel/host";
import { insertTemplate, onNewSheet } from "../excel/new-sheet";
import { CHANGE_PROBE, PROBES, STORED_CALL, TEMPLATE_PROBE } from "./probes";
import { PATIENCE, tryProbe, type Finding, type Patience } from "./try-probe";

const SCRATCH_SHEET = "Spindlesheet test";

/** Names would outlive the sheet, and no formula needs them. */
const TEMPLATE = { ...ballScrewLifeExample, sheetName: SCRATCH_SHEET, names: {} };

/** Well above the newest ExcelApi 1.x */
const API_VERSIONS = 40;

/** Tries the add-in on sheets of its own, and removes them. A failure is a step of the result, never a rejection. */
export async function runSelfTest(patience: Patience = PATIENCE): Promise<SelfTestResult> {
  const steps: SelfTestStep[] = [];
  const ownSheets: string[] = [];
  let usersSheet: string | undefined;

  async function step(name: Text, attempt: () => Promise<Finding>): Promise<void> {
    const finding = await attempt().catch((error: unknown) => ({ passed: false, detail: failureText(error) }));
    steps.push({ name, ...finding });
  }

  await step(message("selfTest.sheet"), async () => {
    usersSheet = await read(activeSheetId);
    ownSheets.push(await onNewSheet(SCRATCH_SHEET, {}, (sheet) => sheet.context.sync()));
    return { passed: true, detail: "" };
  });
  if (ownSheets.length === 0) return { host: describeHost(), steps };

  for (const probe of PROBES) await step(probe.name, () => tryProbe(probe, ownSheets[0], patience));
  await step(message("selfTest.stored"), () => read((context) => storedCall(context, ownSheets[0])));
  await step(TEMPLATE_PROBE.name, async () => {
    ownSheets.push(await insertTemplate(TEMPLATE));
    return tryProbe(TEMPLATE_PROBE, ownSheets[1], patience);
  });
  if (ownSheets[1]) await step(CHANGE_PROBE.name, () => tryProbe(CHANGE_PROBE, ownSheets[1], patience));
  await step(message("selfTest.removal"), () => removeSheets(ownSheets, usersSheet!));
  return { host: describeHost(), steps };
}

async function activeSheetId(context: Excel.RequestContext): Promise<string> {
  const sheet = context.workbook.worksheets.getActiveWorksheet().load("id");
  await context.sync();
  return sheet.id;
}

/** The pane finds designs by their formulas, so it must know a call in the form in which Excel hands it back. */
async function storedCall(context: Excel.RequestContext, sheetName: string): Promise<Finding> {
  const cell = context.workbook.worksheets.getItem(sheetName).getRange(STORED_CALL.at).load("formulas");
  await context.sync();
  const stored = String(cell.formulas[0][0]);
  // What stands before a "!" may be the name of the user's file.
  const came = stored.replace(/^=.*!/, "=…!");
  if (plainFormula(stored).replace(/\s/g, "") === STORED_CALL.formula) return { passed: true, detail: came };
  const detail = message("selfTest.wrong", { at: STORED_CALL.at, came, expected: STORED_CALL.formula });
  return { passed: false, detail };
}

/** Each request stands alone, so that one refusal does not hold up the others. */
async function removeSheets(ownSheets: string[], usersSheet: string): Promise<Finding> {
  const left: Text[] = [];
  for (const name of ownSheets) {
    if (!(await tryOnSheet(name, (sheet) => sheet.delete()))) left.push(message("leftover.sheet", { name }));
  }
  if (!(await tryOnSheet(usersSheet, (sheet) => sheet.activate()))) left.push(message("selfTest.notReturned"));
  return { passed: left.length === 0, detail: sentences(...left) };
}

function tryOnSheet(key: string, action: (sheet: Excel.Worksheet) => void): Promise<boolean> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    action(context.workbook.worksheets.getItem(key));
    await context.sync();
    return true;
  }).catch(() => false);
}

function describeHost(): Text {
  const { diagnostics, displayLanguage } = Office.context;
  const versions = Array.from({ length: API_VERSIONS }, (_, index) => `1.${index + 1}`);
  return message("selfTest.host", {
    platform: String(diagnostics?.platform ?? "?"),
    build: diagnostics?.version ?? "?",
    api: versions.filter(supports).at(-1) ?? "?",
    language: displayLanguage ?? "?",
  });
}
