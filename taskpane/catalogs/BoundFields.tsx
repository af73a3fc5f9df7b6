import { Button, Field, Input, makeStyles, Select, tokens } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { headingOf } from "../../src/catalog/listing";
import type { Column } from "../../src/catalog/table";
import { useText } from "../language";
import { isUnreadable, type BoundEntry } from "./bounds";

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
  const { say } = useText();
  const addButton = useRef<HTMLButtonElement>(null);
  const advice = say(
    "Write a number, with a unit that fits if you like. 3.175 reads two ways: write 3175 or 3.1750.",
    "Schreiben Sie eine Zahl, auf Wunsch mit passender Einheit. 3,175 ist zweideutig: Schreiben Sie 3175 oder 3,1750.",
  );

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
                aria-label={say(`Column of limit ${index + 1}`, `Spalte der Grenze ${index + 1}`)}
                value={entry.column.name}
                onChange={(_, { value }) => change(index, { column: columns.find(({ name }) => name === value) })}
              >
                {columns.map((column) => (
                  <option key={column.name} value={column.name}>
                    {headingOf(column)}
                  </option>
                ))}
              </Select>
              <Select
                size="small"
                id={`${described.id}-comparison`}
                aria-invalid={false}
                aria-label={say(`Comparison of limit ${index + 1}`, `Vergleich der Grenze ${index + 1}`)}
                value={entry.comparison}
                onChange={(_, { value }) => change(index, { comparison: value as BoundEntry["comparison"] })}
              >
                <option value=">=">≥</option>
                <option value="<=">≤</option>
                <option value="=">=</option>
              </Select>
              <Input
                size="small"
                aria-label={say(`Value of limit ${index + 1}`, `Wert der Grenze ${index + 1}`)}
                placeholder={entry.column.unit === "N" ? "30 kN" : entry.column.unit}
                value={entry.text}
                onChange={(_, { value }) => change(index, { text: value })}
              />
              <Button
                size="small"
                appearance="subtle"
                icon={<>×</>}
                aria-label={say(`Remove limit ${index + 1}`, `Grenze ${index + 1} entfernen`)}
                onClick={() => remove(index)}
              />
            </div>
          )}
        </Field>
      ))}
      {columns.length > 0 && (
        <Button ref={addButton} className={classes.add} size="small" onClick={add}>
          {say("Add a limit", "Grenze hinzufügen")}
        </Button>
      )}
    </>
  );
}
