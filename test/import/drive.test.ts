import { readFileSync } from "node:fs";
import path from "node:path";
import { importSpectrum } from "../../files/spectrum/import";
import { previewSpectrum } from "../../files/spectrum/preview";
import { openTable, openText } from "../../files/table";

const sample = (name) => openTable(readFileSync(path.join(__dirname, "../inputs/traces", name)), name);
const read = (file, drive?) => importSpectrum(file, { layout: { ...previewSpectrum(file).layout, drive } });

const SCREW = { lead: "10", efficiency: "0.9" };
// 1 N·m on a lead of 10 mm while the motor drives
const FORCE = 200 * Math.PI * 0.9;
// 2 turns at 4 N·m, 16 at 1 N·m, and 2 braking at 2 N·m with η′ = 8/9
const MEAN_LOAD = Math.cbrt((2 * (4 * FORCE) ** 3 + 16 * FORCE ** 3 + 2 * (450 * Math.PI) ** 3) / 20);

test.each([
  ["drive-torque-trace.csv", SCREW],
  ["twincat-scope.csv", SCREW],
  ["cnc-axis-log.csv", { ...SCREW, "torque constant": "0.5", "sample time": "50 ms" }],
])("%s gives the spectrum of the same cycle", async (name, drive) => {
  const { after } = await read(sample(name), drive);
  expect(after.meanLoad).toBeCloseTo(MEAN_LOAD, 3);
  expect(after.meanSpeed).toBeCloseTo(600, 3);
});

test("a torque in % takes the rated torque, and a gear multiplies it", async () => {
  const file = openText("Time [s];Speed [rpm];Torque [%]\n0;0;0\n1;600;50\n2;0;0");
  await expect(read(file, SCREW)).rejects.toThrow("rated torque");
  const { after } = await read(file, { ...SCREW, "rated torque": "4", "gear ratio": "3" });
  expect(after.meanLoad).toBeCloseTo(6 * FORCE, 6);
  expect(after.meanSpeed).toBeCloseTo(100, 6);
});

test("a faulty entry is named", async () => {
  await expect(read(sample("drive-torque-trace.csv"), { ...SCREW, lead: "5 kg" })).rejects.toThrow(/^lead/);
});

test.each([1000, 5000])("%i samples of torque are reduced", async (count) => {
  const rows = Array.from({ length: count + 1 }, (_, index) => `${index},600,${1 + (index % 2)}`);
  const { after, reduced } = await read(openText(["Time [ms],Speed [rpm],Torque [Nm]", ...rows].join("\n")), SCREW);
  expect([reduced, after.rows <= 50]).toEqual([true, true]);
  expect(after.meanLoad).toBeCloseTo(FORCE * Math.cbrt(4.5), 2);
});

test.each([
  ["Time,Force\n0,100\n1,100\n2,200\n3,0\n", Math.cbrt(10e6 / 3)],
  ["Position,Force\n0,100\n10,200\n40,0\n", Math.cbrt(25e6 / 4)],
  ["Weg,Kraft\n0,100\n10,200\n40,0\n", Math.cbrt(25e6 / 4)],
  ["Time,Position,Force\n0,0,100\n5,10,200\n6,40,0\n", Math.cbrt(25e6 / 4)],
])("the running values of %j stay so on the sheet", async (text, load) => {
  const { before, after } = await read(openText(text));
  expect(before.meanLoad).toBeCloseTo(load, 6);
  expect(after.meanLoad).toBeCloseTo(load, 6);
});

test("a logger's file without a header is not read as force and time", async () => {
  await expect(read(sample("loadcell-no-header.csv"))).rejects.toThrow("no header");
});
