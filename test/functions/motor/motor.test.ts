import { BUILT_IN } from "../../../src/catalog/catalog";
import { axisOf } from "../../../src/motor/axis";
import { motorOf } from "../../../src/motor/motor";
import { torqueCycle } from "../../../src/motor/torque-cycle";
import { call, callRange, expectNear, failure, onDesktop } from "../call";
import { block, check, select } from "../design/design-tables";

const MOTOR = "BM 102 S 400 V";
const motor = (labels, ...rest) => check("MOTOR", MOTOR, labels, ...rest);
const PLAIN = { lead: 10, efficiency: 0.8, "extra inertia": "2 kg·cm²" };
const LIFT = { ...PLAIN, mass: 100, feed: 200, stroke: 400, acceleration: 2000 };
const JACK = { jack: "MA 25 BS 32x10 Mod.A RV", mass: 500, feed: 20, stroke: 300, acceleration: 100 };
/** N·m for each N at a lead of 10 mm, without losses */
const ARM = 0.01 / (2 * Math.PI);
const THK = [
  [4.73, 0.15],
  [0.12, 0.85],
  [-4.49, 0.15],
  [0, 2.6],
];

describe("MOTOR.RMS", () => {
  test("meets THK's horizontal axis", () => expectNear(call("MOTOR.RMS", THK), 1.305, 0.005));

  test("reads a header with units in any order, and skips empty rows and a total", () => {
    const rows = THK.map(([torque, time]) => ["move", time * 1000, torque * 100]);
    const range = [["Phase", "Zeit [ms]", "Moment [Ncm]"], ...rows, [null, null, null], ["Summe", 3750, null]];
    expectNear(call("MOTOR.RMS", onDesktop(range)), 1.305, 0.005);
  });

  test.each([
    [[[1], [2]], /two columns/],
    [[[1, -2]], /row 1 has a negative time/],
    [[[1, null]], /row 1 has no time/],
  ])("refuses %j", (range, message) => expect(failure("MOTOR.RMS", range)).toMatch(message));
});

