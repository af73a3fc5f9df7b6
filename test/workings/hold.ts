import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { calculationBehind } from "../../functions/cells/each";
import { present } from "../../src/messages/message";
import { equationText, workingText } from "../../src/working/cell-text";
import { equationForms } from "../../src/working/mathml";
import { isEquation } from "../../src/working/working";
import { callRange } from "../functions/call";
import { evaluateText, linearised } from "./arithmetic";

const root = path.join(__dirname, "../..");

/** The data behind a call of a function that gives a check table. */
export function calculationOf(name, ...args) {
  const rows = callRange(name, ...args);
  const calculation = calculationBehind(rows);
  if (!calculation) throw new Error(`${name} gave no check table: ${rows[0][0].message}`);
  return calculation;
}

export const equationsOf = (check) => present(check.working().steps).filter(isEquation);

const valueOf = (quantity) => quantity?.value ?? quantity;
const agree = (one, other) => Math.abs(one - other) <= 1e-7 * Math.abs(other) + 1e-15;

/** The rendered forms of an equation whose figures do not give the engine's result. */
export function driftOf(equation) {
  return ["metric", "inch"].flatMap((units) => {
    const style = { units, digits: 15 };
    const lines = [equationText(equation, style).split(" = "), equationForms(equation, style).map(linearised)];
    return lines.flatMap(([symbol, ...forms]) => {
      const figures = forms[1];
      const result = equation.empirical
        ? valueOf(equation.quantities[equation.formula.split(" = ")[0]])
        : evaluateText(forms.at(-1));
      return agree(evaluateText(figures), result) ? [] : [`${symbol} = ${forms.join(" = ")}`];
    });
  });
}

/** The formulas written in these source files and folders. */
export function formulasIn(...places) {
  return places.flatMap((place) => {
    const full = path.join(root, place);
    if (statSync(full).isDirectory()) return formulasIn(...readdirSync(full).map((name) => `${place}/${name}`));
    return [...readFileSync(full, "utf8").matchAll(/\b(?:equation|empirical)\(\s*"([^"]+)"/g)].map(([, one]) => one);
  });
}

/** Words that only English has. Labels and column names, which are typed in English too, stand in quotes. */
const ENGLISH =
  /\b(the|and|with|without|of|is|are|for|not|from|than|nut|screw|load|steel|iron|fixed|free|supported|grease)\b/i;

/**
 * Tests the workings of the given calls, each a function's name and its arguments.
 * They must reach every formula that is written in `sources`.
 */
export function holdWorkings(sources, calls) {
  let all;
  const rowsOf = ({ checks, load = { steps: [] } }) => [...checks, { working: () => load }];
  const checks = () => (all ??= calls.flatMap((call) => rowsOf(calculationOf(...call))));

  test("each rendered equation gives the engine's result, in both systems of units", () => {
    expect([...new Set(checks().flatMap(equationsOf).flatMap(driftOf))]).toEqual([]);
  });

  test("a row's equations hold its value or its limit", () => {
    const apart = checks().filter((check) => {
      const figures = equationsOf(check).flatMap(({ quantities }) => Object.values(quantities).map(valueOf));
      const own = [check.value, check.limit].filter((one) => typeof one === "number");
      const shown = (one) => figures.some((figure) => agree(figure, one) || agree(100 * figure, one));
      return figures.length > 0 && own.length > 0 && !own.some(shown);
    });
    expect(apart.map(({ subject }) => subject.key)).toEqual([]);
  });

  test("the calls reach every formula", () => {
    const reached = new Set(checks().flatMap((check) => equationsOf(check).map(({ formula }) => formula)));
    expect(formulasIn(...sources).filter((formula) => !reached.has(formula))).toEqual([]);
  });

  test("German workings hold no English", () => {
    const written = checks().map((check) => workingText(check.working(), { language: "de" }));
    expect([
      ...new Set(written.filter((text) => ENGLISH.test(text.replace(/"[^"]*"|„[^“]*“|[A-Z]+\.[A-Z]+/g, "")))),
    ]).toEqual([]);
  });
}
