import fc from "fast-check";
import { block, check, records } from "../design/design-tables";
import { ARM, BARE, checkRound, cycleOf, PUSH } from "../motor/motor-rig";

/** The force that takes this torque on BARE */
const forceFor = (torque) => (torque * 0.8) / ARM;
const TEN_MINUTES = { "Thermal time constant": 10 };
const heat = (torque, on, off, motor = {}, design = {}) =>
  checkRound({ ...BARE, ...design }, cycleOf([forceFor(torque), 100, on], [0, 0, off]), motor)["RMS torque"];
/** The textbook's closed form for a load that is switched on and off */
const switched = (torque, on, off, tau) =>
  torque * Math.sqrt((1 - Math.exp(-on / tau)) / (1 - Math.exp(-(on + off) / tau)));

describe("a motor's heat", () => {
  it("is the RMS in a short cycle, and the warming in a long one", () => {
    expect(heat(8, 1, 9, TEN_MINUTES).Value).toBeCloseTo(8 * Math.sqrt(0.1), 6);
    expect(heat(8, 600, 5400, TEN_MINUTES).Value).toBeCloseTo(switched(8, 600, 5400, 600), 6);
  });

  it("permits twice the rated torque for τ·ln(4/3), which is 172.6 s", () => {
    expect([172, 173].map((on) => heat(8, on, 1e5, TEN_MINUTES).Verdict)).toEqual(["OK", "FAIL"]);
  });

  it("takes the time of a run from the stroke", () => {
    const design = { ...BARE, force: forceFor(8), feed: 1, stroke: 600, "duty cycle": 10, brake: "holds" };
    expect(checkRound(design, undefined, TEN_MINUTES)["RMS torque"].Value).toBeCloseTo(switched(8, 600, 5400, 600), 6);
  });

  it("reads a time constant in seconds, and under a German head", () => {
    for (const motor of [{ "Thermal time constant [s]": 600 }, { "Thermische Zeitkonstante": "600 s" }])
      expect(heat(8, 600, 5400, motor).Value).toBeCloseTo(switched(8, 600, 5400, 600), 6);
  });

  it("is open without a time constant only for a long overload", () => {
    expect([85, 90].map((on) => heat(8, on, 1e5).Verdict)).toEqual(["OK", "OPEN"]);
    expect(heat(3.9, 1e4, 1e5).Verdict).toBe("OK");
  });

  it("holds an S3 winding to its share of any ten minutes", () => {
    const motor = { ...TEN_MINUTES, "Duty limit": 25 };
    expect(heat(3.99, 150, 450, motor).Verdict).toBe("OK");
    expect(heat(1, 160, 4500, motor).Verdict).toBe("OPEN");
  });

  it("holds from −15 to 40 °C, and for a BM from 0", () => {
    const own = (temperature) => heat(2, 1, 1, {}, { temperature }).Verdict;
    expect([-16, -15, 40, 41].map(own)).toEqual(["OPEN", "OK", "OK", "OPEN"]);
    const bm = (temperature) =>
      check("MOTOR", "BM 102 S 400 V", { ...BARE, ...PUSH, temperature })["RMS torque"].Verdict;
    expect([-1, 0].map(bm)).toEqual(["OPEN", "OK"]);
  });

  it("never passes a longer or harder run than one that fails", () => {
    const [torque, time, more] = [fc.integer({ min: 3, max: 11 }), fc.integer({ min: 1, max: 900 }), fc.nat(3)];
    fc.assert(
      fc.property(torque, time, time, more, more, (load, on, off, harder, longer) => {
        if (heat(load, on, off, TEN_MINUTES).Verdict === "FAIL")
          expect(heat(load + harder, on * (1 + longer), off, TEN_MINUTES).Verdict).toBe("FAIL");
      }),
      { seed: 1, numRuns: 30 },
    );
  });
});

describe("the screw or jack of a motor", () => {
  const verdict = (design) => check("MOTOR", "BM 102 S 400 V", design)["Screw or jack"]?.Verdict;
  const JACK = { jack: "MA 5 BS 16x5 Mod.A RL", feed: 2 };
  const SCREW = { screw: "84 32 332", mass: 200, feed: 100, acceleration: 1000, length: 800 };

  it("fails beyond the jack's capacity, and is not opened by missing data", () => {
    expect([4900, 5100].map((force) => verdict({ ...JACK, force }))).toEqual(["OK", "FAIL"]);
  });

  it("counts m·a once, of the mass or of the moved mass", () => {
    // 400 kg weigh 3923 N, which leaves 1077 N of the 5 kN
    for (const load of [{ mass: 400 }, { force: 3923, "moved mass": 400 }])
      expect([2600, 2800].map((acceleration) => verdict({ ...JACK, ...load, acceleration }))).toEqual(["OK", "FAIL"]);
  });

  it("buckles where the mounting is given", () => {
    const slender = { screw: "Tr 16x4", force: 3000, feed: 2, length: 1500 };
    expect([verdict(slender), verdict({ ...slender, mounting: 1 })]).toEqual(["OK", "FAIL"]);
  });

  it("is open under a side load above 5 %", () => {
    for (const axis of [SCREW, { screw: "87 30 005", mass: 200, feed: 10 }])
      expect([90, 110].map((side) => verdict({ ...axis, "side load": side }))).toEqual(["OK", "OPEN"]);
    // Servomech permits a jack no side load at all.
    expect(verdict({ ...JACK, mass: 200, "side load": 90 })).toBe("FAIL");
    expect([45, 55].map((side) => verdict({ ...BARE, ...PUSH, "side load": side }))).toEqual([undefined, "OPEN"]);
  });

  it("is open over people, as is the brake", () => {
    const rows = check("MOTOR", "BM 102 S 400 V", { ...SCREW, "over people": "yes" });
    expect([rows["Screw or jack"].Verdict, rows.Brake.Verdict, verdict(SCREW)]).toEqual(["OPEN", "OPEN", "OK"]);
  });
});

it("turns an acceleration time into the acceleration that reaches the top feed", () => {
  const peak = (ramp) => checkRound({ ...BARE, mass: 100, ...ramp })["Peak torque"].Value;
  expect(peak({ feed: 100, "acceleration time": 0.05 })).toBeCloseTo(peak({ feed: 100, acceleration: 2000 }), 9);
  const timed = { stroke: 100, "stroke time": 1.05 };
  expect(peak({ ...timed, "acceleration time": 0.05 })).toBeCloseTo(peak({ feed: 100, acceleration: 2000 }), 9);
});

test("a cycle that only lowers its load leaves the peak torque open", () => {
  const design = block({ mass: 100, orientation: "vertical", length: 800, mounting: 3, "life hours": 1000 });
  const [up, down] = [500, -500].map((travel) => [travel, 100, 500, 0, 1]);
  const verdictOf = (...moves) =>
    records("AXIS.CHECK", "84 32 332", "SGM7J-08A", design, moves).find(({ Check }) => Check === "Peak torque").Verdict;
  expect([verdictOf(down), verdictOf(up), verdictOf(up, down)]).toEqual(["OPEN", "OK", "OK"]);
});
