import { MA, rowsOf, rowsUnder, SJ } from "../jack/jack-figures";

test.each([
  ["Duty cycle", { temperature: 25 }, "OK"],
  ["Duty cycle", { temperature: 26 }, "OPEN"],
  ["Overall", { "side load": 0 }, "OK"],
  ["Side load", { "side load": 1 }, "FAIL"],
  ["Overall", { "over people": "no" }, "OK"],
  ["Overall", { "over people": "yes" }, "OPEN"],
  // 25 kN take about 1.33 of 3.8 kW, so the edge lies near 28 600 hours.
  ["Input power", { "life km": undefined, "life hours": 27000 }, "OK"],
  ["Input power", { "life km": undefined, "life hours": 30000 }, "OPEN"],
])("%s with %j is %s", (row, labels, verdict) => {
  expect(rowsOf(MA, labels)[row].Verdict).toBe(verdict);
});

test("a fixed-fixed screw earns no more than Euler's case III", () => {
  const limit = (mounting) => rowsOf(MA, { length: 1500, mounting }).Buckling.Limit;
  expect(limit(4)).toBe(limit(3));
});

test.each([
  [419, "OK"],
  [421, "FAIL"],
])("an SJ jack that runs %d s at a time is %s", (time, verdict) => {
  const spectrum = [
    ["force", "feed", "time"],
    [5000, 1, time],
    [0, 0, 7200],
  ];
  expect(rowsUnder(spectrum, {}, SJ)["Duty cycle"].Verdict).toBe(verdict);
});
