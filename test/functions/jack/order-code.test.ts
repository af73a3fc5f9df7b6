import fc from "fast-check";
import { allJacks, findJack } from "../../../src/jack/jacks";
import { iecFlanges } from "../../../src/jack/motor-flanges";
import { call, callRange, failure, onDesktop } from "../call";

const order = (...args) => call("JACK.ORDERCODE", ...args);
const A25 = "MA 25 BS 32x10 Mod.A RV";
const A50 = "MA 50 BS 40x10 Mod.A RL";
const B50 = "MA 50 BS 40x10 Mod.B RL";
const SJ50 = "SJ 50 BS 40x10 Mod.B RL";
const HS50 = "HS 50 R2 BS 40x10";
const MOTOR = "Brems-Drehstrommotor\t0.75 kW\t4 polig\t230/400 V\t50 Hz\tIP 55\tIsolationsklasse F";

/** Servomech's four examples, sections 2.15 and 3.16, with their spacing. */
const PRINTED = [
  [A50, "MA\t50\tBS 40 × 10\tMod.A\tRL", "Vers. 3 (80 B5)\tU-RH", "TF\tB\tG\tMSA\t/\tG\tSC\tT\tAR\tFCP"],
  [B50, "MA\t50\tBS 40 x 10\tMod.B\tRL", "Vers. 3 (80 B5)\tU-RH", "IT 5\tSFN-D.40.10.5R\tN\tB2\tB1\tCB / CA"],
  [SJ50, "SJ\t50\tBS 40 × 10\tMod.B\tRL", "Vers. 3 (80 B5)\tU-RH\tFF", "IT 5\tSFN-D.40.10.5R\tN B2 B1"],
  [HS50, "HS\t50\tR2\tBS 40 × 10", "S\tAusf. 10\tS 180°\tU\tSeite B", "IT 5\tSFN-D.40.10.5R\tN B2 B1"],
];
const tidy = (text) =>
  text
    .replace(/\s+/g, " ")
    .replace(/ [x×] /, "x")
    .replace("Vers. ", "Vers.");

describe.each(PRINTED)("the printed code of %s", (jack, head, gear, accessories) => {
  const pasted = `${head}\t${gear}\tC300\t${accessories}`;
  const code = tidy(pasted);

  test("is built from its options, and round-trips", () => {
    expect(order(jack, 300, `${gear} ${accessories}`)).toBe(code);
    for (const text of [pasted, code, code.toLowerCase(), `Servomech ${code}`, code.replaceAll(" ", "\u00a0")])
      expect(order(text, null)).toBe(code);
  });

  test("keeps its motor data, and drops the field numbers and dots of the page", () => {
    const page = `${head}\t${gear}\r\n1\t2\t3\t4\r\nC300\t${accessories}\n...\n10\n${MOTOR}`;
    expect(order(page, null)).toBe(`${code} ${tidy(MOTOR)}`);
  });

  test("stands for its jack in other functions", () => {
    for (const text of [pasted, `${code} ${tidy(MOTOR)}`])
      expect(call("JACK.SPEED", text, 1500)).toBe(call("JACK.SPEED", jack, 1500));
  });
});

test.each([
  [A50, undefined, "Vers.1 U-RH C300"],
  [B50, "IT7", "Vers.1 U-RH C300 IT 7 SFN-D.40.10.5R CB / CA"],
  [SJ50, "IT 3, SFN-S.40.10.5R, B", "Vers.1 U-RH FF C300 IT 3 SFN-S.40.10.5R B2 B1"],
  [HS50, "IT 5", "S Ausf. 10 U Seite B C300 IT 5 SFN-D.40.10.5R"],
  [HS50, "IT 5 R 270 MF 90 B14 side A S 90°", "MF (90 B14) Ausf. 10 S 90° R 270° U Seite A C300 IT 5 SFN-D.40.10.5R"],
  [B50, "CA - CA B₁ IT 5", "Vers.1 U-RH C300 IT 5 SFN-D.40.10.5R B1 CA / CA"],
  [A50, "Vers.3 U-RH TF B", "Vers.3 U-RH C300 TF B"],
  [A50, "G-TG FCP-NC SC", "Vers.1 U-RH C300 G / G SC T FCP"],
  [A50, "TF SC G / G", "Vers.1 U-RH C300 TF G SC (TF-Seite) / G"],
  [A50, "P / MSA", "Vers.1 U-RH C300 P / MSA Zug"],
  [A25, "T FCM-NO EH53", "Vers.1 U-RH C300 / T FCM-NO EH 53"],
])("%s with %s", (jack, options, rest) => {
  expect(order(jack, 300, options)).toBe(`${jack} ${rest}`);
});