describe("MOTOR.CHECK on a screw", () => {
  // 0.1 s of ramp at each end and 1.9 s between; α = 2 m/s² over the arm; J = 3.34 + 2 kg·cm².
  const steady = (980.665 * ARM) / 0.8;
  const ramp = (1180.665 * ARM) / 0.8 + (5.34e-4 * 2) / ARM;

  test("a single load over a stroke", () => {
    const rows = motor(LIFT);
    expectNear(rows["Peak torque"].Value, ramp);
    expectNear(rows["RMS torque"].Value, Math.sqrt((ramp ** 2 * 0.2 + steady ** 2 * 1.9) / 2.1));
    expectNear(rows.Speed.Value, 1200);
    expectNear(rows["Inertia ratio"].Value, (100 * ARM ** 2 + 2e-4) / 3.34e-4);
    expectNear(rows.Brake.Value, 1.5 * 980.665 * ARM);
    expect(rows.Overall.Verdict).toBe("OK");
  });

  test("the motor holds the load in a pause, unless the brake does", () => {
    const running = motor(LIFT)["RMS torque"].Value;
    const paused = (brake) => motor({ ...LIFT, "duty cycle": 0.25, brake })["RMS torque"].Value;
    expectNear(paused("holds"), running / 2);
    expectNear(paused("yes"), Math.sqrt(0.25 * running ** 2 + 0.75 * (980.665 * ARM * 0.8) ** 2));
  });

  test("a duty cycle does not cut short a hold that heats more than the moves", () => {
    const rms = (held) =>
      motor({ ...PLAIN, "duty cycle": "100 %" }, [
        ["Force", "Feed", "Time"],
        [500, 50, 1],
        [held, 0, 9],
      ])["RMS torque"].Value;
    const moving = (500 * ARM) / 0.8;
    expectNear(rms(9000), Math.sqrt(0.1 * moving ** 2 + 0.9 * (9000 * ARM * 0.8) ** 2));
    expectNear(rms(100), moving);
  });

  test("a stroke time includes the ramps", () => {
    expectNear(motor({ ...LIFT, feed: undefined, "stroke time": 2.1 }).Speed.Value, 1200);
  });

  test("a cycle's forces hold m·a once, and lowering multiplies by η′", () => {
    const moves = [400, -400].map((travel) => [travel, 200, 2000, 0, 0]);
    const cycle = callRange("SCREW.CYCLE", moves, block({ mass: 100, inclination: 90 }));
    const rows = motor({ ...PLAIN, "moved mass": 100 }, cycle);
    const spin = (5.34e-4 * 2) / ARM;
    const ramps = [ramp, (780.665 * ARM) / 0.8 - spin, -780.665 * ARM * 0.8 + spin, -1180.665 * ARM * 0.8 - spin];
    const heat = 0.1 * Math.hypot(...ramps) ** 2 + 1.9 * (steady ** 2 + (980.665 * ARM * 0.8) ** 2);
    expectNear(rows["Peak torque"].Value, ramp);
    expectNear(rows["RMS torque"].Value, Math.sqrt(heat / 4.2));
    expect(rows.Overall.Verdict).toBe("OK");
  });

  test("a gear divides torque by i·η and inertia by i²", () => {
    const rows = motor({ screw: "Tr40x7", length: 1000, force: 1000, feed: 10, "gear ratio": 4 });
    const angle = Math.atan(7 / (36.5 * Math.PI)) + Math.atan(0.1 / Math.cos(Math.PI / 12));
    expectNear(rows["RMS torque"].Value, (18.25 * Math.tan(angle)) / 0.9 / (4 * 0.95));
    expectNear(rows["Inertia ratio"].Value, (7850 * Math.PI * 0.04 ** 4) / 32 / 16 / 3.34e-4);
  });

  test("a self-locking screw takes torque to lower, and none to hold", () => {
    const phase = (speed, direction) => ({ force: 1000, peak: 1000, speed, topSpeed: speed, direction, time: 1 });
    const axis = axisOf(
      { screw: "Tr70x4", nutMaterial: "Rg7" },
      { motion: "feed", phases: [phase(10, -1), phase(0, 1)] },
    );
    const [down, rest] = torqueCycle(axis, motorOf(BUILT_IN.find(MOTOR), false)).phases;
    const angle = Math.atan(0.1 / Math.cos(Math.PI / 12)) - Math.atan(4 / (68 * Math.PI));
    expectNear(down.torque, (34 * Math.tan(angle)) / 0.9);
    expect([down.speed, Math.abs(rest.torque), axis.needsBrake]).toEqual([150, 0, false]);
  });

  test("a preload adds its drag", () => {
    const torque = (preload) => motor({ screw: "84 32 332", force: 1000, feed: 50, preload })["RMS torque"].Value;
    expectNear(torque(2000) - torque(), 0.01 * 2000 * 0.032);
  });

  test.each([
    [{ acceleration: undefined }, "Peak torque", "OPEN"],
    [{ acceleration: undefined, mass: 1000 }, "Peak torque", "FAIL"],
    [{ mass: undefined, force: 1000 }, "Peak torque", "OPEN"],
    [{ mass: undefined, force: 1000 }, "Inertia ratio", "OPEN"],
    [{ "extra inertia": undefined }, "Inertia ratio", "OPEN"],
    [{ "inertia ratio": 1 }, "Inertia ratio", "FAIL"],
    [{ feed: 600 }, "Speed", "OPEN"],
    [{ feed: 600 }, "RMS torque", "OPEN"],
    [{ feed: 700 }, "Speed", "FAIL"],
    [{ brake: "no" }, "Brake", "FAIL"],
    [{ "brake safety": 10 }, "Brake", "FAIL"],
  ])("%j leaves %s %s", (change, row, verdict) => expect(motor({ ...LIFT, ...change })[row].Verdict).toBe(verdict));

  test.each([
    [0, "OK"],
    [90, "FAIL"],
  ])("without a brake, an axis at %d° is %s", (inclination, verdict) => {
    const moves = [400, -400].map((travel) => [travel, 200, 2000, 0, 1]);
    const cycle = callRange("SCREW.CYCLE", moves, block({ mass: 100, inclination, "guide friction": 0.01 }));
    expect(motor({ ...PLAIN, brake: "no" }, cycle).Brake.Verdict).toBe(verdict);
  });

  test("a winding for 25 % duty gets half its rated torque, and no OK in steady duty", () => {
    const { Limit, Verdict } = check("MOTOR", "BM 63 L 24 V", { ...LIFT, mass: 5 })["RMS torque"];
    expect([Limit, Verdict]).toEqual([0.65, "OPEN"]);
  });

  test.each([
    [{ lead: undefined }, /Give jack, screw, or lead/],
    [{ screw: "Tr40x7" }, /efficiency does not apply/],
    [{ feed: undefined }, /needs a speed/],
    [{ acceleration: 2 }, /2 m\/s²/],
    [{ "gear efficiency": 0.9 }, /gear ratio is missing/],
  ])("refuses %j", (change, message) => {
    expect(failure("MOTOR.CHECK", MOTOR, block({ ...LIFT, ...change }))).toMatch(message);
  });
});

