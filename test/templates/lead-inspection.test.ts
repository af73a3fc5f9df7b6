import { leadInspectionTemplate as template } from "../../templates/lead-inspection";
import { calculateTemplate } from "./calculate";

const { verdict, best_class, tolerance_class, compensation, measurements } = template.names;
const header = Number(/\d+/.exec(measurements)[0]);
const result = (entries, ...more) => calculateTemplate(template, entries, [verdict, best_class, ...more]);

test("Kammerer's protocol meets class 5, and its last point is 28 µm short", async () => {
  expect(await result({}, `D${header + 16}`, `D${header + 17}`)).toEqual(["OK", 5, expect.closeTo(-28, 6), ""]);
});

test("class 3 fails, and is open once the drift was ordered as compensation", async () => {
  expect(await result({ [tolerance_class]: [3] })).toEqual(["FAIL", 5]);
  expect(await result({ [tolerance_class]: [3], [compensation]: [-30] })).toEqual(["OPEN", 5]);
});

test("a half-filled row gives no verdict", async () => {
  expect(await result({ [`B${header + 17}`]: [1600] })).toEqual(["ERROR", ""]);
});
