import { customFunctions } from "../../functions";
import { diagramsOfCall } from "../../report/figures/diagrams-of-call";
import { write } from "../../src/messages/write";
import { catalogOf } from "../functions/ballscrew/ballscrew-tables";
import { block } from "../functions/design/design-tables";

export const near = (value) => expect.closeTo(value, 6);

/** Matches a pair of texts that hold the given pair. */
export const holding = (pair) => pair.map((text) => expect.stringContaining(text));

const address = "A1";

function rangeOf(arg) {
  if (arg === undefined) return null;
  return Array.isArray(arg) ? arg : typeof arg === "object" ? block(arg) : [[arg]];
}

const byId = (diagrams) => Object.fromEntries(diagrams.map(({ id, drawing }) => [id, drawing]));

/** The drawings of a call by id, and the rows of its own table by name. */
export function draw(name, ...given) {
  const args = given.map(rangeOf);
  const { diagrams } = diagramsOfCall({ name, address, args }, {});
  const table = customFunctions[name](...args);
  return {
    ...byId(diagrams),
    rows: Object.fromEntries(
      table.map(([key, value, limit, , , verdict]) => [key, { value, limit, fails: verdict === "FAIL" }]),
    ),
  };
}

function paired(english, german, key?) {
  if (["id", "role", "findings", "units"].includes(key)) return english;
  if (typeof english === "string") return [english, german];
  if (typeof english !== "object") return english;
  if (Array.isArray(english)) return english.map((one, index) => paired(one, german[index]));
  return Object.fromEntries(Object.keys(english).map((name) => [name, paired(english[name], german[name], name)]));
}

/** The drawings of a call by id, with its part and titles. Every text is [English, German]. */
export function drawInBoth(name, ...given) {
  const call = { name, address, args: given.map(rangeOf) };
  const { part, diagrams } = paired(diagramsOfCall(call, { language: "en" }), diagramsOfCall(call, { language: "de" }));
  return { ...byId(diagrams), part, titles: diagrams.map(({ title }) => title) };
}

/** The 40x10 nut of round figures, 2 m between pinned ends. A spectrum replaces its 6000 N at 600 min⁻¹. */
export function drawNut({ nuts = [{}], spectrum = undefined, ...labels } = {}) {
  const design = { length: 2000, mounting: "pinned-pinned", ...(!spectrum && { force: 6000, feed: 100 }), ...labels };
  return drawInBoth("BALLSCREW.CHECK", "N1", design, spectrum, catalogOf(...nuts));
}

export const heightAt = ({ points }, x) => points.find((point) => point.x === x).y;
export const labelled = ({ lines }, label) => lines.find((line) => line.label === label);
export const findingsOf = ({ findings }) => findings.map(({ subject }) => write(subject.name));

/** Matches the points of a line, given as [x, y]. */
export const through = (...points) => points.map(([x, y]) => ({ x: near(x), y: near(y) }));

/** A line must follow `formula` from one end of the scale to the other, in steps too small to show as corners. */
export function expectCurve({ points }, { from, to }, formula) {
  const xs = points.map(({ x }) => x);
  expect(points).toEqual(through(...xs.map((x) => [x, formula(x)])));
  expect([xs[0], xs.at(-1)]).toEqual([near(from), near(to)]);
  expect(xs.slice(1).every((x, index) => x > xs[index] && x - xs[index] < (to - from) / 20)).toBe(true);
}

/** A linear scale must start at zero and hold `most` with some room, but not waste the picture. */
export function expectScaleUpTo({ from, to }, most) {
  expect(from).toBe(0);
  expect(to / most).toBeGreaterThan(1.05);
  expect(to / most).toBeLessThan(1.3);
}

export const DESIGN_LABEL = ["Design", "Auslegung"];
export const ONLY_HARDEST = ["Only the hardest phases", "Nur die härtesten Phasen"];

/** Matches a pair of texts that end as the given pair does. */
export const ending = (...pair) => pair.map((text) => expect.stringMatching(new RegExp(`${text}\\.$`)));
