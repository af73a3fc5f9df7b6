const MAX_LENGTH = 31;

/** The wanted name, or the first free one of "Name (2)", "Name (3)"… Excel compares sheet names without case. */
export function freeSheetName(wanted: string, existing: string[]): string {
  const taken = new Set(existing.map((name) => name.toLowerCase()));
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? "" : ` (${count})`;
    const name = wanted.slice(0, MAX_LENGTH - suffix.length) + suffix;
    if (!taken.has(name.toLowerCase())) return name;
  }
}
