import { JACK_LABELS } from "../../functions/cells/design/jack-labels";
import { BALL_LABELS, SLIDING_LABELS } from "../../functions/cells/design/labels";
import { readDesign } from "../../functions/cells/design/read";
import { WHOLE_LABELS } from "../../functions/cells/design/whole-labels";
import { templateFor, templateGroups, templates, whyNoVariant } from "../../templates";
import { spectrumCells } from "../../templates/spectrum";
import { calculateRanges, calculateTemplate } from "./calculate";

const GERMAN = { language: "de" };
const INCH = { units: "inch" };
const VARIANTS = [GERMAN, INCH, { ...GERMAN, ...INCH }];
const METRIC_ONLY = ["iso-3408", "enquiry-kammerer", "enquiry-servomech-a", "enquiry-servomech-b"];
const ENGLISH_WORDS = /\b(the|of|and|for|is|with|from|to|empty|this|each|your|or|at|by|load|life|screw)\b/i;
// By definition, from the pound of 1959 and standard gravity.
const POUND_FORCE = 4.4482216152605;

const ids = templates.map(({ id }) => id);
const variantsOf = (id) => VARIANTS.filter((variant) => !whyNoVariant(id, variant));

async function calculated(template) {
  const verdict = template.cells?.verdict ?? template.names?.verdict ?? "A1";
  const [cells, [[shown]]] = await calculateRanges(template, {}, [template.print?.area ?? "A1:E29", verdict]);
  return { cells: cells.flat(), verdict: verdict === "A1" ? undefined : shown };
}

test.each(ids)(
  "%s calculates in every variant, with the English sheet's verdict and names",
  async (id) => {
    const english = templateFor(id);
    const { verdict } = await calculated(english);
    for (const variant of variantsOf(id)) {
      const template = templateFor(id, variant);
      const result = await calculated(template);
      expect(result.cells.filter((cell) => /#[A-Z/]{3}/.test(JSON.stringify(cell) ?? ""))).toEqual([]);
      expect(result.verdict).toEqual(verdict);
      expect(
        Object.keys(template.names ?? {})
          .filter((name) => name !== "units")
          .sort(),
      ).toEqual(Object.keys(english.names ?? {}).sort());
      expect(template.sheetName.length).toBeLessThanOrEqual(31);
    }
  },
  300_000,
);

test.each(ids)("%s holds no English in German", (id) => {
  const { blocks, dropDowns = [] } = templateFor(id, GERMAN);
  const texts = [
    ...blocks.flatMap(({ values = [] }) => values.flat()),
    ...blocks.flatMap(({ formula = "" }) =>
      [...formula.matchAll(/"([^"]*)"/g)].map(([, text]) => text).filter((text) => text.includes(" ")),
    ),
    ...dropDowns.flatMap(({ choices }) => (Array.isArray(choices) ? choices : [])),
  ];
  expect(texts.filter((text) => ENGLISH_WORDS.test(text))).toEqual([]);
});

test("only the standard's sheet and the makers' forms refuse inch units", () => {
  expect(ids.filter((id) => whyNoVariant(id, INCH))).toEqual(METRIC_ONLY);
  for (const id of METRIC_ONLY) expect(() => templateFor(id, INCH)).toThrow(/metric/);
  expect(() => templateFor("hoist")).toThrow(/hoist/);
});

describe("the functions read all that a design sheet offers", () => {
  const LABELS = { TR: SLIDING_LABELS, BALLSCREW: BALL_LABELS, JACK: JACK_LABELS, AXIS: WHOLE_LABELS };

  function figureFor(name, unit) {
    if (unit) return unit === "%" ? 95 : 20;
    return name === "guide_friction" ? 0.1 : 2;
  }

  /** What is read from each input, by its name: every choice, or a plausible figure. */
  function readings(template) {
    const { blocks, names, dropDowns, cells } = template;
    const [first, last] = cells.design.match(/\d+/g).map(Number);
    const column = (letter) =>
      blocks.find(({ at, values }) => values && at === `${letter}${first}:${letter}${last}`).values.flat();
    const [labels, units] = [column("A"), column("C")];
    return Object.fromEntries(
      labels.map((label, index) => {
        const at = `B${first + index}`;
        const name = Object.keys(names).find((one) => names[one] === at);
        const entries = dropDowns.find((one) => one.at === at)?.choices ?? [figureFor(name, units[index])];
        return [name, entries.map((entry) => readDesign([[label, entry, units[index]]], LABELS[cells.prefix]))];
      }),
    );
  }

  test.each(templateGroups.designs.map(({ id }) => id))("%s", (id) => {
    const english = readings(templateFor(id));
    expect(readings(templateFor(id, GERMAN))).toEqual(english);
    const inch = readings(templateFor(id, INCH));
    expect(readings(templateFor(id, { ...GERMAN, ...INCH }))).toEqual(inch);
    for (const [name, [design]] of Object.entries(english))
      expect(Object.keys(inch[name][0])).toEqual(Object.keys(design));
    expect(inch.length[0].length).toBeCloseTo(508);
    expect(inch.side_load[0].sideLoad).toBeCloseTo(20 * POUND_FORCE);
    expect(inch.temperature[0].temperature).toBeCloseTo(-6.667);
  });
});

test("an inch spectrum takes its rating and gives its mean load in lbf", async () => {
  const { rating, meanLoad, life } = spectrumCells;
  const entries = { [rating]: [5000], A16: ["Steady", 1000, 100, 100] };
  const [load, revolutions] = await calculateTemplate(templateFor("spectrum", INCH), entries, [meanLoad, life]);
  expect(load).toBeCloseTo(1000);
  expect(revolutions / 1e6).toBeCloseTo(5 ** 3);
});
