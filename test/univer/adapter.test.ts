import { CellValueType, LocaleType, Univer } from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import { UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import "@univerjs/engine-formula/facade";
import { UniverSheetsPlugin } from "@univerjs/sheets";
import { UniverSheetsFormulaPlugin } from "@univerjs/sheets-formula";
import "@univerjs/sheets/facade";
import { CellError } from "../../functions/cells/cell";
import { createFunctions } from "../../hosts/univer/functions";
import { calculateWorkbook } from "../../hosts/univer/headless";

// Probes show what crosses the adapter, which the real functions would hide by interpreting it.
jest.mock("../../functions", () => ({
  customFunctions: {
    "PROBE.ECHO": (range) => range,
    "PROBE.SEEN": (...args) => [[JSON.stringify(args)]],
    "PROBE.REFUSE": ([[cell]]) => [[1], [cell === 0 ? 2 : new CellError("#VALUE!", `bad ${cell}`)]],
    "PROBE.THROW": () => {
      throw new Error("broken");
    },
  },
}));

const inputs = { 0: { 0: { v: "1e3", t: CellValueType.STRING } }, 2: { 0: { v: 1, t: CellValueType.BOOLEAN } } };

test.each([
  ["=PROBE.SEEN(A:A)", [['[[["1e3"],[null],[true],[null]]]']]],
  ['=PROBE.SEEN(A2,,"1,500",{"8432332",TRUE})', [['[[[null]],null,[["1,500"]],[["8432332",true]]]']]],
  ['=PROBE.ECHO({"4,9 kN","1e3",FALSE})', [["4,9 kN", "1e3", false]]],
  ['=PROBE.ECHO("8432332")', [["8432332"]]],
  ["=PROBE.ECHO({1.2345678901234e-19,1.2345678901234e25})", [[1.2345678901234e-19, 1.2345678901234e25]]],
  ["=PROBE.ECHO(1.2e-9)*2", [[2.4e-9]]],
  ['=VLOOKUP("b",PROBE.ECHO({"a",2;"b",4}),2,FALSE)&LEFT(PROBE.ECHO("mm"),1)', [["4m"]]],
  ["=SUM(B1#)+INDEX(B1#,2,1)", [[8]]],
  ["=PROBE.SEEN(B1#)", [["[[[1],[2],[3]]]"]]],
  ["=PROBE.REFUSE(7)*2", [[2], [new CellError("#VALUE!", "bad 7")]]],
  ["=PROBE.THROW()", [[new CellError("#VALUE!", "PROBE.THROW failed: broken")]]],
])("%s", async (f, expected) => {
  const cellData = { ...inputs, 0: { ...inputs[0], 1: { f: "=PROBE.ECHO({1;2;3})" }, 2: { f } } };
  const workbook = await calculateWorkbook({ sheets: { s: { id: "s", rowCount: 4, columnCount: 6, cellData } } });
  expect(workbook.result("s", 0, 2)).toEqual(expected);
  workbook.dispose();
});

test("a message follows its error through edits, and goes with it", async () => {
  const { executors, messages } = createFunctions();
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { [LocaleType.EN_US]: {} } });
  univer.registerPlugin(UniverFormulaEnginePlugin, { function: executors });
  univer.registerPlugin(UniverSheetsPlugin);
  univer.registerPlugin(UniverSheetsFormulaPlugin);
  const api = FUniver.newAPI(univer);
  const cellData = { 0: { 1: { f: "=PROBE.REFUSE(A1)" }, 2: { f: "=PROBE.ECHO(B2)+1" } } };
  const sheet = api.createWorkbook({ sheets: { s: { id: "s", cellData } } }).getActiveSheet();
  const messagesAfter = async (address, value) => {
    sheet.getRange(address).setValue(value);
    await api.getFormula().onCalculationResultApplied();
    return [messages.at("s", 1, 1), messages.at("s", 0, 2)];
  };
  expect(await messagesAfter("A1", 5)).toEqual(["bad 5", "bad 5"]);
  expect(await messagesAfter("A1", 6)).toEqual(["bad 6", "bad 6"]);
  expect(await messagesAfter("A1", 0)).toEqual([undefined, undefined]);
  expect(await messagesAfter("A1", 7)).toEqual(["bad 7", "bad 7"]);
  expect(await messagesAfter("B1", '={1;"a"}*2')).toEqual([undefined, undefined]);
  univer.dispose();
}, 30_000);
