import { allMisprints } from "../../src/catalog/misprints";
import type { Entry } from "../../src/catalog/table";

const introduction = `# Misprints

<!-- Written by \`npm run generate\` from the data files in src/catalog/. Edit it there. -->

These figures are wrong or in doubt in the catalogs as we have them, which are text conversions of the makers' PDFs; some faults may stem from the conversion. A figure is corrected where another page proves it. Otherwise the cautious value is used, or the figure is only flagged. Values are in the table's printed units. The list is model-labelled, and no maker has confirmed it.

The same notes appear in \`SCREW.PART\`, in the Notes column of \`SCREW.CATALOG\`, and as \`=SCREW.CATALOG("misprints")\`.`;

function cell(entry: Entry): string {
  return String(entry ?? "blank").replace(/[|*_]/g, "\\$&");
}

/** The text of docs/misprints.md. */
export function renderMisprints(): string {
  const makerOf = (table: string): string => /^(?:DIN 103 guide|\S+)/.exec(table)?.[0] ?? table;
  const sections = [...new Set(allMisprints().map(({ table }) => makerOf(table)))].map((maker) => {
    const rows = allMisprints()
      .filter(({ table }) => makerOf(table) === maker)
      .map(({ table, where, column, printed, used, reason }) => {
        const verdict = used === printed ? "as printed" : (used ?? "left out");
        return `| ${[table.slice(maker.length + 1), where, column, printed, verdict, reason].map(cell).join(" | ")} |`;
      });
    return [
      `## ${maker}`,
      "",
      "| Table | Where | Column | Printed | Used | Reason |",
      `|${" --- |".repeat(6)}`,
      ...rows,
    ].join("\n");
  });
  return `${[introduction, ...sections].join("\n\n")}\n`;
}
