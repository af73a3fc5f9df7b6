import { expectNear } from "../call";
import { ARM, BARE, checkRound, cycleOf, LANGUAGES, listed, naming, PUSH } from "./motor-rig";

const COMPLETE = { ...BARE, ...PUSH, "moved mass": 100, acceleration: 2000, stroke: 400 };
const [RMS, PEAK, INERTIA] = ["RMS torque", "Peak torque", "Inertia ratio"];
const NO_INERTIA = { "Rotor inertia": undefined, "Inertia with brake": undefined };

describe.each(LANGUAGES)("in $language", ({ language, say }) => {
  const missing = (name) => `${name} ${say("is missing", "fehlt")}`;
  const rowsOf = (design, changes) => checkRound({ ...COMPLETE, language, ...design }, undefined, changes);
  const screw = { screw: "Tr20x8P4", lead: undefined, efficiency: undefined };

  test.each([
    [missing("Rated torque"), [RMS], {}, { "Rated torque": undefined }],
    [missing("Peak torque"), [PEAK], {}, { "Peak torque": undefined }],
    [missing("acceleration"), [PEAK], { acceleration: undefined, "duty cycle": 0.5 }, {}],
    [missing("moved mass"), [RMS, PEAK, INERTIA], { "moved mass": undefined }, {}],
    [missing("moved mass"), [PEAK, INERTIA], { "moved mass": undefined, stroke: undefined }, {}],
    [missing("length"), [RMS, PEAK, INERTIA], screw, {}],
    [say("as extra inertia", "als extra inertia"), [RMS, PEAK, INERTIA], { "extra inertia": undefined }, {}],
    [say("above rated speed", "über der Nenndrehzahl"), [RMS, PEAK], { feed: 501 }, {}],
    [say("longer than its S3", "länger belastet als S3"), [RMS], { force: 100 }, { "Duty limit": 60 }],
  ])("%s: %j stay open and say so, and the others pass", (cause, open, design, changes) => {
    const rows = rowsOf(design, changes);
    for (const name of [RMS, PEAK, INERTIA]) {
      const found = [name, rows[name].Verdict, listed(rows[name].Working, say("Open", "Offen"))];
      expect(found).toEqual(open.includes(name) ? [name, "OPEN", naming(cause)] : [name, "OK", []]);
    }
  });

  test("several gaps are all named", () => {
    const { Working } = rowsOf({ "moved mass": undefined }, NO_INERTIA)[PEAK];
    expect(listed(Working, say("Open", "Offen"))).toEqual([missing("moved mass"), missing("Rotor inertia")]);
  });

  test.each([
    [INERTIA, "Rotor inertia", NO_INERTIA],
    ["Speed", "Rated speed", { "Rated speed": undefined }],
    ["Brake", "Brake torque", { "Brake torque": undefined }],
  ])("%s is not checked without %s", (name, column, changes) => {
    expect(rowsOf({}, changes)[name]).toMatchObject({
      Verdict: "OPEN",
      Working: expect.stringContaining(missing(column)),
    });
  });

  test.each([
    [RMS, "N·m", say("Rated torque", "Nennmoment")],
    [PEAK, "N·m", "J·α"],
    ["Speed", "min⁻¹", say("maximum speed", "Höchstdrehzahl")],
    [INERTIA, "", say("Rule of thumb", "Faustregel")],
    ["Brake", "N·m", say("Least friction", "Kleinste Reibung")],
  ])("%s gives its unit and the source of its rule", (name, Unit, source) => {
    expect(rowsOf({}, {})[name]).toMatchObject({ Unit, Source: expect.stringContaining(source) });
  });
});

test("a torque without a limit still has its value", () => {
  const row = checkRound({ ...BARE, ...PUSH }, undefined, { "Rated torque": undefined })[RMS];
  expectNear(row.Value, (1000 * ARM) / 0.8);
  expect(row.Utilisation).toBeFalsy();
});

test("the rated speed itself leaves nothing open", () => {
  expect(checkRound({ ...COMPLETE, feed: 500 }).Overall.Verdict).toBe("OK");
});

test.each([
  [0.25, "holds", "OK"],
  [0.26, "holds", "OPEN"],
  [0.25, "yes", "OPEN"],
])("an S3 winding for 25 %% that moves for %d of the time, with brake = %s, is %s", (share, brake, verdict) => {
  const rows = checkRound({ ...BARE, brake }, cycleOf([500, 100, share], [500, 0, 1 - share]), { "Duty limit": 25 });
  expect(rows[RMS].Verdict).toBe(verdict);
});
