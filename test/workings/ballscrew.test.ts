import { catalogOf } from "../functions/ballscrew/ballscrew-tables";
import { holdWorkings } from "./hold";

const AXIS = { length: 1000, mounting: "fixed-pinned", "life hours": 4000 };
const STEADY = { ...AXIS, force: 6000, feed: 100 };
const REVERSING = [
  ["force", "speed", "time"],
  [6000, 600, 1],
  [-3000, 200, 2],
];
const GEOMETRY = { "Ball diameter": 6, Turns: 4, "Nut diameter": 63 };

const call = (labels, nut = {}, spectrum = undefined) => [
  "BALLSCREW.CHECK",
  "N1",
  Object.entries(labels),
  spectrum,
  catalogOf(nut),
];

holdWorkings(
  [
    "accessory-checks",
    "end-checks",
    "check",
    "journal-check",
    "speed-check",
    "life-check",
    "life-cycles",
    "stiffness-check",
  ].map((name) => `src/ballscrew/${name}.ts`),
  [
    call({ force: 6000 }),
    call({ ...STEADY, feed: 300 }, { Maker: "Kammerer" }),
    call({ ...STEADY, stroke: 300, "life cycles": 1e6, "life method": "worse" }),
    call({ ...STEADY, shock: 1.5, reliability: 0.95, utilisation: 0.5, "life km": 800, "duty cycle": 0.2 }),
    call({ ...STEADY, stroke: 300, "self-locking": "static", lubrication: "oil", "end bearing": "ZARF" }),
    call({ ...STEADY, preload: 5000, mounting: "fixed-fixed" }, { Stiffness: 500, "Stiffness preload": 5 }),
    call({ ...STEADY, stiffness: 100 }, { ...GEOMETRY, "Nut type": "double", "Max speed": 3000 }),
    call({ ...STEADY, stiffness: 100, "end bearing": "own" }),
    call({ ...STEADY, "static safety": 2, "end bearing": "THK BK12" }),
    call(STEADY, { Stiffness: 500, "Stiffness load": 30, "Stiffness share": 80 }),
    call({ ...STEADY, preload: 5000 }, { Stiffness: 500, "Stiffness preload": 10, "Stiffness share": 80 }),
    call({ ...STEADY, stiffness: 900, preload: 1000 }),
    call(AXIS, { Stiffness: 500 }, REVERSING),
    call(STEADY, { Size: "12x4", "Root diameter": 10 }),
  ],
);
