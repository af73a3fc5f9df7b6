import { callRange } from "../call";
import { HS, MA, SJ } from "./jack-figures";

const MOD_B = "MA 50 BS 40x10 Mod.B RV";
const SMALL = "MA 25 BS 32x10 Mod.A RV";

/** Each code with its field and the gist of what Servomech says of it (sections 1.6, 1.7, 2.14, 3.15 and 3.16). */
const CODES = [
  [MA, "MA", "Series", /worm.*continuous/i],
  [SJ, "SJ", "Series", /worm.*medium/i],
  [HS, "HS", "Series", /bevel/i],
  [MA, "50", "Size", / 50 kN/],
  [MA, "BS 40x10", "Screw", /40 mm.*lead of 10 mm/],
  [MA, "Mod.A", "Model", /screw travels/],
  [SJ, "Mod.B", "Model", /nut travels/],
  [`${MA} C300`, "C300", "Stroke", /^300 mm$/],
  [`${MA} Vers.1`, "Vers.1", "Input", /one side/],
  [`${MA} Vers.2`, "Vers.2", "Input", /both sides/],
  [`${MA} Vers.3`, "Vers.3", "Input", /hollow shaft$/],
  [`${MA} Vers.4`, "Vers.4", "Input", /hollow shaft.*second shaft/],
  [`${MA} Vers.5`, "Vers.5", "Input", /coupling$/],
  [`${MA} Vers.6`, "Vers.6", "Input", /coupling.*second shaft/],
  ["SJ 5 BS 16x5 RV Vers.3 56 B14", "56 B14", "Motor flange", /frame 56, form B14/],
  [`${HS} MF 112 B5`, "112 B5", "Motor flange", /frame 112, form B5/],
  ["HS 200 R2 BS 80x20 MF 160 B5", "160 B5", "Motor flange", /frame 160/],
  [`${MA} U-RH`, "U-RH", "Position", /up, .*right/],
  [`${MA} D-LH`, "D-LH", "Position", /down, .*left/],
  [`${MA} H-RH`, "H-RH", "Position", /horizontal, .*right/],
  [`${SJ} IT 3`, "IT 3", "Class", /whirled.*on request/i],
  [`${SJ} IT 5`, "IT 5", "Class", /whirled/i],
  [`${SJ} IT 7`, "IT 7", "Class", /rolled/i],
  [`${SJ} SFN-D.40.10.5R`, "SFN-D.40.10.5R", "Nut", /DIN 69051/],
  [`${SJ} SFN-S.40.10.5R`, "SFN-S.40.10.5R", "Nut", /cylindrical/],
  [`${MA} C1 Servomotor 2 kW`, "Servomotor 2 kW", "Motor", /not checked/],
  [`${MA} C1 Schneckenradrotations-Ueberwachung`, "Schneckenradrotations-Überwachung", "Wheel monitor", /worm wheel/],
  [`${SJ} C1 CODE`, "FF", "Fixing holes", /blind/i],
  [`${SJ} C1 CODE`, "FP", "Fixing holes", /through.*on request/i],
  ...[
    ["ENC.4", "Encoder", /Hall.* 4 pulses/],
    ["EH 53", "Encoder", /optical.*100 or 500/i],
    ["NF", "Screw end", /End NF /],
    ["N", "Screw end", /End N /],
    ["P", "Screw end", /End P /],
    ["P inox", "Screw end", /P .*stainless/],
    ["TF", "Screw end", /rod end/i],
    ["TF inox", "Screw end", /rod end.*stainless/i],
    ["B", "Bellows", /housing.*screw end/],
    ["MSA Druck", "Safety nut", /compression only/],
    ["MSA Zug", "Safety nut", /tension only/],
    ["SN", "Stop", /running out/],
    ["T", "Protective tube", /covers the screw/i],
    ["G", "Bronze guides", /both sides/],
  ].map((row) => [`${MA} C1 CODE`, ...row]),
  ...[
    ["SC", "Trunnion plate", /far side/],
    ["SC (TF-Seite)", "Trunnion plate", /side of the screw end/],
    ["AR", "Anti-turn", /from turning/],
    ["FCM-NC", "Limit switches", /magnetic.*closed/i],
    ["FCM-NO", "Limit switches", /magnetic.*open/i],
    ["FCP", "Limit switches", /inductive.*closed/i],
    ["FCPR", "Limit switches", /inductive.*adjustable/i],
  ].map((row) => [`${SMALL} C1 G T CODE`, ...row]),
  ...[
    ["N", "Screw end", /End N /],
    ["B1", "Inner bellows", /housing and the nut/],
    ["B2", "Outer bellows", /nut and the screw end/],
    ["SBC Druck", "Safety nut", /compression only/],
    ["SBC Zug", "Safety nut", /tension only/],
    ["SC (Spindel-Seite)", "Trunnion plate", /side of the screw/],
    ["SC (entgegengesetzte Seite vom Spindel)", "Trunnion plate", /far side/],
    ["CB / CA", "Covers", /short.*screw, tall/i],
    ["CA / CA", "Covers", /tall.*both/i],
  ].map((row) => [`${MOD_B} C1 CODE`, ...row]),
  ...[
    ["S", "Input", /^Keyed/],
    ["R", "Input", /^Reinforced/],
    ["MF", "Input", /IEC.*hollow/],
    ["MA", "Input", /servomotor.*hydraulic/],
    ["Ausf. 10", "Gear layout", /away from the nut/],
    ["Ausf. 20", "Gear layout", /side of the nut/],
    ["S 90°", "Shaft at 90°", /^Further keyed.*input speed/],
    ["R 270°", "Shaft at 270°", /reinforced.*input speed/],
    ["Seite A", "Fixing side", /side of the nut/],
    ["Seite B", "Fixing side", /away from the nut/],
    ["Seite C", "Fixing side", /side of the input/],
    ["Seite D", "Fixing side", / 90°/],
    ["Seite E", "Fixing side", /180°/],
    ["Seite F", "Fixing side", /270°/],
  ].map((row) => [`${HS} C1 CODE`, ...row]),
].map(([order, code, ...rest]) => [order.replace("CODE", code), code, ...rest]);

test.each(CODES)("in %s, JACK.OPTIONS explains %s", (order, code, field, meaning) => {
  expect(callRange("JACK.OPTIONS", order)).toContainEqual([field, code, expect.stringMatching(meaning)]);
});

test("a bare jack has no stroke and no defaults", () => {
  expect(callRange("JACK.OPTIONS", HS).map(([field]) => field)).toEqual(["Field", "Series", "Size", "Ratio", "Screw"]);
});
