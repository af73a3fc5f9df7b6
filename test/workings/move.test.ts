import { holdWorkings } from "./hold";

const axis = { mass: 100, length: 800, mounting: 3, "life km": 100 };
const check = (move) => ["BALLSCREW.CHECK", "84 32 332", Object.entries({ ...axis, ...move })];

holdWorkings(
  ["src/design/move.ts"],
  [
    check({ stroke: 300, "stroke time": 2, acceleration: 400 }),
    check({ stroke: 300, "stroke time": 2, "acceleration time": 0.5 }),
    check({ stroke: 10, feed: 200, "acceleration time": 0.2 }),
  ],
);
