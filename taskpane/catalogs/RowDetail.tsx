import { Button, Caption1, makeStyles, MessageBar, MessageBarBody, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isMisprintNote } from "../../src/catalog/notes";
import type { Row } from "../../src/catalog/table";
import { useText } from "../language";
import { Section } from "../Section";
import { extractDataSheet, extractRow } from "./extract";
import { writeEntry } from "./figures";
import { InsertChoices, type Inserting } from "./InsertChoices";
import { titleOf } from "./RowList";
import { homeOf, isPart } from "./search";

const useStyles = makeStyles({
  back: { marginBottom: tokens.spacingVerticalM },
  figures: {
    width: "100%",
    tableLayout: "fixed",
    borderCollapse: "collapse",
    overflowWrap: "anywhere",
    "& tr": { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, verticalAlign: "top" },
    "& th, & td": { padding: `${tokens.spacingVerticalXXS} 0`, textAlign: "start" },
    "& th": { width: "56%", fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground2 },
  },
});

interface RowDetailProps {
  row: Row;
  inserting: Inserting;
  onClose(): void;
}

export function RowDetail({ row, inserting, onClose }: RowDetailProps): ReactElement {
  const classes = useStyles();
  const { say, language } = useText();
  const { name: tableName, title, source, columns } = homeOf(row);
  const given = columns.filter(({ name }) => name !== "Part" && (row.values[name] ?? null) !== null);
  const choices = isPart(row)
    ? [
        { label: say("Insert part", "Teil einfügen"), extract: extractRow(row) },
        { label: say("Insert data sheet", "Datenblatt einfügen"), extract: extractDataSheet(row) },
      ]
    : [{ label: say("Insert row", "Zeile einfügen"), extract: extractRow(row) }];
  return (
    <div onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <Button autoFocus size="small" className={classes.back} onClick={onClose}>
        {say("Back to the results", "Zurück zu den Treffern")}
      </Button>
      <Section title={titleOf(row)}>
        <Caption1>
          {title}. {say("Table", "Tabelle")}: {tableName}. {say("Source", "Quelle")}: {source}
        </Caption1>
        {row.notes.map((note, index) => (
          <MessageBar key={index} layout="multiline" intent={isMisprintNote(note) ? "warning" : "info"}>
            <MessageBarBody lang="en">{note}</MessageBarBody>
          </MessageBar>
        ))}
        <InsertChoices
          choices={choices}
          inserting={inserting}
          whyNotLive={say(
            "This row has no name by which a formula could pick it.",
            "Diese Zeile hat keinen Namen, an dem eine Formel sie erkennen könnte.",
          )}
        />
        <table className={classes.figures} aria-label={say("Dimensions and ratings", "Maße und Kennwerte")}>
          <tbody lang="en">
            {given.map(({ name, unit }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                <td>{writeEntry(row.values[name], unit, language)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Section>
    </div>
  );
}
