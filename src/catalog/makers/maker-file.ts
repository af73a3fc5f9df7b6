import { message, type Key, type Text } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import { readDataFile, type DataFile } from "../data-file";
import { partsTable, type PartRow, type PartType } from "../parts-table";
import { numberIn, textIn, type Column, type Entry, type Row, type Table } from "../table";

interface MakerTable extends Omit<DataFile, "maker"> {
  /** One of PART_TYPES; left out where the rows are no parts */
  type?: string;
  /** Where it differs from the file's */
  edition?: string;
  /** Entries of every row, in the engine's units */
  same?: Record<string, Entry | undefined>;
  /** Keys of the messages that every row carries */
  notes?: string[];
}

/** All of one maker's tables. docs/architecture.md describes the format. */
export interface MakerFile {
  maker: string;
  edition: string;
  /** What stands before each name in the column Part; the maker unless stated */
  prefix?: string;
  tables: MakerTable[];
}

/** A row's forces as the slots of its notes: the column "Higher Ca" fills {higherCa}. */
function slotsOf(row: Row, columns: Column[]): Record<string, Text> {
  const forces = columns.filter(({ name, unit }) => unit === "N" && numberIn(row, name) !== undefined);
  const slot = (name: string): string => name[0].toLowerCase() + name.slice(1).replace(/ /g, "");
  return Object.fromEntries(forces.map(({ name }) => [slot(name), quantity(Number(row.values[name]), "N")]));
}

function readTable({ maker, edition, prefix = maker }: MakerFile, file: MakerTable): Table {
  const printed = readDataFile({ ...file, maker });
  if (file.type === undefined) return printed;
  const idOf = (name: Entry): string => `${prefix} ${name}`.trim();
  const notes = (file.notes ?? []) as Key[];
  const editionNote = message("partNote.edition", { maker, edition: file.edition ?? edition });
  const same = Object.entries(file.same ?? {});
  const describe = (row: Row): PartRow => {
    const values: Row["values"] = { Part: idOf(row.values.Part), Edition: file.edition ?? edition };
    for (const [name, entry] of same) values[name] = row.values[name] ?? entry ?? null;
    const [size, diameter, lead] = ["Size", "Nominal diameter", "Lead"].map((name) => values[name] ?? row.values[name]);
    if (!size && diameter && lead) values.Size = `${diameter}x${lead}`;
    return {
      values,
      notes: [...notes.map((key) => ({ key, values: slotsOf(row, printed.columns) })), editionNote],
      aliases: textIn(row, "Alias")?.split(/;\s*/).map(idOf),
      without: ["Alias"],
    };
  };
  return partsTable(printed, file.type as PartType, describe);
}

export function readMakerFile(file: MakerFile): Table[] {
  return file.tables.map((table) => readTable(file, table));
}
