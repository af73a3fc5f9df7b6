import { readFileSync } from "node:fs";
import path from "node:path";
import { withNumbers } from "../../files/numbers";
import { allRows, openTable, openText } from "../../files/table";

const filled = (file) => withNumbers(allRows(file)).table.filter((row) => row.some((cell) => cell !== null));
const sample = (name) => openTable(readFileSync(path.join(__dirname, "../inputs", name)), name);
const rowsOf = (...lines) => filled(openText(lines.join("\n")));
const joined = (...lines) => rowsOf(...lines).map((row) => row.join("|"));

test("TwinCAT Scope gives one time column, and rows keep their numbers", () => {
  const file = sample("traces/twincat-scope.csv");
  const rows = filled(file);
  expect(rows[0]).toEqual(["Timestamp [ms]", "ActVelo [mm/s]", "ActTorque [Nm]"]);
  expect([rows[2], rows.at(-1), rows.length]).toEqual([[50, 75, 4], [2000, 0, 0], 42]);
  expect(allRows(file)[17]).toEqual(["0", "25", "4,0"]);
});

test("a scaled channel does not pass for its unit, and Windows' times count from the start", () => {
  const block = ["Name;M", "SampleTime[ms];2", "ScaleFactor;0,1", "Unit;Nm"];
  expect(joined(...block, "133000000000000001;5", "133000000000020001;6")).toEqual([
    "Timestamp [ms]|M [scaled Nm]",
    "0e0 ms|5",
    "2e0 ms|6",
  ]);
});

test("channels of different rates hold their values", () => {
  expect(joined("Time;Speed;Time;Torque", "s;rpm;s;Nm", "0;10;0;1", "1;20;2;2", "2;30;;", "3;40;;")).toEqual([
    "Timestamp [s]|Speed [rpm]|Torque [Nm]",
    "0|10|1",
    "1|20|1",
    "2|30|2",
    "3|40|2",
  ]);
});

test("time columns are known by their unit, and steps do not become timestamps", () => {
  const rows = ["0;10;0;1", "5;20;5;2", "10;30;10;3"];
  expect(joined("X [ms];Speed;X [ms];Torque", ...rows)[0]).toBe("Timestamp [ms]|Speed|Torque");
  expect(joined("t1;F1;t2;F2", "2;10;2;1", "5;20;5;2")[0]).toBe("t1|F1|t2|F2");
});

test("a block of settings is emptied, and a table above another is not", () => {
  expect(filled(sample("traces/instron-bluehill.csv"))[0]).toEqual(["Time", "Extension", "Load"]);
  expect(rowsOf("Phase;F;t", "Lift;500;2", "No;F;t", "1;600;3")).toHaveLength(4);
});

test("ids keep their leading zeros", () => {
  expect(filled(sample("catalogs/motors-vendor-table.csv"))[2][0]).toBe("061302");
});

test.each([
  [
    ["0 0.5 0.25", "  50   49.5\t50.5  # checked"],
    ["0|0.5|0.25", "50|49.5|50.5"],
  ],
  [
    ["0,5 100", "1,5 50"],
    ["0.5|100", "1.5|50"],
  ],
  [
    ["# Time [s] Force [N]", "0 500", "1 600"],
    ["Time [s]|Force [N]", "0|500", "1|600"],
  ],
  [
    ["Nominal travel   Actual travel", "0 0", "50 49.5"],
    ["Nominal travel|Actual travel", "0|0", "50|49.5"],
  ],
  [
    ["Phase F t", "Rapid feed 7.5 kN 2", "Cut 9 kN 3"],
    ["Phase|F|t", "Rapid feed|7.5 kN|2", "Cut|9 kN|3"],
  ],
  [
    ["Force", "7 500", "12 000"],
    ["Force", "7500", "12000"],
  ],
  [
    ["F,n,t", "7 500,1 200,25"],
    ["F|n|t", "7500|1200|25"],
  ],
  [
    ["1, 2, 3", "4, 5, 6"],
    ["1|2|3", "4|5|6"],
  ],
])("spaces in %j", (lines, rows) => expect(joined(...lines)).toEqual(rows));

test("spaces that leave the columns in doubt are refused", () => {
  expect(() => rowsOf("0 0 0", "50 50.1", "100 99 98")).toThrow("Line 2 has 2 entries");
  expect(() => rowsOf("0,5 100", "1,5 200")).toThrow("reads two ways");
});
