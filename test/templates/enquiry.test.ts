import { axisFromMovesTemplate } from "../../templates/axis-from-moves";
import { kammererEnquiry } from "../../templates/enquiry/kammerer";
import { servomechEnquiries } from "../../templates/enquiry/servomech";
import { fourPointLiftTemplate } from "../../templates/four-point-lift";
import { calculateRanges } from "./calculate";

const [modelA, modelB] = servomechEnquiries;
const [NUT, JACK] = ["ATLANTA 84 32 332", "MA 50 BS 40x10 Mod.A RV"];

/** The filled answers by their labels, and the rows of the spectrum. */
function fill(form, name, ...args) {
  const { blocks } = form.filledFrom({ name, place: { sheet: "Axis 1" }, args });
  const answers = blocks.flatMap(({ style, values }, index) => {
    const answer = blocks[index + 1]?.values?.[0][0];
    return style === "label" && answer !== null ? [[values[0][0], answer]] : [];
  });
  return {
    answers: Object.fromEntries(answers),
    phases: blocks.find(({ style, at }) => style === "input" && at.startsWith("A"))?.values,
    notes: blocks.flatMap(({ style, values }) => (style === "note" ? values[0] : [])).join(" "),
  };
}

const ballScrew = (design, spectrum = null) =>
  fill(kammererEnquiry, "BALLSCREW.CHECK", [[NUT]], Object.entries({ length: 1000, mounting: 3, ...design }), spectrum);
const jack = (design, name = "JACK.CHECK", form = modelA) =>
  fill(form, name, [[JACK]], Object.entries({ length: 1000, mounting: 1, ...design })).answers;

async function fromSheet(form, template) {
  const { checkFunction, part, design, spectrum } = template.cells;
  return fill(form, checkFunction, ...(await calculateRanges(template, {}, [part, design, spectrum].filter(Boolean))));
}

describe("Kammerer's form", () => {
  const reversing = [
    [3000, 600, 2],
    [-1000, 1200, 1],
    [5000, 0, 1],
  ];

  test("is filled from the check of a whole axis", () => {
    const design = Object.entries({ mass: 600, inclination: 90, length: 1000, mounting: 3 });
    const { answers } = fill(kammererEnquiry, "AXIS.CHECK", [[NUT]], [["BM 102 S 400 V"]], design, [
      [700, 100, 500, 0, 30],
    ]);
    expect(answers).toMatchObject({ "Part that we sized": NUT, "Nominal diameter": 32 });
    expect(answers["Largest static load"]).toBeCloseTo(600 * (9.81 + 0.5), -1);
  });

  test("takes loads, speed, life and phases from the design, and names its sheet", () => {
    const { answers, phases, notes } = ballScrew({ "load type": "tension", "life km": 300, preload: 400 }, reversing);
    expect(answers).toMatchObject({
      "Part that we sized": NUT,
      "Nominal diameter": 32,
      Lead: 5,
      "Static load in tension": 5000,
      "Moving load in tension": 3000,
      "Moving load in compression": 1000,
      "The load acts": "both ways",
      "Highest speed": 1200,
      "Highest feed": 6000,
      "Life in revolutions": 60,
      "Mounting of the ends": "fixed-pinned",
      Preload: 400,
    });
    expect(phases).toEqual([
      [1, 3000, 3000, 600, 3000, 50],
      [2, -1000, -1000, 1200, 6000, 25],
      [3, 5000, 5000, 0, 0, 25],
    ]);
    expect(notes).toContain("“Axis 1”");
  });

  test.each([
    [{}, reversing],
    [{ "load type": "compression" }, reversing],
    [{ "load type": "tension", force: -5000 }, null],
  ])("does not guess which force pulls with %j", (design, spectrum) => {
    const { answers } = ballScrew(design, spectrum);
    expect(answers["Largest static load"]).toBe(5000);
    expect(Object.keys(answers).filter((label) => /tension|compression/.test(label))).toEqual([]);
  });

  test("copies no default, and invents no speed", () => {
    const { answers, phases } = ballScrew({ force: "2 kN", "load type": "compression" });
    expect(answers["Static load in compression"]).toBe(2000);
    expect(Object.keys(answers).filter((label) => /Highest|Life|Reliab|Lubric|Shock|Preload/.test(label))).toEqual([]);
    expect(phases).toEqual([[1, 2000, 2000, null, null, 100]]);
  });

  test("asks for a long spectrum as an attachment, and still takes its peak", () => {
    const { answers, phases, notes } = ballScrew({}, [
      ["force", "speed", "time"],
      ...Array.from({ length: 60 }, (_, index) => [100 + index, 500, 1]),
    ]);
    expect([answers["Largest moving load"], phases, notes]).toEqual([
      159,
      undefined,
      expect.stringContaining("60 phases"),
    ]);
  });

  test("refuses what the check refuses", () => {
    expect(() => ballScrew({ force: "2OOO" })).toThrow(/force/);
  });

  test("takes the force of acceleration from the axis from moves", async () => {
    const { answers } = await fromSheet(kammererEnquiry, axisFromMovesTemplate);
    expect(answers["Largest moving load"] / (600 * (9.81 + 0.5))).toBeCloseTo(1, 3);
    expect(answers["Highest feed"]).toBe(6000);
  });
});

describe("Servomech's forms", () => {
  test("give the four-point lift's 2 t and its 35 % in daN", async () => {
    const { answers } = await fromSheet(modelA, fourPointLiftTemplate);
    expect(answers).toMatchObject({ "Jacks in the application": 4, Stroke: 800, "Highest lifting speed": 10 });
    expect(answers["Static load of all jacks, largest"] / 1962).toBeCloseTo(1, 3);
    expect(answers["Moving load on one jack, largest"] / (0.35 * 1962)).toBeCloseTo(1, 3);
    expect(answers.Mounting).toMatch(/^Euler I:/);
  });

  test("do not take one jack for the whole application", () => {
    // RV is 7:1 on size 50, and the lead 10 mm.
    const answers = jack({ force: 7000, "input speed": 1260, "load type": "tension" });
    expect(answers).toMatchObject({ "Static load on one jack, tension": 700, "Highest lifting speed": 30 });
    expect(Object.keys(answers).filter((label) => /all jacks|Jacks in/.test(label))).toEqual([]);
  });

  test.each(["JACK.CHECK", "JACK.SYSTEM"])("do not assume a load share from %s", (name) => {
    const answers = jack({ force: 20000, jacks: 4, feed: 10 }, name);
    expect(answers["Static load of all jacks, largest"]).toBe(2000);
    expect(Object.keys(answers).filter((label) => /one jack/.test(label))).toEqual([]);
  });

  test("say that a jack fails", () => {
    expect(jack({ force: 60000, feed: 10 })["Verdict of our check"]).toBe("FAIL");
  });

  test("refuse a jack of the other model", () => {
    expect(() => jack({ force: 7000 }, "JACK.CHECK", modelB)).toThrow(/form for Mod.A/);
  });
});
