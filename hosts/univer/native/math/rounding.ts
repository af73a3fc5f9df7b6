import { DIV0, NUM, scalar, type Native } from "../native";
import { asShown, DIGITS, shifted } from "./decimal";
import { divide, numeric, toStrictNumber } from "./numeric";

type ToWhole = (number: number) => number;

const nearest: ToWhole = (number) => Math.sign(number) * Math.round(Math.abs(number));
const awayFromZero: ToWhole = (number) => Math.sign(number) * Math.ceil(Math.abs(number));

/** No number has a digit further than this from the decimal point. */
const MOST_PLACES = 330;

function toPlaces(toWhole: ToWhole): (number: number, places?: number) => number {
  return (number, wanted = 0) => {
    const places = Math.max(-MOST_PLACES, Math.min(MOST_PLACES, Math.trunc(wanted)));
    const scaled = shifted(asShown(number), places);
    return Math.abs(scaled) >= 10 ** DIGITS ? asShown(number) : shifted(toWhole(scaled), -places);
  };
}

function toMultiple(toWhole: ToWhole, number: number, step: number): number {
  return step === 0 ? 0 : toWhole(asShown(number / step)) * step;
}

function ceiling(number: number, step: number): number {
  if (number > 0 && step < 0) throw NUM;
  return toMultiple(Math.ceil, number, step);
}

function floor(number: number, step: number): number {
  if (number > 0 && step < 0) throw NUM;
  if (number !== 0 && step === 0) throw DIV0;
  return toMultiple(Math.floor, number, step);
}

/** The .MATH and .PRECISE forms ignore the step's sign. With a mode, a negative number rounds as its magnitude does. */
function toUnsignedStep(most: number, toWhole: ToWhole): Native {
  const round = numeric(1, most, (number, step = 1, mode = 0) =>
    toMultiple(toWhole, number, mode !== 0 && number < 0 ? -Math.abs(step) : Math.abs(step)),
  );
  return {
    ...round,
    calculate: (number, step = { cells: [[1]], isReference: false }, mode) => round.calculate(number, step, mode),
  };
}

/** It works on the binary quotient: Microsoft documents MROUND(6.05, 0.1) as 6.0 and MROUND(7.05, 0.1) as 7.1. */
function nearestMultiple(number: number, step: number): number {
  if (Math.sign(number) * Math.sign(step) < 0) throw NUM;
  return step === 0 ? 0 : nearest(number / step) * step;
}

function odd(number: number): number {
  const magnitude = toMultiple(Math.ceil, Math.ceil(asShown(Math.abs(number))) + 1, 2) - 1;
  return number < 0 ? -magnitude : magnitude;
}

/** From this quotient on, Excel's MOD gives #NUM!. */
const QUOTIENT_LIMIT = 1_125_900_000_000;

/** It has the sign of the divisor. */
function remainder(number: number, divisor: number): number {
  if (Math.abs(divide(number, divisor)) >= QUOTIENT_LIMIT) throw NUM;
  const rest = number % divisor;
  return Math.sign(rest) === -Math.sign(divisor) ? rest + divisor : rest;
}

function strict(calculate: (number: number, divisor: number) => number): Native {
  return scalar(2, 2, (number, divisor) => calculate(toStrictNumber(number), toStrictNumber(divisor)) + 0);
}

export const ROUNDING: Record<string, Native> = {
  ROUND: numeric(2, 2, toPlaces(nearest)),
  ROUNDUP: numeric(2, 2, toPlaces(awayFromZero)),
  ROUNDDOWN: numeric(2, 2, toPlaces(Math.trunc)),
  TRUNC: numeric(1, 2, toPlaces(Math.trunc)),
  INT: numeric(1, 1, (number) => Math.floor(asShown(number))),
  MROUND: strict(nearestMultiple),
  CEILING: numeric(2, 2, ceiling),
  "CEILING.MATH": toUnsignedStep(3, Math.ceil),
  "CEILING.PRECISE": toUnsignedStep(2, Math.ceil),
  "ISO.CEILING": toUnsignedStep(2, Math.ceil),
  FLOOR: numeric(2, 2, floor),
  "FLOOR.MATH": toUnsignedStep(3, Math.floor),
  "FLOOR.PRECISE": toUnsignedStep(2, Math.floor),
  EVEN: numeric(1, 1, (number) => toMultiple(awayFromZero, number, 2)),
  ODD: numeric(1, 1, odd),
  MOD: numeric(2, 2, remainder),
  QUOTIENT: strict((number, divisor) => Math.trunc(divide(number, divisor))),
};
