import { block, select } from "../functions/design/design-tables";
import { holdWorkings } from "./hold";

const AXIS = { force: 4000, feed: 30, length: 1500, mounting: 2 };
const NUT = { "nut material": "Rg7", "nut length": 60 };
const MASS = { force: undefined, mass: 300 };
const call = (part, labels) => ["TR.CHECK", part, block({ ...AXIS, ...labels })];

holdWorkings(
  ["src/design", "src/trapezoidal"],
  [
    ...["ATLANTA", "PTS", "Kammerer", "strict"].map((rules) => call("Tr30x6", { ...NUT, rules })),
    ...["grey iron", "plastic", "steel", "brass"].map((name) => call("Tr30x12 P6", { ...NUT, "nut material": name })),
    call("Tr30x6", { ...NUT, length: 300, "screw material": "stainless steel", lubrication: "dry" }),
    call("Tr30x6", { ...NUT, force: 13000, friction: 0.03 }),
    call("Tr30x6", { feed: undefined, length: undefined }),
    call("M12", NUT),
    call("87 30 005", { ...MASS, feed: undefined, stroke: 300, "stroke time": 10, "acceleration time": 0.5 }),
    call("87 30 005", { ...MASS, "acceleration time": 0.5 }),
    call("87 30 005", { ...MASS, stroke: 5, "acceleration time": 0.5 }),
    call("Tr30x6", { ...NUT, stroke: 1490 }),
    call("Tr30x6", { ...NUT, "collar diameter": 40, "bearing efficiency": 0.9, temperature: 90 }),
    call("Tr30x6", { ...NUT, "nut material": "CuAl", rules: "Kammerer", force: 25000, feed: 60, "duty cycle": 50 }),
    call("87 30 005", MASS),
    call("87 30 005", { ...MASS, counterweight: 200, "acceleration time": 0.5 }),
    call("87 30 005", { ...MASS, counterweight: 200, orientation: 30, "guide friction": 0.1 }),
    call("87 30 005", { ...MASS, orientation: 30, "guide friction": 0.1 }),
    call("PTS EFM Tr 30x6", { mass: 300, orientation: "horizontal", "guide friction": 0.1 }),
  ],
);

test.each([
  [MASS, true],
  [{ ...MASS, orientation: "vertical" }, false],
  [{}, false],
])("a selection with %j names an assumed orientation: %s", (labels, named) => {
  expect(select("TR", { ...AXIS, ...labels })[0].Notes.includes("vertical")).toBe(named);
});
