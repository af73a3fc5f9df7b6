import { CellError } from "../../../functions/cells/cell";
import { callRange, failure, onDesktop } from "../call";

// A straight line of −4 µm per 100 mm over 600 mm: ep is −24 µm. The way back lies 8 µm higher.
const AT = [0, 100, 200, 300, 400, 500, 600];
const out = (at) => 0 - at / 25;
const back = (at) => out(at) + 8;
const actual = (way) => (at) => at + way(at) / 1000;
const same = (at) => at;
const rows = (...columns) =>
  AT.map((at) => columns.map((column) => (column instanceof Function ? column(at) : column)));
const inches = (column) => (at) => column(at) / 25.4;
const OUT_AND_BACK = [...rows(same, out), ...rows(same, back).reverse()];

function inspect(range) {
  const table = callRange("BALLSCREW.INSPECT", range, 5, "P", 0, 10);
  if (table.length === 1) throw new Error(table[0][0].message);
  return Object.fromEntries(
    table.slice(1).map(([name, value, , , , verdict]) => [name, value === "" ? verdict : value]),
  );
}
const refusal = (range) => failure("BALLSCREW.INSPECT", range, 5);
const near = (value) => expect.closeTo(value, 3);
const ONE_WAY = { Overall: "OK", ep: near(-24), vup: near(0), v300: near(0), "Best class": 5 };

test.each([
  ["Sollposition [mm]", "Istposition [mm]", actual(out)],
  ["Soll-Wert", "Ist-Wert", actual(out)],
  ["Commanded position (mm)", "Laser reading (mm)", actual(out)],
  ["Target", "Position", actual(out)],
  ["Position", "Measured", actual(out)],
  ["Position", "Position error", out],
  ["TARGET (MM)", "Error (µm)".toUpperCase(), out],
  ["X (mm)", "X error (um)", out],
  ["Messpunkt [mm]", "Messwert [µm]", out],
  ["Weg in mm", "Positionsabweichung in µm", out],
  ["target_mm", "error_mm", (at) => out(at) / 1000],
  ["Soll", "Ist - Soll [µm]", out],
  ["Nominal", "Actual", (at) => String(actual(out)(at))],
  ["Soll", "Ist", (at) => String(actual(out)(at)).replace(".", ",")],
])("reads %s with %s", (first, second, column) => {
  expect(inspect([[first, second], ...rows(same, column)])).toEqual(ONE_WAY);
});

test.each([
  ["inches", [["Nominal [in]", "Actual [in]"], ...rows(inches(same), inches(actual(out)))]],
  ["inches in the first head", [["Nominal (inch)", "Actual"], ...rows(inches(same), inches(actual(out)))]],
  ["inches in the second head", [["Nominal", "Actual (inch)"], ...rows(inches(same), inches(actual(out)))]],
  ["a row of units", [["Nominal", "Error"], ["in", "µm"], ...rows(inches(same), out)]],
  [
    "extra columns",
    [["Pos", "Soll", "Temperatur [°C]", "Ist", "Zul. Abweichung", "Gerät"], ...rows(1, same, 20.1, actual(out), 23, 7)],
  ],
  [
    "a header block and a footer",
    [["Lead", 10], ["Operator", "QA"], ["Nominal", "Error"], ...rows(same, out), ["Mean", -12]],
  ],
  ["an unused column", onDesktop([["Target", "Forward error", "Reverse error"], ...rows(same, out, null)])],
  ["two runs one way", [...rows(same, out), ...rows(same, out)]],
])("reads %s", (_, range) => {
  expect(inspect(range)).toEqual(ONE_WAY);
});

test.each([
  ["side by side", [["Target (mm)", "Forward error (µm)", "Reverse error (µm)"], ...rows(same, out, back)]],
  [
    "in German",
    [["Sollposition", "Abweichung vorwärts", "Abweichung rückwärts", "Umkehrspiel"], ...rows(same, out, back, 8)],
  ],
  ["by signs", [["Position", "Error (+) [µm]", "Error (-) [µm]", "Mean error"], ...rows(same, out, back, 4)]],
  ["under a merged head", [["Position", "Error [µm]", null], [null, "forward", "reverse"], ...rows(same, out, back)]],
  ["as travels", [["Nominal", "Forward", "Reverse"], ...rows(same, actual(out), actual(back))]],
  ["as LinuxCNC writes them", rows(same, actual(out), actual(back))],
  ["as bare deviations", rows(same, out, back)],
  ["repeated", [["Target", "Fwd 1", "Rev 1", "Fwd 2", "Rev 2"], ...rows(same, out, back, out, back)]],
  ["out and back", OUT_AND_BACK],
  ["out and back, with desktop blanks", onDesktop([...OUT_AND_BACK, [null, null]])],
  ["out and back, turning once", OUT_AND_BACK.filter((_, index) => index !== AT.length)],
  [
    "by a column",
    [
      ["Target", "Direction", "Error"],
      ...AT.flatMap((at) => [
        [at, "+", out(at)],
        [at, "-", back(at)],
      ]),
    ],
  ],
])("reads both directions %s", (_, range) => {
  expect(inspect(range)).toEqual({ ...ONE_WAY, "Reversal error": near(8) });
});

test("a screw that is bad in one direction fails", () => {
  const range = [["Target", "Forward error", "Reverse error"], ...rows(same, out, (at) => -at / 10)];
  expect(inspect(range)).toMatchObject({ Overall: "FAIL", ep: near(-60), "Reversal error": near(36) });
});

describe.each(["n/a", "-", "–", "?", "k. A.", "kaputt", null, new CellError("#N/A"), new CellError("#DIV/0!")])(
  "%j",
  (gap) => {
    test.each([0, 3, 6])("as the reading of point %i names its row", (point) => {
      for (const header of [[], [["Nominal", "Actual"]], [["Position", "Deviation"]]]) {
        const body = rows(same, header[0]?.[1] === "Actual" ? actual(out) : out);
        body[point][1] = gap;
        expect(refusal([...header, ...body])).toContain(`row ${header.length + point + 1} `);
      }
    });
  },
);

test.each([
  [[["Nominal", "Actual"], ["n/a", "n/a"], ...rows(same, actual(out))], /row 2 .*n\/a/],
  [[["Nominal", "Actual"], ...[0, 4, 8, 12].map((at) => [at, at * 0.9998])], /may be inches/],
  [[0, 24, 48, 72, 96, 120].map((at) => [at, at * 0.9998]), /may be inches/],
  [[["Unit: inch", null], ...[0, 50, 100, 150].map((at) => [at, at * 0.9998])], /may be inches/],
  [[["Nominal [in]", "Error"], ...rows(inches(same), out)], /no unit/],
  [[["Position", "Deviation"], ...rows(same, actual(out))], /holds travels/],
  [[["Position", "Deviation [mm]"], ...rows(same, out)], /too large/],
  [[["Position", "Error", "Error after"], ...rows(same, out, back)], /same thing/],
  [
    rows(
      same,
      (at) => out(at) / 1000,
      (at) => back(at) / 1000,
    ),
    /may be mm/,
  ],
])("refuses what reads two ways %#", (range, message) => {
  expect(refusal(range)).toMatch(message);
});
