import { choice, readMaterial, readMounting } from "../../../functions/cells/design/choices";
import { fieldsByName, findLabel } from "../../../functions/cells/design/find-label";
import { JACK_LABELS } from "../../../functions/cells/design/jack-labels";
import { BALL_LABELS, CARRIAGE_LABELS, SLIDING_LABELS } from "../../../functions/cells/design/labels";
import { MOTOR_LABELS } from "../../../functions/cells/design/motor-labels";
import { readDesign } from "../../../functions/cells/design/read";
import { TRACE_LABELS } from "../../../functions/cells/design/trace-labels";
import { callRange, failure } from "../call";
import { block } from "./design-tables";

const SETS = { SLIDING_LABELS, BALL_LABELS, JACK_LABELS, MOTOR_LABELS, CARRIAGE_LABELS, TRACE_LABELS };

describe("no two synonyms collide", () => {
  // Every mounting, material and other choice is built by choice(), so none that collides can even be loaded.
  test("among the spellings of a choice", () => {
    expect(() => choice({ one: ["Fest-Los"], other: ["fest/los"] })).toThrow(/both one and other/);
    expect(() => choice({ one: [], other: ["ONE"] })).toThrow(/both one and other/);
  });

  test.each(Object.entries(SETS))("among the %s", (_name, labels) => {
    expect(() => fieldsByName(labels)).not.toThrow();
    for (const [field, { names, kind, namesByUnit = [] }] of Object.entries(labels)) {
      for (const name of names) expect([name, findLabel(name, labels).field]).toEqual([name, field]);
      for (const name of namesByUnit) expect([name, findLabel(name, labels, kind.unit).field]).toEqual([name, field]);
    }
  });
});

test.each([
  [["weight", 200], "mass", 200],
  [["Weight", "200 lbs"], "mass", 90.718],
  [["weight", "200 lbf"], "mass", 90.718],
  [["weight [N]", 980.665], "mass", 100],
  [["Gewicht", 9.80665, "kN"], "mass", 1000],
  [["payload", "2 t"], "mass", 2000],
  [["thrust", "2 kN"], "force", 2000],
  [["lead", 5, "TPI"], "lead", 5.08],
  [["lead [in]", "1.125"], "lead", 28.575],
  [["speed", "1200/min"], "speed", 1200],
  [["travel", 800], "stroke", 800],
  [["rpm", 1200], "speed", 1200],
  [["speed", 1200], "speed", 1200],
  [["speed", "100 mm/s"], "feed", 100],
  [["Speed [m/min]", 6], "feed", 100],
  [["speed", 60, "ipm"], "feed", 25.4],
  [["max speed", "3000 rpm"], "speed", 3000],
  [["linear speed", 100], "feed", 100],
  [["service life", "5000 km"], "lifeKm", 5000],
  [["service life", 5000], "lifeHours", 5000],
  [["Lagerabstand", 1.2, "m"], "length", 1200],
  [["Axialkraft Fa", 2000], "force", 2000],
  [["Max. axial load", 2000], "force", 2000],
  [["Load (max)", 2, "kN"], "force", 2000],
  [["F [kN]", 2], "force", 2000],
  [["F_max", 2000], "force", 2000],
  [["Traglast [kg]", 200], "force", 1961.33],
  [["Mass m", 200], "mass", 200],
  [["Mass m [t]", 2], "mass", 2000],
  [["Mass t", 2], "mass", 2000],
  [["Length m", 1.2], "length", 1200],
  [["Length L [m]", 1.2], "length", 1200],
  [["Knicklänge Lk", 800], "bucklingLength", 800],
  [["Hub s", 300], "stroke", 300],
  [["v max", 6, "m/min"], "feed", 100],
  [["Speed v", "0.1 m/s"], "feed", 100],
  [["Drehzahl n", 1200], "speed", 1200],
  [["Eilgang", "6 m/min"], "feed", 100],
  [["ED", "20 %/10 min"], "dutyCycle", 0.2],
  [["duty cycle", "40% ED"], "dutyCycle", 0.4],
  [["length", "3 ft 4 in"], "length", 1016],
  [["length", `3'-4 1/2"`], "length", 1028.7],
  [["stroke", "1'002 in"], "stroke", 25_450.8],
  [["min. life", 5000], "lifeHours", 5000],
  [["Life [min]", 60_000], "lifeHours", 1000],
  [["desired life L10 [km]", 50], "lifeKm", 50],
])("the row %j gives the %s", (row, field, value) => {
  expect(readDesign([row], BALL_LABELS)).toEqual({ [field]: expect.closeTo(value, 2) });
});

