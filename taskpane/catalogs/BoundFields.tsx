import { Button, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { headingOf } from "../../src/catalog/listing";
import type { Column } from "../../src/catalog/table";
import { message } from "../../src/messages/message";
import { useText } from "../language";
import { isUnreadable, type BoundEntry } from "./bounds";
import { columnName } from "./figures";

const useStyles = makeStyles({
  bound: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 48px minmax(0, 0.8fr) auto",
    gap: tokens.spacingHorizontalXS,
    "& select, & input": { width: "100%" },
  },
  add: { justifySelf: "start" },
});

interface BoundFieldsProps {
  columns: readonly Column[];
  entries: readonly BoundEntry[];
  onChange(entries: BoundEntry[]): void;
}

export function BoundFields({ columns, entries, onChange }: BoundFieldsProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const addButton = useRef<HTMLButtonElement>(null);
  const advice = t(message("catalogsTab.limitAdvice"));

  function change(index: number, changes: Partial<BoundEntry>): void {
    onChange(entries.map((entry, at) => (at === index ? { ...entry, ...changes } : entry)));
  }

  function add(): void {
    const free = columns.filter(({ name }) => !entries.some(({ column }) => column.name === name));
    const column = free.find(({ name }) => name === "Ca") ?? free[0] ?? columns[0];
    onChange([...entries, { column, comparison: ">=", text: "" }]);
  }

  function remove(index: number): void {
    onChange(entries.filter((_, at) => at !== index));
    addButton.current?.focus();
  }

  return (
    <>
      {entries.map((entry, index) => (
        <Field key={index} validationMessage={isUnreadable(entry) ? advice : undefined}>
          {(described) => (
            <div className={classes.bound}>
              <Select
                size="small"
                autoFocus={entry.text === ""}
                id={`${described.id}-column`}
                aria-invalid={false}
                aria-label={t(message("catalogsTab.columnOfLimit", { number: index + 1 }))}
                value={entry.column.name}
                onChange={(_, { value }) => change(index, { column: columns.find(({ name }) => name === value) })}
              >
                {columns.map((column) => (
                  <option key={column.name} value={column.name}>
                    {headingOf({ ...column, name: t(columnName(column)) })}
                  </option>
                ))}
              </Select>
              <Select
                size="small"
                id={`${described.id}-comparison`}
                aria-invalid={false}
                aria-label={t(message("catalogsTab.comparisonOfLimit", { number: index + 1 }))}
                value={entry.comparison}
                onChange={(_, { value }) => change(index, { comparison: value as BoundEntry["comparison"] })}
              >
                <option value=">=">≥</option>
                <option value="<=">≤</option>
                <option value="=">=</option>
              </Select>
              <Input
                size="small"
                aria-label={t(message("catalogsTab.valueOfLimit", { number: index + 1 }))}
                placeholder={entry.column.unit === "N" ? "30 kN" : entry.column.unit}
                value={entry.text}
                onChange={(_, { value }) => change(index, { text: value })}
              />
              <Button
                size="small"
                appearance="subtle"
                icon={<>×</>}
                aria-label={t(message("catalogsTab.removeLimit", { number: index + 1 }))}
                onClick={() => remove(index)}
              />
            </div>
          )}
        </Field>
      ))}
      {columns.length > 0 && (
        <Button ref={addButton} className={classes.add} size="small" onClick={add}>
          {t(message("catalogsTab.addALimit"))}
        </Button>
      )}
    </>
  );
}
