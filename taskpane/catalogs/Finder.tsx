import { Caption1, Field, SearchBox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { STANDARD_NAMES, standardColumn } from "../../src/catalog/parts-table";
import type { Column, Row } from "../../src/catalog/table";
import { message } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import { useText } from "../language";
import { BoundFields } from "./BoundFields";
import { boundsOf, isUnreadable, keeps, type BoundEntry } from "./bounds";
import { extractRows, tableHolding } from "./extract";
import { InsertChoices, type Inserting } from "./InsertChoices";
import { RowList } from "./RowList";
import { ALL_ROWS, searchRows, type Listing } from "./search";
import { TableChoice } from "./TableChoice";

const SHARED_COLUMNS = STANDARD_NAMES.map(standardColumn);

function figuresOf(table: Listing | undefined): Column[] {
  return (table?.columns ?? SHARED_COLUMNS).filter(({ type }) => type === "number");
}

interface FinderProps {
  inserting: Inserting;
  onOpen(row: Row, button: HTMLElement): void;
}

/** The search, its results and the ways to insert them. */
export function Finder({ inserting, onOpen }: FinderProps): ReactElement {
  const { t } = useText();
  const [words, setWords] = useState("");
  const [table, setTable] = useState<Listing>();
  const [entries, setEntries] = useState<BoundEntry[]>([]);
  const { rows, found } = useMemo(() => {
    const bounds = boundsOf(entries);
    // Rows that ignored a mistyped limit would pass for rows that keep it.
    const candidates = entries.some(isUnreadable) ? [] : searchRows(table?.rows ?? ALL_ROWS, words);
    const rows = candidates.filter((row) => bounds.every((bound) => keeps(row, bound)));
    const holding = rows.length > 0 && (table ?? tableHolding(rows));
    return { rows, found: holding && extractRows(holding, rows, words, bounds) };
  }, [table, words, entries]);

  function choose(chosen: Listing | undefined): void {
    const columns = figuresOf(chosen);
    setTable(chosen);
    setEntries(
      entries.filter(({ column }) => columns.some(({ name, unit }) => name === column.name && unit === column.unit)),
    );
  }

  const count =
    rows.length === 1 ? t(message("catalogsTab.oneRow")) : t(message("catalogsTab.rows", { count: rows.length }));
  const choices = [];
  if (found) choices.push({ label: t(message("catalogsTab.insert", { count })), extract: found });
  if (table && rows.length < table.rows.length)
    choices.push({
      label: t(message("catalogsTab.insertWholeTable")),
      extract: extractRows(table, table.rows),
    });
  const mixed = t(message("catalogsTab.ofSeveralKinds", { count }));
  const none = t(message("catalogsTab.noRowFits"));

  return (
    <>
      <Field label={t(message("catalogsTab.search"))}>
        <SearchBox
          style={{ maxWidth: "none" }}
          placeholder={t(message("catalogsTab.partSizeOrOrderCode"))}
          dismiss={{ "aria-label": t(message("catalogsTab.clear")) }}
          value={words}
          onChange={(_, { value }) => setWords(value)}
        />
      </Field>
      <TableChoice table={table} onChange={choose} />
      <BoundFields columns={figuresOf(table)} entries={entries} onChange={setEntries} />
      {choices.length > 0 && (
        <InsertChoices choices={choices} inserting={inserting} whyNotLive={t(message("catalogsTab.wholeWordsOnly"))} />
      )}
      <Caption1 aria-live="polite">
        {rows.length === 0 ? none : found ? [count, table && t(term(table.title))].filter(Boolean).join(" · ") : mixed}
      </Caption1>
      <RowList rows={rows} bounded={entries.map(({ column }) => column)} onOpen={onOpen} />
    </>
  );
}