test.each([
  ["lenght", /nearest is "length"/],
  ["linear sped", /nearest is "linear speed"/],
  ["max speed", /"feed" for mm\/s or "speed" for min⁻¹/],
  ...["height", "pitch", "safety factor", "carriage speed", "colour"].map((name) => [name, /labels include/]),
])("the hint for %s is %s", (name, hint) => {
  expect(() => readDesign([[name, 5]], BALL_LABELS)).toThrow(hint);
});

test.each([
  ...["min force", "Force Fr", "Force Fm", "Load C0", "Length Lk", "max life", "max lead", "max stiffness"],
  // Without a unit, these may be of either of two quantities.
  ...["F", "m", "speed v", "Max. speed", "Speed (max)", "Traglast"],
  `${"max ".repeat(20)}nothing${" max".repeat(20)}`,
])("%s is refused, since its other word may change the meaning", (name) => {
  expect(() => readDesign([[name, 500]], BALL_LABELS)).toThrow(/not a label/);
});

test("a motor's speed without a unit is no feed", () => {
  expect(() => readDesign([["speed", 3000]], MOTOR_LABELS)).toThrow(/"feed" for mm\/s/);
});

test.each([
  ["fixed-pinned", ["BK/BF", "BK12/BF12", "FK 15 + FF 15", "BF12BK12", "fixed-floating", "Fixed - Simple Support"]],
  ["fixed-pinned", ["Festlager/Loslager", "Fest-Los-Lagerung", "Fest- und Loslager", "fixed end, supported end"]],
  ["fixed-fixed", ["BK12/BK12", "both ends fixed", "Festlager-Festlager", "Euler case 4"]],
  ["pinned-pinned", ["simple-simple", "BF/BF", "simply supported", "beidseitig gelenkig"]],
  ["fixed-free", ["FK10/free", "cantilever", "fest-frei"]],
])("%s is also %j", (mounting, spellings) => {
  expect(spellings.map((text) => readMounting(text))).toEqual(spellings.map(() => mounting));
});

test.each(["BK12", "fixed", "FF", "floating-free", "1.0000", 0.1, -1])("%s is no mounting", (text) => {
  expect(() => readMounting(text)).toThrow(/not known/);
});

test.each([
  ["SAE 660", "Rg7"],
  ["2.1090", "Rg7"],
  ["CuSn12-C", "CuSn12"],
  ["Messing", "brass"],
  ["Delrin nut", "POM"],
  ["Nylon 6/6", "plastic"],
  ["phosphor bronze", "bearing bronze"],
])("%s is %s", (text, material) => {
  expect(readMaterial(text)).toBe(material);
});

describe.each([
  ["brass", "Rg7"],
  ["phosphor bronze", "Rg7"],
  ["Delrin", "plastic"],
  ["PEEK", "plastic"],
])("%s borrows from %s", (material, lender) => {
  const rows = (name, force) =>
    callRange(
      "TR.CHECK",
      "Tr24x5",
      block({ force, feed: 5, length: 500, mounting: 3, "nut length": 40, "nut material": name }),
    );
  const pressure = (name, force) => rows(name, force).find(([check]) => check === "Surface pressure");

  test("and is open where that passes", () => {
    expect([rows(lender, 500)[1][5], rows(material, 500)[1][5]]).toEqual(["OK", "OPEN"]);
    expect(pressure(material, 500).slice(1, 3)).toEqual(pressure(lender, 500).slice(1, 3));
    expect(pressure(material, 500)[6]).toContain(lender);
  });

  test("and fails where that fails", () => {
    expect([pressure(lender, 12000)[5], pressure(material, 12000)[5]]).toEqual(["FAIL", "FAIL"]);
  });
});

test("brass gets no speed from the pv limit of a bronze", () => {
  expect(failure("TR.MAXSPEED", "Tr24x5", "brass")).toMatch(/pv limit/);
});