describe("MOTOR.CHECK on a jack", () => {
  test("the peak is the starting torque, and the brake is the jack's", () => {
    const rows = motor(JACK);
    const starting = call("JACK.TORQUE", JACK.jack, 500 * 9.90665, "0 rpm");
    expectNear(rows["Peak torque"].Value, starting + (3.34e-4 * 0.1 * 6) / ARM);
    expectNear(rows.Brake.Value, call("JACK.BRAKE", JACK.jack, 500 * 9.80665));
    expect([rows.Speed.Value, rows.Flange.Verdict]).toEqual([720, "OK"]);
  });

  test("a motor without a flange, or too fast for the jack, fails", () => {
    expect(check("MOTOR", "BM 45 L 24 V", JACK).Flange.Verdict).toBe("FAIL");
    expect(motor({ ...JACK, feed: 90 }).Speed.Verdict).toBe("FAIL");
  });

  test("only a motor that can overload the jack gets a torque limit", () => {
    expect(motor(JACK)["Torque limit"].Value).toBeLessThan(15);
    expect(check("MOTOR", "BM 82 S 400 V", JACK)["Torque limit"]).toBeUndefined();
  });
});

describe("MOTOR.SELECT", () => {
  test.each([LIFT, JACK, { ...LIFT, feed: 600 }, { ...LIFT, mass: 30 }])(
    "lists what CHECK does not fail: %j",
    (design) => {
      const verdicts = BUILT_IN.ofType("motor").map(({ id }) => [id, check("MOTOR", id, design).Overall.Verdict]);
      const chosen = select("MOTOR", design, undefined, undefined, 99).map(({ Part, Verdict }) => [Part, Verdict]);
      expect(Object.fromEntries(chosen)).toEqual(Object.fromEntries(verdicts.filter(([, one]) => one !== "FAIL")));
    },
  );

  test("starts with the smallest", () => expect(select("MOTOR", LIFT)[0].Size).toBe("BM 82 L"));

  test.each([
    ["Duty limit", 25],
    ["Duty limit", 0.25],
    ["Duty limit", "25 %"],
    ["duty limit in %", "25"],
  ])("an S3 winding with %j of %j may give √0.25 of its rated torque", (heading, limit) => {
    const own = [
      ["Part", "Rated torque", "Peak torque", heading],
      ["Own", 4, 12, limit],
    ];
    expect(check("MOTOR", "Own", LIFT, undefined, own)["RMS torque"].Limit).toBe(2);
  });

  test.each([
    ["1 %", 0.4],
    [1, 4],
  ])("a duty limit of %j leaves %d of a rated 4 N·m", (limit, torque) => {
    const own = [
      ["Part", "Rated torque", "Peak torque", "Duty limit"],
      ["Own", 4, 12, limit],
    ];
    expect(check("MOTOR", "Own", LIFT, undefined, own)["RMS torque"].Limit).toBeCloseTo(torque, 9);
  });

  test("takes the built-in table back as a user's own", () => {
    const table = callRange("SCREW.CATALOG", "Servomech BM servomotors");
    const design = { ...LIFT, mass: 30 };
    const verdicts = (catalog) => select("MOTOR", design, undefined, catalog, 99).map((row) => row.Part + row.Verdict);
    expect(verdicts(table)).toEqual(verdicts().filter((row) => row.startsWith("Servomech")));
  });

  const own = (inertiaHeading) => [
    ["Part", "Nennmoment", "Peak torque", "Rated speed [rpm]", inertiaHeading, "Brake torque"],
    ["Small", 1, 3, 3000, 1, 2],
    ["No brake", 4, 12, 3000, 3, null],
    ["Large", 5, 15, 3000, 4, 9],
  ];

  test("ranks a user's own motors", () => {
    const rows = select("MOTOR", LIFT, undefined, own("Rotor inertia [kg·cm²]"));
    expect(rows.map(({ Part, Verdict }) => `${Part} ${Verdict}`)).toEqual(["Large OK", "No brake OPEN"]);
  });

  test("refuses kg·cm² without its unit", () => {
    expect(failure("MOTOR.SELECT", block(LIFT), undefined, own("Rotor inertia"))).toMatch(/row 2.*kg·cm²/);
  });
});
