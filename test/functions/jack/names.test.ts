import { findJack } from "../../../src/jack/jacks";
import { failure } from "../call";
import { MA, rowsOf, SJ } from "./jack-figures";

const SJ25 = "SJ 25 BS 32x10 Mod.B RV";

test.each([
  ["MA 40x10 Mod.A RV", MA],
  ["MA 40 x 10 Mod.A RV", MA],
  ["MA 50 BS 40   x   10 Mod.A RV", MA],
  ["MA 50 40x10 Mod.A RV BS", MA],
  [`${MA} U–RH`, MA],
  [`${MA} C 300`, MA],
  [`${MA} IT7`, MA],
  // Section 2.2: finer classes are made on request.
  [`${MA} IT 5`, MA],
  [`${MA} IT 3`, MA],
])("%s is %s", (text, id) => expect(findJack(text).id).toBe(id));

test.each([
  [`${SJ25} IT7 SFN-D.32.10.4R`, "SFN-D.32.10.4R IT7"],
  [`${SJ25}IT5 SFN-D.32.10.4R`, "SFN-D.32.10.4R IT5"],
  [`${SJ25} IT 5 SFNS.32.10.3R`, "SFN-D.32.10.3R IT5"],
  [`${SJ25} IT 5 SFN-D.32.10.3R/N`, "SFN-D.32.10.3R IT5"],
])("%s has the nut %s", (text, nut) => expect(rowsOf(text).Nut.Value).toBe(`Servomech ${nut}`));

test.each([
  ["MA 60 BS 40x10 Mod.A RV", "MA is not offered with size 60, only"],
  ["MA 80 BS 50x10 Mod.A RV", "jack: MA 80 is not offered with Mod.A, only"],
  ["MA 50 BS 40x10 Mod.A RH", "jack: MA 50 Mod.A is not offered with ratio RH, only with ratio RV, RN or RL."],
  [`MA ${"9".repeat(100)}`, /size 9{20}, only with size 5, 10/],
  [`Two ${MA}`, "is no jack"],
  [`${MA} BS 40x20`, '"BS 40X20" is not understood'],
  [`${MA} RN`, 'Write it as in "MA 50'],
  // The 50 mm screws are whirled only.
  ["MA 100 BS 50x10 Mod.A RV IT 7", "not offered in IT 7, only in IT 3 or 5."],
  [`${MA} IT 10`, "not offered in IT 10, only in IT 3, 5 or 7."],
  [`${SJ} IT 1`, 'BS 40x10 is not offered with "IT1", only'],
  [`${SJ} SFN-D.40.10`, 'not offered with "SFN-D.40.10", only'],
  [`${SJ} IT 5 SFN-D.40.20.3R`, 'not offered with "SFN-D.40.20.3R IT5", only'],
  // Three ratios, with three screws or two models.
  ["MA 50 BS 40x10 Mod.A", /fits 3 jacks: [^;]+; [^;]+; [^;]+ RL\.$/],
  ["MA 50 Mod.A", /fits 9 jacks: ([^;]+; ){3}[^;]+ and 5 more\.$/],
  ["SJ 300", /fits 4 jacks: ([^;]+; ){3}[^;]+ RL\.$/],
])("%s is refused", (text, words) => expect(failure("JACK.SPEED", text, 1000)).toMatch(words));
