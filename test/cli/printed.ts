/** Holds a result to a printed figure, within half a unit of its last digit. */
export function expectAsPrinted(result: unknown, printed: string): void {
  const [digits, exponent = "0"] = printed.toLowerCase().split("e");
  const halfUnit = 0.5 * 10 ** (Number(exponent) - (digits.split(".")[1] ?? "").length);
  expect(result).toEqual(expect.any(Number));
  expect(result).toBeGreaterThanOrEqual(Number(printed) - halfUnit);
  expect(result).toBeLessThanOrEqual(Number(printed) + halfUnit);
}
