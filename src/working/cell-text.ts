import { joined, message, present } from "../messages/message";
import { write, writeNumber, type Style } from "../messages/write";
import { putIn, quantityOf, sidesOf, WORD } from "./notation";
import { isEquation, type Equation, type Working } from "./working";

/** (28.9 mm)⁴, x / (5 N/mm²) and 2·(−3 N) would read otherwise without their brackets. */
function needsBrackets(written: string, before: string, after: string): boolean {
  if (/^[⁰¹²³⁴-⁹^]/.test(after)) return !/^[\d.,]+$/.test(written);
  if (written.startsWith("-")) return /[+−·/]\s*$/.test(before);
  return /\/\s*$/.test(before) && /[/·]/.test(written);
}

function writeSide(equation: Equation, style: Style, withNumbers: boolean): string {
  // A comma between arguments would read as a German decimal mark.
  const expression = sidesOf(equation)[1].replaceAll(",", ";");
  return expression.replace(WORD, (word, symbol: string | undefined, _, at: number) => {
    if (symbol === undefined) return writeNumber(Number(word), { ...style, digits: word.length });
    const given = withNumbers && putIn(equation, symbol);
    if (!given) return word;
    const written = write(given, style);
    return needsBrackets(written, expression.slice(0, at), expression.slice(at + word.length))
      ? `(${written})`
      : written;
  });
}

/** Symbols, then numbers, then the result. */
export function equationText(equation: Equation, style: Style): string {
  const [symbol] = sidesOf(equation);
  const result = quantityOf(equation, symbol) ?? "";
  const forms = [
    symbol,
    writeSide(equation, style, false),
    writeSide(equation, style, true),
    write(result, equation.empirical ? { ...style, units: "metric" } : style),
    write(result, style),
  ];
  return [...new Set(forms)].join(" = ");
}

/** A working on one line, for a cell. */
export function workingText({ steps, assumed = [] }: Working, style: Style): string {
  const lines = present(steps).map((step) => {
    if (!isEquation(step)) return write(step, style);
    return `${step.caption === undefined ? "" : `${write(step.caption, style)}: `}${equationText(step, style)}.`;
  });
  const defaults = joined(assumed, "; ");
  if (defaults.items.length > 0) lines.push(write(message("check.assumed", { defaults }), style));
  return lines.join(" ");
}
