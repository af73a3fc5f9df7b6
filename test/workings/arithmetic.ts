/** Evaluates rendered equations, with its own table of units and none of the renderers' code. */
import { runInNewContext } from "node:vm";
import { SaxesParser } from "saxes";

// Base units of odd sizes: an equation whose dimensions disagree then misses its result.
const [m, kg, s, A, K] = [1.7, 0.37, 2.3, 0.61, 1.3];
const N = (kg * m) / s ** 2;
const W = (N * m) / s;
const [inch, lb] = [0.0254 * m, 0.45359237 * kg];
const lbf = 4.4482216152605 * N;
const SIZES = {
  ...{ m, mm: m / 1e3, cm: m / 100, µm: m / 1e6, km: 1e3 * m, in: inch, ft: 12 * inch, mi: 63360 * inch },
  ...{ kg, g: kg / 1e3, lb, s, min: 60 * s, h: 3600 * s, Hz: 1 / s, rad: 1, "°": Math.PI / 180, "%": 0.01, 1: 1 },
  ...{ N, kN: 1e3 * N, lbf, psi: lbf / inch ** 2, W, kW: 1e3 * W, hp: 745.6998715822702 * W, J: N * m },
  ...{ A, V: W / A, Ω: W / A ** 2, mH: (W * s) / A ** 2 / 1e3, K, "°C": K },
};
const MATH = {
  ...Object.fromEntries(Object.getOwnPropertyNames(Math).map((name) => [name, Math[name]])),
  ln: Math.log,
};

const NAME = `(?:${Object.keys(SIZES)
  .filter((name) => name !== "1")
  .sort((one, other) => other.length - one.length)
  .join("|")})(?![a-zA-Z(])(?:⁻?[¹²³⁴])?`;
const QUANTITY = new RegExp(`(\\d+(?:\\.\\d+)?(?:e[-+]\\d+)?) ?((?:(?<= )1/)?${NAME}(?:[·/]${NAME})*)`, "g");

const powerOf = (raised) => Number(raised.normalize("NFKC").replace("−", "-"));

function sizeOf(unit) {
  return [...`·${unit}`.matchAll(/([·/])([^·/⁻¹²³⁴]+)([⁻¹²³⁴]*)/g)].reduce(
    (size, [, sign, name, raised]) => size * SIZES[name] ** ((raised ? powerOf(raised) : 1) * (sign === "/" ? -1 : 1)),
    1,
  );
}

/** The value of a line of figures with units, such as "2·(3 mm)²". */
export function evaluateText(text) {
  const code = text
    .replace(QUANTITY, (_, digits, unit) => `(${digits}*${sizeOf(unit)})`)
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (raised) => `**(${powerOf(raised)})`)
    .replace(
      /[−·^;π√∛]/g,
      (sign) => ({ "−": "-", "·": "*", "^": "**", ";": ",", π: "PI", "√": "sqrt", "∛": "cbrt" })[sign],
    );
  return runInNewContext(code, MATH);
}

/** MathML as such a line. */
export function linearised(markup) {
  const open = [[]];
  const parser = new SaxesParser();
  parser.on("opentag", () => open.push([]));
  parser.on("text", (text) => open.at(-1).push(text.replace("\u202f", " ")));
  parser.on("closetag", ({ name }) => {
    const parts = open.pop();
    const [first, second] = parts;
    const forms = {
      mfrac: `((${first}) / (${second}))`,
      msup: `${first}^(${second})`,
      msqrt: `√(${parts.join("")})`,
      mroot: `(${first})^(1 / ${second})`,
      mrow: first === "|" ? `abs(${second})` : parts.join(""),
    };
    open.at(-1).push(forms[name] ?? parts.join(""));
  });
  parser.write(markup).close();
  return open[0].join("").replace(/(?<=\d)·10\^\((−?)(\d+)\)/g, (_, minus, power) => `e${minus ? "-" : "+"}${power}`);
}
