import { withinRoom } from "../../src/design/fold-rows";
import { block, records } from "../functions/design/design-tables";

const SHAFT = { length: 7500, mounting: 2, "buckling safety": 3 };
const LONG_RUN = [
  ["force", "feed", "duration"],
  [9000, 150, 3000],
  [0, 0, 100],
];
const BALL = {
  ...SHAFT,
  "life km": 300,
  stiffness: 200,
  preload: 500,
  lead: 4,
  hand: "left",
  maker: "ATLANTA",
  family: "form B",
};
const JACK = { ...SHAFT, force: 9000, feed: 10, stroke: 7490, "duty cycle": 90, "life km": 50, "brake torque": 1 };
const OTHER_JACK = { family: "HS", model: "A", ratio: "RL", lead: 4 };
const SLIDING = { ...SHAFT, mass: 900, stroke: 7490, "stroke time": 200, "duty cycle": 90, "self-locking": "dynamic" };
const OTHER_NUT = {
  "nut material": "plastic",
  "screw material": "stainless steel",
  hand: "left",
  maker: "ATLANTA",
  lead: 3,
};
const MOTOR = { screw: "DpM 32x10-6.35-4", length: 900, "moved mass": 50, acceleration: 2000, brake: "holds" };

// Each design makes every request of its sheet, and misses as many ranges as it can.
test.each(
  [
    ["BALLSCREW.CHECK", 25, ["DpM 32x10-6.35-4", "EFM 40x10-6.35-4", "driven 20x10"], BALL, LONG_RUN],
    ["TR.CHECK", 25, ["PTS LRM Tr 20x4", "Kammerer flange nut short Tr 24x5"], { ...SLIDING, ...OTHER_NUT }],
    ["JACK.CHECK", 18, ["SJ 25 BS 32x10 RV", "MA 150 BS 63x10 Mod.A RV"], JACK],
    ["JACK.CHECK", 18, ["SJ 25 BS 32x10 RV", "MA 150 BS 63x10 Mod.A RV"], { ...JACK, ...OTHER_JACK }],
    ["JACK.SYSTEM", 35, ["SJ 25 BS 32x10 RV"], { ...JACK, ...OTHER_JACK, jacks: 8, layout: "H", "shaft torque": 5 }],
    ["MOTOR.CHECK", 8, ["BM 82 L 400 V", "BM 63 L 230 V"], MOTOR, LONG_RUN],
  ].map(([name, room, parts, design, spectrum]) => ({ name, room, parts, design, spectrum })),
)("the largest $name of a saved sheet fits its $room rows", ({ name, room, parts, design, spectrum }) => {
  for (const part of parts) expect(records(name, part, block(design), spectrum).length).toBeLessThanOrEqual(room);
});

test("folded rows keep their worst verdict and utilisation, and rows that sheets look up stay", () => {
  const row = (name, verdict, utilisation) => ({
    subject: { key: name, name, unit: "", source: "" },
    verdict,
    utilisation,
    working: () => ({ steps: [] }),
  });
  const rows = [row("Life", "OK", 0.5), row("a", "FAIL", 2), row("b", "OK", 0.1), row("c", "OPEN"), row("Power")];
  expect(withinRoom(rows, 6)).toEqual(rows);
  expect(withinRoom(rows, 5).map(({ verdict }) => verdict)).toEqual(["OK", "FAIL", "OPEN", undefined]);
  expect(withinRoom(rows, 4)).toMatchObject([rows[0], { verdict: "FAIL", utilisation: 2 }, rows[4]]);
});
