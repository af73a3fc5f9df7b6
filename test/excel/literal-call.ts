import type { Argument, Value } from "./runtime";

const text = String.raw`"(?:[^"]|"")*"`;
const literal = String.raw`${text}|[-+]?[\d.]+(?:E[-+]?\d+)?%?|TRUE|FALSE`;
const arrayConstant = String.raw`\{\s*(?:${literal})(?:\s*[,;]\s*(?:${literal}))*\s*\}`;

/** Reads `=NAME(…)` whose arguments are all constants or omitted. Any other formula needs a spreadsheet engine. */
export function readLiteralCall(formula: string): { name: string; args: Argument[] } | undefined {
  const call = /^=([\w.]+)\((.*)\)$/.exec(formula);
  if (!call) return undefined;
  const list = call[2] === "" ? "" : `${call[2]},`;
  const matches = [...list.matchAll(new RegExp(String.raw`\s*(${arrayConstant}|${literal})?\s*,`, "giy"))];
  if (matches.map(([whole]) => whole).join("") !== list) return undefined;
  return { name: call[1], args: matches.map(([, source]) => (source === undefined ? null : readRows(source))) };
}

function readRows(source: string): Value[][] {
  const rows: Value[][] = [[]];
  for (const [token] of source.matchAll(new RegExp(`${literal}|;`, "gi"))) {
    if (token === ";") rows.push([]);
    else rows[rows.length - 1].push(readLiteral(token));
  }
  return rows;
}

export function readLiteral(token: string): Value {
  if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
  if (/^(TRUE|FALSE)$/i.test(token)) return token.toUpperCase() === "TRUE";
  return token.endsWith("%") ? Number(token.slice(0, -1)) / 100 : Number(token);
}
