const MAX_LENGTH = 31;

/** The wanted name, or the first free one of "Name (2)", "Name (3)"… Excel compares sheet names without case. */
export function freeSheetName(wanted: string, existing: string[]): string {
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  // A name may come from a file's. Excel refuses these signs, an apostrophe at either end, and "History".
  const allowed = wanted.replace(/[\\/?*:[\]\s]+/g, " ");
  taken.add("history");
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? "" : ` (${count})`;
    const name = (allowed.slice(0, MAX_LENGTH - suffix.length).replace(/^[' ]+|[' ]+$/g, "") || "Sheet") + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

/** The wanted names, or all with the first number that frees them all: mass_2 and stroke_2 belong to one sheet. */
export function freeNames(wanted: Record<string, string>, existing: string[]): Record<string, string> {
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  for (let count = 1; ; count++) {
    const entries = Object.entries(wanted).map(([name, at]) => [count === 1 ? name : `${name}_${count}`, at]);
    if (entries.every(([name]) => !taken.has(name.toLowerCase()))) return Object.fromEntries(entries);
  }
}
