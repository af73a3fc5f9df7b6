import type { Cell } from "../../../../functions/cells/cell";
import { toLogical, toNumber, toText } from "../coercion";
import { MANY, scalar, VALUE, type Native, type Operand } from "../native";
import { wildcardSource } from "./wildcards";

/** The most characters that a cell of Excel holds. */
const LONGEST = 32_767;

/** Windows-1252 from code 128 to 159. Its other codes are Unicode's. */
const WINDOWS_CHARACTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function toCount(cell: Cell | undefined, least: number): number {
  const number = toNumber(cell);
  if (number < least) throw VALUE;
  return Math.floor(Number(number.toPrecision(15)));
}

function fitting(text: string): Cell {
  return text.length > LONGEST ? VALUE : text;
}

function textsIn(operands: (Operand | undefined)[]): string[] {
  return operands.flatMap((operand) => operand?.cells.flat().map(toText) ?? "");
}

/** An argument that is left empty after its comma is 0 or "", and only one that is not there takes the default. */
function withDefault(most: number, calculate: (...cells: (Cell | undefined)[]) => Cell): Native {
  return scalar(most - 1, most, (...cells) => calculate(...cells.map((cell) => cell ?? null)));
}

function finding(indexOf: (wanted: string, text: string) => number): Native {
  return withDefault(3, (wanted, within, start = 1) => {
    const [part, text, skipped] = [toText(wanted), toText(within), toCount(start, 1) - 1];
    const index = skipped > text.length ? -1 : indexOf(part, text.slice(skipped));
    return index < 0 ? VALUE : skipped + index + 1;
  });
}

function substitute(...[within, old, replacement, instance]: (Cell | undefined)[]): Cell {
  const [text, from, to] = [within, old, replacement].map(toText);
  const which = instance === undefined ? undefined : toCount(instance, 1);
  if (from === "") return text;
  const parts = text.split(from);
  if (which === undefined) return fitting(parts.join(to));
  return which < parts.length ? fitting(parts.slice(0, which).join(from) + to + parts.slice(which).join(from)) : text;
}

export const STRINGS: Record<string, Native> = {
  CONCAT: { least: 1, most: MANY, calculate: (...operands) => [[fitting(textsIn(operands).join(""))]] },
  TEXTJOIN: {
    least: 3,
    most: MANY,
    calculate(delimiter, ignoreEmpty, ...operands) {
      const delimiters = textsIn([delimiter]);
      const all = textsIn(operands);
      const joined = (skips: Cell | undefined = true): Cell => {
        const texts = toLogical(skips) ? all.filter((text) => text !== "") : all;
        return fitting(
          texts.map((text, index) => (index ? delimiters[(index - 1) % delimiters.length] : "") + text).join(""),
        );
      };
      return scalar(1, 1, joined).calculate(ignoreEmpty);
    },
  },
  LEFT: withDefault(2, (text, count = 1) => toText(text).slice(0, toCount(count, 0))),
  RIGHT: withDefault(2, (cell, count = 1) => {
    const text = toText(cell);
    return text.slice(Math.max(0, text.length - toCount(count, 0)));
  }),
  MID: scalar(3, 3, (text, start, count) =>
    toText(text)
      .slice(toCount(start, 1) - 1)
      .slice(0, toCount(count, 0)),
  ),
  LEN: scalar(1, 1, (text) => toText(text).length),
  FIND: finding((wanted, text) => text.indexOf(wanted)),
  SEARCH: finding((wanted, text) => text.search(new RegExp(wildcardSource(wanted), "is"))),
  SUBSTITUTE: withDefault(4, substitute),
  TRIM: scalar(1, 1, (text) => toText(text).split(" ").filter(Boolean).join(" ")),
  // Excel leaves ß and the micro sign as they are.
  UPPER: scalar(1, 1, (text) => toText(text).replace(/[^ßµ]+/g, (part) => part.toUpperCase())),
  LOWER: scalar(1, 1, (text) => toText(text).toLowerCase()),
  EXACT: scalar(2, 2, (one, other) => toText(one) === toText(other)),
  REPT: scalar(2, 2, (cell, times) => {
    const [text, count] = [toText(cell), toCount(times, 0)];
    return text.length * count > LONGEST ? VALUE : text && text.repeat(count);
  }),
  CHAR: scalar(1, 1, (cell) => {
    const code = toCount(cell, 1);
    return code > 255 ? VALUE : (WINDOWS_CHARACTERS[code - 128] ?? String.fromCharCode(code));
  }),
};
