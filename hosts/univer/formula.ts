import { arrayAt, bracketed, isReference, textOf, tokensOf, tokenTypes } from "../../files/formula-tokens";

/** The most arguments that HSTACK and VSTACK take. */
const MOST_ARGUMENTS = 255;

/** Univer misreads an array constant after an operator, even in brackets. The first "=" is no operator. */
const AFTER_OPERATOR = /(?:[-+*/^&<>]|[^\s]\s*=)[\s(]*$/;

/** Rewrites what Excel accepts and Univer misreads. A formula without such parts comes back unchanged. */
export function toUniverFormula(formula: string): string {
  if (!/[{#@]|-\s*"/.test(formula)) return formula;
  const tokens = tokensOf(formula);
  let rewritten = "";
  for (let at = 0; at < tokens.length; at++) {
    const { type, value } = tokens[at];
    const array = value === "{" ? arrayAt(tokens, at) : undefined;
    if (array && array.close < tokens.length && (AFTER_OPERATOR.test(rewritten) || array.rows.flat().some(misleads))) {
      const rows = array.rows.map((row) => stack("HSTACK", row));
      rewritten += stack("VSTACK", rows);
      at = array.close;
    } else if (type === tokenTypes.STRING && /-\s*$/.test(rewritten)) {
      rewritten += `(${value})`;
    } else if (isReference(tokens[at]) && tokens[at + 1]?.value === "#") {
      rewritten += `ANCHORARRAY(${value})`;
      at++;
    } else rewritten += type === tokenTypes.REF_STRUCT ? withThisRow(value) : value;
  }
  return rewritten;
}

/** A formula of the grid with A1# as it was typed. */
export function withSpillSigns(formula: string): string {
  const tokens = tokensOf(formula);
  const at = tokens.findIndex(({ type, value }) => type === tokenTypes.FUNCTION && value === "ANCHORARRAY");
  if (at < 0) return formula;
  const { parts, close } = bracketed(tokens, at + 1);
  return `${textOf(tokens.slice(0, at))}${textOf(parts[0])}#${withSpillSigns(textOf(tokens.slice(close + 1)))}`;
}

/** Univer splits an array constant at every comma and semicolon, even inside text, but reads arguments properly. */
function misleads(cell: string): boolean {
  return cell.startsWith('"') && /[,;{}"\r\n]/.test(cell.slice(1, -1));
}

function withThisRow(reference: string): string {
  return reference.replace(/\[@(.*)\]$/s, (_, columns: string) => {
    if (columns === "") return "[#This Row]";
    return `[[#This Row],${columns.startsWith("[") ? columns : `[${columns}]`}]`;
  });
}

function stack(name: string, items: string[]): string {
  if (items.length === 1) return items[0];
  if (items.length <= MOST_ARGUMENTS) return `${name}(${items.join(",")})`;
  const half = Math.ceil(items.length / 2);
  return stack(name, [stack(name, items.slice(0, half)), stack(name, items.slice(half))]);
}
