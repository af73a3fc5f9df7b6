import { message, type Key, type Text } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import { readTableOf, type DataFile } from "../data-file";
import { once } from "../lazy";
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

/** All of one maker's tables. docs/contributing/architecture.md describes the format. */
export interface MakerFile {
  maker: string;
  edition: string;
  /** What stands before each name in the column Part; the maker unless stated */
  prefix?: string;
  tables: MakerTable[];
}

/** A row's forces as the slots of its notes: the column "Higher Ca" fills {higherCa}. */
function slotReader(columns: Column[]): (row: Row) => Record<string, Text> {
  const forces = columns
    .filter(({ unit }) => unit === "N")
    .map(({ name }) => ({ name, slot: name[0].toLowerCase() + name.slice(1).replace(/ /g, "") }));
  return (row) => {
    const slots: Record<string, Text> = {};
    for (const { name, slot } of forces) {
      const force = numberIn(row, name);
      if (force !== undefined) slots[slot] = quantity(force, "N");
    }
    return slots;
  };
}

function readTable({ maker, edition, prefix = maker }: MakerFile, file: MakerTable): Table {
  const printed = readTableOf(maker, file);
  if (file.type === undefined) return printed;
  const idOf = (name: Entry): string => `${prefix} ${name}`.trim();
  const notes = (file.notes ?? []) as Key[];
  const editionNote = message("partNote.edition", { maker, edition: file.edition ?? edition });
  const same = Object.entries(file.same ?? {});
  const slotsOf = once(() => slotReader(printed.columns));
  const describe = (row: Row): PartRow => {
    const values: Row["values"] = { Part: idOf(row.values.Part), Edition: file.edition ?? edition };
    for (const [name, entry] of same) values[name] = row.values[name] ?? entry ?? null;
    const [size, diameter, lead] = ["Size", "Nominal diameter", "Lead"].map((name) => values[name] ?? row.values[name]);
    if (!size && diameter && lead) values.Size = `${diameter}x${lead}`;
    return {
      values,
      notes: [...notes.map((key) => ({ key, values: slotsOf()(row) })), editionNote],
      aliases: textIn(row, "Alias")?.split(/;\s*/).map(idOf),
      without: ["Alias"],
    };
  };
  return partsTable(printed, file.type as PartType, describe);
}

export function readMakerFile(file: MakerFile): Table[] {
  return file.tables.map((table) => readTable(file, table));
}
