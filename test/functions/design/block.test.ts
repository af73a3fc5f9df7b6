import { callRange, failure, onDesktop } from "../call";
import { block } from "./design-tables";

const _ = null;
const LIFT = { mass: 500, stroke: 700, "stroke time": 12, length: 1000, mounting: "Euler 2", "duty cycle": 0.15 };
const table = (design) => callRange("TR.CHECK", "87 30 005", design);

test.each([
  [
    "German labels",
    [
      ["MASSE", 500],
      ["Hub", 700],
      ["Hubzeit", 12],
      ["Länge", 1000],
      ["Lagerung", "los-los"],
      ["Einschaltdauer", 15],
    ],
  ],
  [
    "units in the labels",
    [
      ["Mass [t]", 0.5],
      ["Stroke in cm", 70],
      ["Stroke time (min)", 0.2],
      ["Length [m]:", 1],
      ["Mounting", 2],
      ["Duty cycle [%]", 15],
    ],
  ],
  [
    "headings, blanks and a column of units",
    [
      ["Label", "Value", "Unit"],
      ["Load", _, _],
      ["mass", "0,5 t", "kg"],
      [_, _, _],
      ["stroke", 0.7, "m"],
      ["stroke time", 12, "s"],
      ["length", "1.000", "mm"],
      ["mounting", 2, "guided nut"],
      ["duty cycle", 0.15, "%"],
      ["buckling safety", _, "-"],
    ],
  ],
])("a design with %s gives the same check", (_name, design) => {
  expect(table(design)).toEqual(table(block(LIFT)));
  expect(table(onDesktop(design))).toEqual(table(block(LIFT)));
});

test.each([
  [[["bucklng safety", 6]], /row 7: "bucklng safety" .*nearest is "buckling safety"/],
  [[["life hours", 6000]], /"life hours" is not a label of this function/],
  [[["Länge", 900]], /row 7 \(length\): it repeats row 4/],
  [[[_, 6]], /row 7: 6 has no label/],
  [[["force", 100]], /force and mass/],
  [[["feed", 20]], /feed is 20 .*58.333/],
  [[["speed", 20]], /speed and a feed/],
  [[["buckling safety", 0.5]], /at least 1/],
  [[["buckling length [kg]", 5]], /unit of a force/],
  [[["buckling length [m]", 5, "mm"]], /two units/],
  [[["buckling length", _, 500]], /column of units/],
  [[["hand", "both"]], /one hand/],
])("the extra row %j is refused", (rows, message) => {
  const design = [...block(LIFT), ...rows].map(([label, value, unit = _]) => [label, value, unit]);
  expect(failure("TR.CHECK", "87 30 005", design)).toMatch(message);
  expect(failure("TR.SELECT", design)).toMatch(/^#VALUE! design/);
});

test.each([
  [{ length: 1000 }, undefined, /load is missing/],
  [{ force: 1000 }, [[1000, 100, 1]], /spectrum too/],
  [{ feed: 10 }, [[1000, 100, 1]], /so has the spectrum/],
  [{ force: 1000, "stroke time": 5 }, undefined, /needs a stroke/],
  [{ force: 1000, stroke: 2000, length: 1000 }, undefined, /does not fit/],
  [{ length: 1000 }, [[1000, 100, 1]], /one lead only/],
  [{ force: 1000, maker: "ATLANTA, Kamerer" }, undefined, /^#N\/A .*"Kamerer".*Kammerer/],
  [{ force: 1000, maker: "ATLANTA", lead: 7 }, undefined, /^#N\/A .*instead of 7/],
  [{ force: 1000, lubrication: "dry" }, undefined, /must not run dry/],
])("%j with the spectrum %j is refused", (labels, spectrum, message) => {
  expect(failure("BALLSCREW.SELECT", block(labels), spectrum)).toMatch(message);
});