test("a whole code keeps its options, and new ones replace those of their field", () => {
  const code = `${A50} Vers.3 (80 B5) D-LH C300 TF B`;
  expect(order(code, "0.5 m")).toBe(`${A50} Vers.3 (80 B5) D-LH C500 TF B`);
  expect(order(code, 0, "Vers.2 P T")).toBe(`${A50} Vers.2 D-LH C300 P B / T`);
});

test("a range holds codes, or labels and values", () => {
  const code = `${A50} Vers.3 (80 B5) U-RH C300 TF B / T`;
  const labelled = [
    ["Version", 3],
    ["Motor flange", "80 B5"],
    [null, null],
    ["Screw end:", "TF"],
    ["Bellows", true],
    ["Protective tube", "yes"],
    ["Anti-turn", "no"],
    ["Encoder", null],
  ];
  const codes = ["Vers.3", "80 B5", null, "TF", "B", "T"];
  for (const range of [labelled, onDesktop(labelled), [codes], codes.map((cell) => [cell])])
    expect(order(A50, 300, range)).toBe(code);
});

test.each([
  [A25, "T AR FCM-NC", /not offered with the anti-turn/],
  [A50, "T FCM-NC", /up to size 25/],
  [A50, "TF SC", /needs bronze guides/],
  [A50, "P G SC", /needs the rod end TF/],
  [A50, "AR", /AR is mounted on the protective tube/],
  [A50, "FCP", /Add T/],
  [A50, "MSA", /one direction only/],
  [B50, "SBC", /SBC Druck or SBC Zug/],
  [B50, "SC", /Spindel-Seite/],
  [A50, "TF TF", /TF is given twice/],
  [A50, "TF P", /both fill the field Screw end/],
  [A50, "XY", /"XY" is not an option/],
  [A50, "Vers.7", /Give Vers.1/],
  [A50, "C400", /is a stroke/],
  [A50, "IT 5", /built in/],
  [A50, "TF / T / AR", /two slashes/],
  [A50, "Servomotor AR", /AR stands in the motor's data/],
  [B50, "TF", /only on MA Mod.A/],
  [B50, "FF", /only on SJ/],
  [HS50, "monitor", /not offered on HS/],
  [HS50, "U-RH", /Give U, D or H/],
  [HS50, "SC far side", /not offered on HS/],
  [B50, "SFN-D.32.10.5R", /Give SFN-D.40.10.5R or SFN-S/],
  ["MA 80 BS 50x10 Mod.B RV", "IT 7", /not offered as IT 7/],
  [A50, "Vers.3 (90 B5)", /needs Vers.5 or Vers.6/],
  [A50, "Vers.3 (63 B5)", /no flange 63 B5 for MA 50, only 71 B5/],
  ["MA 350 BS 100x16 Mod.A RV", "Vers.3", /no motor flange for Vers.3/],
  [A50, [["Screw end", "T"]], /Screw end is "T"/],
  [A50, [["Safety nut", true]], /needs a code/],
])("%s refuses %s", (jack, options, message) => {
  expect(failure("JACK.ORDERCODE", jack, 300, options)).toMatch(message);
});

test.each([null, -300, 300.5, 1e9, "far"])("refuses the stroke %s", (stroke) => {
  expect(failure("JACK.ORDERCODE", A50, stroke)).toMatch(/^#VALUE!.*stroke/);
});

test("JACK.OPTIONS reads a code back, adds nothing, and refuses what cannot be ordered", () => {
  const rows = callRange("JACK.OPTIONS", `${A50} U-RH C300 MSA / T`);
  expect(rows.map(([, code]) => code).join("|")).toBe("Code|MA|50|BS 40x10|Mod.A|RL|U-RH|C300|MSA|T");
  expect(rows).toContainEqual(["Ratio", "RL", "28 to 1"]);
  expect(rows).toContainEqual(["Safety nut", "MSA", expect.stringContaining("compression")]);
  expect(failure("JACK.OPTIONS", `${A50} C300 T FCM-NC`)).toMatch(/up to size 25/);
});

test("every jack's plain code names that jack and its nut", () => {
  const read = allJacks().map(({ id }) => findJack(order(id, 500)));
  expect(read.map(({ id, nut }) => [id, nut.id])).toEqual(allJacks().map(({ id, nut }) => [id, nut.id]));
});

function validOptions(jack) {
  const maybe = (...codes) => fc.constantFrom("", ...codes);
  const inputs = iecFlanges(jack).flatMap(({ code, versions }) => versions.map((version) => `${version} (${code})`));
  const worm = [
    maybe("Vers.2", ...inputs),
    maybe("U-LH", "D-RH", "H-RH", "H-LH"),
    maybe("Schneckenradrotations-Überwachung"),
  ];
  const nuts = jack.nuts.map(({ values }) => `IT ${values.Class} ${values["Order code"]}`);
  const turning = [maybe(...nuts), maybe("N"), maybe("B1"), maybe("B2"), maybe("SBC Druck", "SBC Zug")];
  const plate = jack.size === 400 ? [] : [maybe("SC (Spindel-Seite)", "SC (entgegengesetzte Seite vom Spindel)")];
  const travelling = [
    maybe("NF", "P inox", "N G", "TF G SC", "TF inox G SC (TF-Seite)"),
    maybe("B"),
    maybe("MSA Druck", "MSA Zug"),
    maybe("SN", "T", "T AR", "T AR FCP", "T FCPR", ...(jack.size <= 25 ? ["T FCM-NC", "T FCM-NO"] : [])),
  ];
  const bevel = [
    maybe("R", "MA", ...inputs),
    maybe("Ausf. 20"),
    maybe("S 90°", "R 180°"),
    maybe("D", "H"),
    maybe("Seite A", "Seite D"),
  ];
  const own = {
    MA: jack.model === "A" ? [...worm, ...travelling] : [...worm, ...turning, ...plate, maybe("CA / CA")],
    SJ: [...worm, ...turning, ...plate, maybe("FP")],
    HS: [...bevel, ...turning],
  }[jack.series];
  return fc
    .tuple(...own, maybe("ENC.4", "EH 53"))
    .chain((codes) => fc.shuffledSubarray(codes, { minLength: codes.length }));
}

test("random valid codes hold every option, round-trip and name their jack", () => {
  const orders = fc.constantFrom(...allJacks()).chain((jack) => fc.tuple(fc.constant(jack.id), validOptions(jack)));
  fc.assert(
    fc.property(orders, fc.integer({ min: 1, max: 6000 }), ([id, options], stroke) => {
      const code = order(id, stroke, options.join(" "));
      expect(code.split(" ")).toEqual(
        expect.arrayContaining([`C${stroke}`, ...(options.join(" ").match(/\S+/g) ?? [])]),
      );
      expect(order(code, null)).toBe(code);
      expect(call("JACK.SPEED", code, 1000)).toBe(call("JACK.SPEED", id, 1000));
      const { nut, model } = findJack(code);
      if (model === "B") expect(code).toContain(`IT ${nut.values.Class} ${nut.values["Order code"]}`);
    }),
    { seed: 6, numRuns: 400 },
  );
});
