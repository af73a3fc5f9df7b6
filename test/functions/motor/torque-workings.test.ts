import { ARM, BARE, checkRound, cycleOf, LANGUAGES, listed, naming, PUSH, SPIN } from "./motor-rig";

const STROKE = { ...PUSH, "moved mass": 100, acceleration: 2000, stroke: 105 };
const LOWERING = cycleOf([1000, -100, 1]);
const GEAR = { "gear ratio": 2, "gear efficiency": 0.9, "gear inertia": 1e-4 };
const driving = (force) => (force * ARM) / 0.8;

describe.each(LANGUAGES)("in $language", ({ language, say, math }) => {
  const working = (row, design, spectrum?, changes?) =>
    checkRound({ ...BARE, language, ...design }, spectrum, changes)[row].Working;
  const assumed = (...args) => listed(working(...args), say("Assumed", "Angenommen"));
  const formula = (...args) => working(...args).split(/ (?:Assumed|Angenommen): /)[0];
  /** What every torque on BARE assumes first */
  const screw = ["2 − 1/η", say("no preload drag", "kein Leerlaufmoment")];
  const motorDrives = say("motor drives", "Motor treibt");
  const signsTell = say("sign", "Vorzeichen");
  const extraHolds = say("holds the screw or nut", "enthält Spindel oder Mutter");

  describe("the RMS torque", () => {
    const title = say("", "Effektivmoment: ");

    test("shows every phase's torque and time", () => {
      // 0.05 s of ramp at each end cover 5 mm, which leaves 1 s at 100 mm/s.
      const [ramp, run] = [driving(1200) + SPIN, driving(1000)];
      const rms = Math.sqrt((0.1 * ramp ** 2 + run ** 2) / 1.1);
      expect(formula("RMS torque", STROKE)).toBe(
        math`${title}T_rms = √((${ramp}²·${0.05} + ${run}²·1 + ${ramp}²·${0.05}) / ${1.1}) = ${rms}.`,
      );
    });

    test("shows no pause at a duty cycle of 100 %, and a braking torque without its sign", () => {
      const torque = 1000 * ARM * 0.8;
      expect(formula("RMS torque", { "duty cycle": "100 %" }, LOWERING)).toContain(math`√((${torque}²·1) / 1)`);
    });

    test("counts the phases where there are more than twelve", () => {
      const of = (count) => formula("RMS torque", {}, cycleOf(...Array(count).fill([1000, 100, 2])));
      expect(of(12).split("²·2")).toHaveLength(13);
      expect(of(13)).toContain(`√((ΣT²·t (13 ${say("phases", "Phasen")})) / 26)`);
    });

    test("shows the limit of an S3 winding", () => {
      expect(formula("RMS torque", PUSH, undefined, { "Duty limit": 25 })).toContain(
        math`. ${say("Limit for S3", "Grenze für S3")}: 4·√${0.25}.`,
      );
    });

    const [always, holds, ramps, short] = [
      say("no pauses", "keine Pausen"),
      say("holds the load at rest", "Last im Stillstand"),
      say("ramps", "Rampen"),
      say("two minutes", "zwei Minuten"),
    ];
    test.each([
      ["a stroke", STROKE, undefined, [motorDrives, always]],
      ["a steady lowering", {}, LOWERING, [signsTell, always, ramps]],
      ["a duty cycle", { ...PUSH, "duty cycle": 0.5 }, undefined, [motorDrives, holds, ramps, short]],
      ["a brake that holds", { ...STROKE, "duty cycle": 0.5, brake: "holds" }, undefined, [motorDrives, short]],
      ["an idle pause", {}, cycleOf([1000, 100, 1], [0, 0, 1]), [motorDrives, ramps, short]],
      ["a stated gear", { ...STROKE, ...GEAR }, undefined, [motorDrives, always]],
      [
        "a gear ratio alone",
        { ...STROKE, "gear ratio": 2 },
        undefined,
        [say("gear efficiency 0.95", "Getriebewirkungsgrad 0,95"), motorDrives, always],
      ],
    ])("names what it assumes for %s", (_, design, spectrum, words) => {
      expect(assumed("RMS torque", design, spectrum)).toEqual(naming(...screw, ...words));
    });
  });

  describe("the peak torque", () => {
    test("shows the load's torque, then J·α", () => {
      const load = driving(1200);
      expect(formula("Peak torque", STROKE)).toBe(
        say("", "Spitzenmoment: ") +
          math`T_load = 1200·10 / (2000π·${0.8}) = ${load}; T = |T_load + J·α| = |${load} + ${6e-4}·${2 / ARM}| = ${load + SPIN}.`,
      );
    });

    const [raise, lower] = [math`1000·10 / (2000π·${0.8})`, math`-1000·10·(${0.8}) / (2000π)`];
    test.each([
      ["lowering", {}, LOWERING, lower, -800 * ARM],
      ["raising through a gear", { ...PUSH, ...GEAR }, undefined, math`(${raise}) / 2 / ${0.9}`, driving(1000) / 1.8],
      ["lowering through a gear", GEAR, LOWERING, math`(${lower}) / 2 · ${0.9}`, -800 * ARM * 0.45],
      ["holding through a gear", GEAR, cycleOf([10, 100, 1], [1000, 0, 1]), `(${lower}) / 2`, -400 * ARM],
      [
        "a belt of 1:1",
        { ...PUSH, ...GEAR, "gear ratio": 1 },
        undefined,
        math`(${raise}) / 1 / ${0.9}`,
        driving(1000) / 0.9,
      ],
      ["an ideal gear", { ...PUSH, ...GEAR, "gear efficiency": 1 }, undefined, `(${raise}) / 2 / 1`, driving(500)],
    ])("shows the losses of %s", (_, design, spectrum, terms, torque) => {
      expect(formula("Peak torque", design, spectrum)).toContain(math`T_load = ${terms} = ${torque};`);
    });

    test.each([
      ["the design", STROKE, undefined, [`m·a = 200 N ${say("on top", "zusätzlich")}`]],
      ["the spectrum", { "moved mass": 100 }, cycleOf([1000, 50, 1, 100]), [say("forces hold m·a", "enthalten m·a")]],
      ["nowhere", { ...PUSH, acceleration: 2000 }, undefined, []],
    ])("says that m·a comes from %s", (_, design, spectrum, words) => {
      expect(assumed("Peak torque", design, spectrum)).toEqual(
        naming(...screw, motorDrives, ...words, extraHolds, say("up to rated speed", "bis zur Nenndrehzahl")),
      );
    });
  });

  describe("the inertia ratio", () => {
    const SCREW = { ...PUSH, screw: "Tr40x10", efficiency: undefined, length: 500, "inertia ratio": 5 };

    test("shows each inertia at the motor's shaft", () => {
      const [mass, shaft] = [100 * (ARM / 2) ** 2, (7850 * Math.PI * 0.04 ** 4 * 0.5) / 32 / 4];
      expect(formula("Inertia ratio", { ...SCREW, ...GEAR, "moved mass": 100 })).toBe(
        math`${say("", "Trägheitsverhältnis: ")}J_mass = 100·(5 / 2000π)² = ${mass}; ` +
          math`(J_mass + J_screw + J_gear,extra) / J_motor = (${mass} + ${shaft} + ${3e-4}) / ${4e-4} = ${(mass + shaft + 3e-4) / 4e-4}.`,
      );
    });

    const noBrakeInertia = { "Inertia with brake": undefined };
    const noCoupling = say("no coupling", "keine Kupplung");
    test.each([
      [GEAR, {}, []],
      [{ "inertia ratio": undefined }, {}, [say("limit 10", "Grenze 10")]],
      [{ force: undefined, mass: 100 }, {}, [say("moved mass = mass", "bewegte Masse = Masse")]],
      [{ force: undefined, mass: 100, "moved mass": 150 }, {}, []],
      [{ "extra inertia": undefined }, {}, [noCoupling]],
      [{ screw: undefined, efficiency: 0.8 }, {}, [extraHolds]],
      [{ screw: undefined, efficiency: 0.8, "extra inertia": undefined }, {}, [noCoupling]],
      [{ "gear ratio": 2 }, {}, [say("no gear inertia", "keine Getriebeträgheit")]],
      [{}, noBrakeInertia, [say("no brake inertia", "Trägheit der Bremse")]],
      [{ brake: "no" }, noBrakeInertia, []],
    ])("names what it assumes for %j and a motor with %j", (design, changes, words) => {
      expect(assumed("Inertia ratio", { ...SCREW, ...design }, undefined, changes)).toEqual(naming(...words));
    });
  });
});
