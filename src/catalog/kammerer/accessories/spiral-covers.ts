import { readDataFile } from "../../data-file";
import { partsTable } from "../../parts-table";
import type { Table } from "../../table";
import coverSeries from "./cover-series.json";
import covers from "./covers.json";
import { withScrewMatch } from "./screw-match";

const printed = readDataFile(covers);

const coverParts = partsTable(printed, "cover", (row) => {
  const code = String(row.values["Order code"]);
  // The second block of the table starts by repeating the last row of the first.
  if (printed.rows.find(({ values }) => values["Order code"] === code) !== row) return [];
  return { values: { Part: `Kammerer ${code}`, Family: code.split("/")[0], Size: code.replace("SF ", "") } };
});

export const spiralCovers: Table[] = [coverParts, withScrewMatch(readDataFile(coverSeries))];
