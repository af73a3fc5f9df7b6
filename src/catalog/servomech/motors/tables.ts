import { readDataFile } from "../../data-file";
import { derivedTable, once } from "../../lazy";
import { partsTable, type PartRow } from "../../parts-table";
import { rowNamed, type Row, type Table } from "../../table";
import dimensionsFile from "./dimensions.json";
import technicalFile from "./technical-data.json";

const technical = readDataFile(technicalFile);
const dimensions = readDataFile(dimensionsFile);
const joinedColumns = once(() =>
  dimensions.columns.filter(({ name }) => !technical.columns.some((own) => own.name === name)),
);

function describeMotor({ values }: Row): PartRow {
  const name = `${values.Size} ${String(values.Winding).replace(/ [ad]c$/, "")}`;
  const outline = rowNamed(dimensions, values.Size);
  return {
    values: {
      ...Object.fromEntries(joinedColumns().map((column) => [column.name, outline?.values[column.name] ?? null])),
      Part: `Servomech ${name}`,
      Family: "BM",
    },
    aliases: [`Servomech Linearmech ${values.Size} IEC ${values.Winding}`],
  };
}

export const servomechMotorTables: Table[] = [
  partsTable(
    derivedTable(technical, () => ({ columns: [...technical.columns, ...joinedColumns()] })),
    "motor",
    describeMotor,
  ),
  dimensions,
];
