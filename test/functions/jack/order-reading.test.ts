import { call, failure } from "../call";
import { HS, MA, SJ } from "./jack-figures";

const order = (...args) => call("JACK.ORDERCODE", ...args);
const MOD_B = "MA 50 BS 40x10 Mod.B RV";
const SMALL = "MA 25 BS 32x10 Mod.A RV";
const SJ25 = "SJ 25 BS 32x10 Mod.B RV";

test.each([
  [MA, "G-G", "G"],
  [MA, "TG", "G T"],
  [MA, "G - TG", "G T"],
  [MA, "G  -  TG", "G T"],
  [MA, "MSA compression", "MSA Druck"],
  [MA, "MSA tension", "MSA Zug"],
  [MA, "G SC far side", "G SC"],
  [MA, "G SC screw side", "G SC (TF-Seite)"],
  [MA, "G SC(TF-Seite)", "G SC (TF-Seite)"],
  [MA, "G SC far side / T", "G SC T"],
  [MA, "G SC (entgegengesetzte Seite vom TF) / T", "G SC T"],
  [MA, "TF...B", "TF B"],
  [SMALL, "T FCM", "T FCM-NC"],
  [SMALL, "T FCM–NO", "T FCM-NO"],
  [MOD_B, "SBC compression", "SBC Druck"],
  [MOD_B, "SBC tension", "SBC Zug"],
  [MOD_B, "SC screw side", "SC (Spindel-Seite)"],
  [MOD_B, "SC far side", "SC (entgegengesetzte Seite vom Spindel)"],
  [MOD_B, "CB", "CB / CA"],
  [MOD_B, "CA", "CA / CA"],
  [MOD_B, "B 1", "B1"],
  [MOD_B, "B  2", "B2"],
  [MOD_B, "B N", "N B1 B2"],
  [MOD_B, "B,IT7", "IT 7 B1 B2"],
  [HS, "Ausführung 10", "Ausf. 10"],
  [HS, "Ausführung 20", "Ausf. 20"],
  [HS, "Seite  B", "Seite B"],
  [HS, "S 90º", "S 90°"],
])("on %s, %s means %s", (jack, spelling, code) => expect(order(jack, 300, spelling)).toBe(order(jack, 300, code)));

test.each([
  " MA 50 BS 40x10 Mod.A RV",
  "ServomechMA 50 BS 40x10 Mod.A RV",
  "MA50 BS40x10 ModA RV",
  "MA 50 40x10 Model A RV",
  "MA 50 BS (40x10) Mod.A RV",
  "MA50BS(40x10) Mod.A RV",
])("%j starts the same code", (jack) => expect(order(jack, 300)).toBe(`${MA} Vers.1 U-RH C300`));

test("a ratio may stand apart from its R", () => expect(order("HS 50 R 2 BS 40x10", 300)).toBe(order(HS, 300)));

test.each([
  [MA, "MSA /", "C300 MSA /"],
  [MA, "TF MSA /", "C300 TF MSA /"],
  [MA, "MSA Druck T", "C300 MSA Druck / T"],
  [SMALL, "T FCM-NC TF", "C300 TF / T FCM-NC"],
  [SJ25, "SFN-S.32.10.3R", "C300 IT 5 SFN-S.32.10.3R"],
  [MA, "  Servomotor   B  80 B5 56 Nm  ", "C300 Servomotor B 80 B5 56 Nm"],
  ["SJ 300 BS 100x16 RV", "SC screw side", "SC (Spindel-Seite)"],
  ["MA 350 BS 100x16 Mod.A RV", "G SC", "C300 G / G SC"],
])("%s with %j ends in %s", (jack, options, end) => {
  expect(order(jack, 300, options).slice(-end.length)).toBe(end);
});

test("a stroke is 1 to 99999 whole mm", () => {
  for (const stroke of [1, 99999]) expect(order(MA, stroke)).toBe(`${MA} Vers.1 U-RH C${stroke}`);
  for (const code of ["C0", "C100000"]) expect(failure("JACK.OPTIONS", `${MA} ${code}`)).toMatch(/1 to 99999 whole/);
  for (const code of ["C300.5", "C1,500"]) expect(failure("JACK.OPTIONS", `${MA} ${code}`)).toMatch(/is a stroke/);
});

test("a line that only starts with a number is no line of field numbers", () => {
  expect(order(`${MA} Vers.3\n80 B5`, 300)).toBe(`${MA} Vers.3 (80 B5) U-RH C300`);
});

test("neither a temperature nor the fixing side C is a stroke", () => {
  expect(order(`${MA} Vers.1 Motor 40 °C 50 Hz`, 300)).toBe(`${MA} Vers.1 U-RH C300 Motor 40 °C 50 Hz`);
  expect(failure("JACK.ORDERCODE", `${MA} Vers.1 Motor 40 °C 50 Hz`, null)).toMatch(/stroke: it is blank/);
  expect(order(`${HS} S S 180°C300`, null)).toContain("S 180° U Seite B C300");
  for (const side of ["Seite C", "side  C"])
    expect(order(`${HS} MF ${side} 90 B14 C300`, null)).toContain("MF (90 B14) Ausf. 10 U Seite C C300");
});

test.each([
  [MA, "G T G", "G is given twice"],
  [MA, "TF / G T G", "G is given twice"],
  [MA, "G / G T G", "G is given twice"],
  [MA, "G T / T", "T is given twice"],
  [MA, "MSA-X", "Give MSA Druck or MSA Zug."],
  [MA, "XC3", '"XC3" is not an option'],
  [MA, "KIT", '"KIT" is not an option'],
  [MA, "XY", "are NF, P, TF, N, B, G, MSA, SC, SN, T, AR, FCM, FCP, FCPR, ENC.4, EH."],
  [HS, "Vers.2", "Give S, R, MF or MA."],
  [HS, "SC", /"SC" is not offered on HS, only on MA Mod\.A\.$/],
  [HS, "SC-X1", /"SC-X1" is not offered on HS/],
  [SJ, "Servomotor B1", "B1 stands in the motor's data"],
  [SJ, "80 B5", /80 B5 on SJ 50 needs Vers\.3 or Vers\.4, not Vers\.1/],
  ["SJ 400 BS 120x20 RV", "SC far side", "no trunnion plate (SC) for SJ 400"],
  ["SJ 100 BS 50x10 RV", "IT 7", "BS 50x10 is not offered as IT 7. Give IT 5 SFN-D.50.10.5R."],
  ["SJ 100 BS 50x10 RV", "IT 7 SFN-S.50.10.5R", "not offered as IT 7 SFN-S.50.10.5R. Give"],
])("%s refuses %s", (jack, options, message) => {
  expect(failure("JACK.ORDERCODE", jack, 300, options)).toMatch(message);
});
