/** Excel rounds a number as it reads with this many digits, so that 1.005 rounds to 1.01 and INT(0.3/0.1) is 3. */
export const DIGITS = 15;

export function asShown(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(DIGITS));
}

/** Moves the decimal point to the right, without the binary error of a multiplication. */
export function shifted(number: number, places: number): number {
  if (!Number.isFinite(number)) return number;
  const [digits, exponent] = number.toExponential().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}
