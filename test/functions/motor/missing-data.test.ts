import { expectNear } from "../call";
import { ARM, BARE, behind, checkRound, cycleOf, PUSH } from "./motor-rig";

const COMPLETE = { ...BARE, ...PUSH, "moved mass": 100, acceleration: 2000, stroke: 400 };
const [RMS, PEAK, INERTIA] = ["RMS torque", "Peak torque", "Inertia ratio"];
const NO_INERTIA = { "Rotor inertia": undefined, "Inertia with brake": undefined };

const rowsOf = (design, changes) => checkRound({ ...COMPLETE, ...design }, undefined, changes);
const screw = { screw: "Tr20x8P4", lead: undefined, efficiency: undefined };

test.each([
  ["Rated torque", [RMS], {}, { "Rated torque": undefined }],
  ["Peak torque", [PEAK], {}, { "Peak torque": undefined }],
  ["acceleration", [PEAK], { acceleration: undefined, "duty cycle": 0.5 }, {}],
  ["moved mass", [RMS, PEAK, INERTIA], { "moved mass": undefined }, {}],
  ["moved mass", [PEAK, INERTIA], { "moved mass": undefined, stroke: undefined }, {}],
  ["length", [RMS, PEAK, INERTIA], screw, {}],
  ["giveTurningPart", [RMS, PEAK, INERTIA], { "extra inertia": undefined }, {}],
  ["beyondRated", [RMS, PEAK], { feed: 501 }, {}],
  ["beyondDuty", [RMS], { force: 100 }, { "Duty limit": 60 }],
])("%s: %j stay open and say so, and the others pass", (cause, open, design, changes) => {
  const rows = rowsOf(design, changes);
  for (const [key, name] of Object.entries({ rmsTorque: RMS, peakTorque: PEAK, inertiaRatio: INERTIA })) {
    const found = [name, rows[name].Verdict, behind(key, { ...COMPLETE, ...design }, undefined, changes).gaps];
    expect(found).toEqual(open.includes(name) ? [name, "OPEN", [cause]] : [name, "OK", []]);
  }
});

test("several gaps are all named", () => {
  const { gaps } = behind("peakTorque", { ...COMPLETE, "moved mass": undefined }, undefined, NO_INERTIA);
  expect(gaps).toEqual(["moved mass", "Rotor inertia"]);
});

test.each([
  [INERTIA, "Rotor inertia", NO_INERTIA],
  ["Speed", "Rated speed", { "Rated speed": undefined }],
  ["Brake", "Brake torque", { "Brake torque": undefined }],
])("%s is not checked without %s", (name, column, changes) => {
  expect(rowsOf({}, changes)[name]).toMatchObject({
    Verdict: "OPEN",
    Working: expect.stringContaining(column),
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
