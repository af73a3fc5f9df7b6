import { readdirSync } from "node:fs";
import { BARE, cycleOf, PUSH, roundCall } from "../functions/motor/motor-rig";
import { holdWorkings } from "./hold";

const STROKE = { ...PUSH, "moved mass": 100, acceleration: 2000, stroke: 105 };
const LOWERING = cycleOf([1000, -100, 1]);
const GEAR = { "gear ratio": 2, "gear efficiency": 0.9, "gear inertia": 1e-4 };
const HOLDING = cycleOf([10, 100, 1], [9000, 0, 1]);
const MECHANISMS = [
  BARE,
  { screw: "Tr20x8P4", length: 800 },
  { screw: "Tr30x3" },
  { screw: "84 32 332", preload: 1000 },
  { jack: "MA 25 BS 32x10 Mod.A RV" },
  { jack: "MA 25 BS 32x10 Mod.A RV", "friction torque": 0.2 },
];

holdWorkings(
  // steppers.test.ts reaches the formulas of steppers.
  readdirSync("src/motor").flatMap((name) => (name.startsWith("stepper") ? [] : `src/motor/${name}`)),
  [
    ...MECHANISMS.flatMap((mechanism) => [mechanism, { ...mechanism, ...GEAR }]).flatMap((axis) => [
      roundCall({ ...axis, ...STROKE }),
      roundCall(axis, LOWERING),
      roundCall(axis, HOLDING),
    ]),
    roundCall({ ...BARE, ...PUSH, brake: "no" }, undefined, { "Duty limit": 25 }),
    roundCall(BARE, cycleOf([4000, 100, 600], [0, 0, 5400]), { "Thermal time constant": 10 }),
    roundCall(BARE, cycleOf(...Array(13).fill([1000, 100, 2]))),
  ],
);
