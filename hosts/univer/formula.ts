const TEXT = String.raw`"(?:[^"]|"")*"`;
const QUOTED_SHEET = String.raw`'(?:[^']|'')*'`;
const NAME = String.raw`[\p{L}_\\$][\p{L}\p{N}_.$]*`;
const COLUMN = String.raw`(?:[^\[\]']|'.)*`;

/** Text, sheet names and column names are matched too, so that nothing inside them is rewritten. */
const PARTS = new RegExp(
  [
    TEXT,
    String.raw`(?<array>\{(?:${TEXT}|[^"{}])*\})`,
    String.raw`(?<anchor>(?:(?:${QUOTED_SHEET}|${NAME})!)?${NAME})#`,
    QUOTED_SHEET,
    NAME,
    String.raw`\[@(?<columns>\[${COLUMN}\](?::\[${COLUMN}\])?|${COLUMN})\]`,
    String.raw`\[${COLUMN}\]`,
  ].join("|"),
  "gu",
);

/** The most arguments that HSTACK and VSTACK take. */
const MOST_ARGUMENTS = 255;

/** Rewrites what Excel accepts and Univer misreads. A formula without such parts comes back unchanged. */
export function toUniverFormula(formula: string): string {
  return formula.replace(PARTS, (part: string, array?: string, anchor?: string, columns?: string) => {
    if (array) return rewriteArray(array);
    if (anchor) return `ANCHORARRAY(${anchor})`;
    if (columns === undefined) return part;
    if (columns === "") return "[#This Row]";
    return `[[#This Row],${columns.startsWith("[") ? columns : `[${columns}]`}]`;
  });
}

/** Univer splits an array constant at every comma and semicolon, even inside text, but reads arguments properly. */
function rewriteArray(array: string): string {
  const tokens = array.slice(1, -1).match(new RegExp(`${TEXT}|[,;]|[^",;]+`, "g")) ?? [];
  if (!tokens.some((token) => token.startsWith('"') && /[,;{}"\r\n]/.test(token.slice(1, -1)))) return array;
  const rows = [[""]];
  for (const token of tokens) {
    const row = rows[rows.length - 1];
    if (token === ";") rows.push([""]);
    else if (token === ",") row.push("");
    else row[row.length - 1] += token.trim();
  }
  return stack(
    "VSTACK",
    rows.map((row) => stack("HSTACK", row)),
  );
}

function stack(name: string, items: string[]): string {
  if (items.length === 1) return items[0];
  if (items.length <= MOST_ARGUMENTS) return `${name}(${items.join(",")})`;
  const half = Math.ceil(items.length / 2);
  return stack(name, [stack(name, items.slice(0, half)), stack(name, items.slice(half))]);
}
