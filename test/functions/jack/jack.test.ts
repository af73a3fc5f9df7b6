import { brakeTorque } from "../../../src/jack/brake";
import { allJacks, findJack } from "../../../src/jack/jacks";
import { inputSpeedFor, linearSpeed } from "../../../src/jack/performance";
import { call, callRange, expectNear, failure } from "../call";

const MA = "MA 50 BS 40x10 Mod.A RV";
const SJ = "SJ 50 BS 40x10 Mod.B RV";
const HS = "HS 50 R2 BS 40x10";

describe("naming a jack", () => {
  test("every id reads back, in any case and spacing", () => {
    for (const jack of allJacks()) {
      const spellings = [
        jack.id,
        `servomech  ${jack.id.toLowerCase()} `,
        jack.id.replace(/ /g, ""),
        jack.id.replace("x", " × "),
      ];
      expect(spellings.map((text) => findJack(text).id)).toEqual(spellings.map(() => jack.id));
    }
  });

  test.each([
    [
      "MA 50 BS 40 × 10 Mod.A RL Vers. 3 (80 B5) U-RH C300 TF B G MSA / G SC T AR FCP",
      "MA 50 BS 40x10 Mod.A RL",
      "MA 50 Mod.A nut 40x10",
      false,
    ],
    [
      "SJ 50 BS 40 × 10 Mod.B RL Vers. 3 (80 B5) U-RH FF C300 IT 5 SFN-D.40.10.5R N B2 B1",
      "SJ 50 BS 40x10 Mod.B RL",
      "SFN-D.40.10.5R IT5",
      true,
    ],
    [
      "HS 50 R2 BS 40 × 10 S Ausf. 10 S 180° U Seite B C300 IT 7 SFN-S.40.10.5R N B2 B1",
      HS,
      "SFN-D.40.10.5R IT7",
      true,
    ],
    ["HS 200 R1,5 80x20 R C300 IT 3 SFN-D.80.20.5R-F", "HS 200 R1.5 BS 80x20", "SFN-D.80.20.5R-F IT5", true],
    ["SJ 25 32x10 RV SFN-D.32.10.3R", "SJ 25 BS 32x10 Mod.B RV", "SFN-D.32.10.3R IT7", true],
    ["SJ 25 32x10 RV IT 7", "SJ 25 BS 32x10 Mod.B RV", "SFN-D.32.10.5R IT7", false],
    ["SJ 25 32x10 RV", "SJ 25 BS 32x10 Mod.B RV", "SFN-D.32.10.5R IT5", false],
  ])("%s", (text, id, nut, nutIsNamed) => {
    expect(findJack(text)).toMatchObject({ id, nut: { id: `Servomech ${nut}` }, nutIsNamed });
  });

  test.each([
    ["MA 60 BS 40x10 Mod.A RV", "size 5, 10, 25, 50, 80, 100, 150, 200 or 350"],
    ["MA 80 BS 50x10 Mod.A RV", "only with Mod.B"],
    ["MA 50 BS 32x10 Mod.A RV", "40x10, 40x20 or 40x40"],
    ["SJ 200 BS 80x10 Mod.B RN", "RV or RL"],
    ["HS 50 R5 BS 40x10", "R1, R1.5, R2, R3 or R4"],
    ["MA 50 BS 40x10 RV", `${MA}; MA 50 BS 40x10 Mod.B RV`],
    ["MA 50 BS 40x10 Mod.A Vers.1 U-RH C300", "fits 3 jacks"],
    [`${MA} RN`, '"RN" is not understood'],
    [`${MA} SFN-D.40.10.5R`, "built in"],
    [`${SJ} IT 5 SFN-D.40.20.3R`, "SFN-D.40.10.5R IT7 or SFN-D.40.10.5R IT5"],
    ["SJ 100 BS 50x10 RV IT 7", "SFN-D.50.10.5R IT5"],
    ["Tr24x5", "is no jack"],
  ])("%s is refused", (text, words) => {
    expect(failure("JACK.SPEED", text, 1000)).toMatch(/^#N\/A jack: /);
    expect(failure("JACK.SPEED", text, 1000)).toContain(words);
  });

  test("a jack is a part and a row of the catalog", () => {
    expect(call("SCREW.PART", "HS 100 R1 BS 50x10", "Capacity")).toBe(80000);
    const ids = callRange("SCREW.CATALOG", "Servomech jacks").map(([id]) => id);
    expect(ids.slice(1).map(findJack)).toEqual(allJacks());
  });
});

test("speed 0 is starting, and efficiency is linear from there", () => {
  expect(call("JACK.EFFICIENCY", MA, 0)).toBe(0.6);
  expectNear(call("JACK.EFFICIENCY", MA, 50), 0.625);
  expectNear(call("JACK.EFFICIENCY", HS, 0), 0.93 * 0.9);
  expect(failure("JACK.TORQUE", MA, 1000, [[null]])).toContain("0 for starting");
  expect(failure("JACK.POWER", MA, 1000, 0)).toContain("blank or 0");
});

test("a screw factor of 1 gives the theoretical torque", () => {
  expectNear(call("JACK.TORQUE", HS, "30 kN", 1000, 1), 300 / (2 * Math.PI * 2 * 0.93 * 0.9));
});

test("power is the lifting power over the efficiency, in either direction", () => {
  const lifting = (30 * 0.01 * 1500) / 60 / 7;
  expectNear(call("JACK.POWER", SJ, -30000, -1500), lifting / (0.93 * 0.74 * 0.92));
});

test.each([["JACK.SPEED"], ["JACK.EFFICIENCY"], ["JACK.MAXPOWER"], ["JACK.TORQUE", 1000], ["JACK.POWER", 1000]])(
  "%s names the speed limit",
  (name, ...force) => expect(failure(name, SJ, ...force, 1501)).toMatch(/^#VALUE!.* 1500 min/),
);

test.each([["JACK.BRAKE"], ["JACK.TORQUE", 1000], ["JACK.POWER", 1000]])("%s names the capacity", (name, ...speed) =>
  expect(failure(name, "HS 100 R2 BS 50x10", 90000, ...speed)).toMatch(/^#VALUE!.* 80000 N/),
);

test("maximum power is not extrapolated, and is borrowed only from the same gear", () => {
  expect(failure("JACK.MAXPOWER", HS, 200)).toMatch(/^#N\/A.*from 250 to 3000/);
  expect(call("JACK.MAXPOWER", "MA 350 BS 100x16 Mod.A RV", 3000)).toBe(23);
  expect(call("JACK.MAXPOWER", "SJ 250 BS 100x16 RV", 1500)).toBe(9.66);
});

test("the feed at the speed limit is within the limit", () => {
  expect(
    allJacks().filter((jack) => inputSpeedFor(jack, linearSpeed(jack, jack.maxInputSpeed)) !== jack.maxInputSpeed),
  ).toEqual([]);
});

test("every jack needs a brake, even with a gear that ideally locks", () => {
  expect(call("JACK.BRAKE", "SJ 150 BS 63x10 RL", 150000)).toBe(5.3);
  expectNear(call("JACK.BRAKE", HS, 50000), (1.2 * 50 * 10 * 0.92 * 0.9) / (2 * Math.PI * 2));
  expect(Math.min(...allJacks().map((jack) => brakeTorque(jack, 0).torque))).toBe(0.2);
});
