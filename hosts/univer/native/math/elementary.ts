import { DIV0, NUM, type Native } from "../native";
import { divide, numeric } from "./numeric";

/** Radians. From here on, Excel's trigonometric functions give #NUM!. */
const ANGLE_LIMIT = 2 ** 27;

const ofNumber = (calculate: (number: number) => number): Native => numeric(1, 1, calculate);

/** Excel reduces an angle with π rounded to 64 bits, which is this much too large. It shows near the zeros and poles. */
const EXCESS_OF_PI = 5.01655761266833e-20;

function ofAngle(calculate: (sine: number, cosine: number) => number): Native {
  return ofNumber((angle) => {
    if (Math.abs(angle) >= ANGLE_LIMIT) throw NUM;
    const excess = (Math.round(angle / (Math.PI / 2)) * EXCESS_OF_PI) / 2;
    const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
    return calculate(sine - excess * cosine, cosine + excess * sine);
  });
}

function logarithm(number: number, base = 10): number {
  if (number <= 0 || base <= 0) throw NUM;
  return base === 10 ? Math.log10(number) : divide(Math.log(number), Math.log(base));
}

/** Excel takes x first. */
function angleOf(x: number, y: number): number {
  if (x === 0 && y === 0) throw DIV0;
  return Math.atan2(y + 0, x);
}

function factorial(number: number): number {
  if (number < 0) throw NUM;
  let product = 1;
  for (let factor = 2; factor <= number && product < Infinity; factor++) product *= factor;
  return product;
}

/** Outside its domain a function gives NaN or an infinity, which becomes #NUM!. */
export const ELEMENTARY: Record<string, Native> = {
  ABS: ofNumber(Math.abs),
  SIGN: ofNumber(Math.sign),
  SQRT: ofNumber(Math.sqrt),
  EXP: ofNumber(Math.exp),
  LN: ofNumber(Math.log),
  LOG: numeric(1, 2, logarithm),
  LOG10: ofNumber(Math.log10),
  FACT: ofNumber(factorial),
  DEGREES: ofNumber((radians) => radians * (180 / Math.PI)),
  RADIANS: ofNumber((degrees) => degrees * (Math.PI / 180)),
  SIN: ofAngle((sine) => sine),
  COS: ofAngle((_, cosine) => cosine),
  TAN: ofAngle(divide),
  COT: ofAngle((sine, cosine) => divide(cosine, sine)),
  SEC: ofAngle((_, cosine) => divide(1, cosine)),
  CSC: ofAngle((sine) => divide(1, sine)),
  ASIN: ofNumber(Math.asin),
  ACOS: ofNumber(Math.acos),
  ATAN: ofNumber(Math.atan),
  ACOT: ofNumber((number) => Math.atan2(1, number)),
  ATAN2: numeric(2, 2, angleOf),
  SINH: ofNumber(Math.sinh),
  COSH: ofNumber(Math.cosh),
  TANH: ofNumber(Math.tanh),
  COTH: ofNumber((number) => divide(1, Math.tanh(number))),
  SECH: ofNumber((number) => 1 / Math.cosh(number)),
  CSCH: ofNumber((number) => divide(1, Math.sinh(number))),
  ASINH: ofNumber(Math.asinh),
  ACOSH: ofNumber(Math.acosh),
  ATANH: ofNumber(Math.atanh),
  ACOTH: ofNumber((number) => Math.atanh(1 / number)),
};
