import { Button, Caption1, makeStyles, MessageBar, MessageBarBody, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isMisprintNote } from "../../src/catalog/notes";
import type { Row } from "../../src/catalog/table";
import { message } from "../../src/messages/message";
import { term } from "../../src/messages/write";
import { useText } from "../language";
import { Section } from "../Section";
import { extractDataSheet, extractRow } from "./extract";
import { columnName, writeEntry } from "./figures";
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
  const { t } = useText();
  const { name: tableName, title, source, columns } = homeOf(row);
  const given = columns.filter(({ name }) => name !== "Part" && (row.values[name] ?? null) !== null);
  const choices = isPart(row)
    ? [
        { label: t(message("catalogsTab.insertPart")), extract: extractRow(row) },
        { label: t(message("catalogsTab.insertDataSheet")), extract: extractDataSheet(row) },
      ]
    : [{ label: t(message("catalogsTab.insertRow")), extract: extractRow(row) }];
  return (
    <div onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <Button autoFocus size="small" className={classes.back} onClick={onClose}>
        {t(message("catalogsTab.backToTheResults"))}
      </Button>
      <Section title={titleOf(row)}>
        <Caption1>
          {t(term(title))}. {t(message("catalogsTab.table"))}: {tableName}. {t(message("catalogsTab.source"))}: {source}
        </Caption1>
        {row.notes.map((note, index) => (
          <MessageBar key={index} layout="multiline" intent={isMisprintNote(note) ? "warning" : "info"}>
            <MessageBarBody>{t(note)}</MessageBarBody>
          </MessageBar>
        ))}
        <InsertChoices choices={choices} inserting={inserting} whyNotLive={t(message("catalogsTab.rowHasNoName"))} />
        <table className={classes.figures} aria-label={t(message("catalogsTab.dimensionsAndRatings"))}>
          <tbody>
            {given.map((column) => (
              <tr key={column.name}>
                <th scope="row">{t(columnName(column))}</th>
                <td>{writeEntry(row.values[column.name], column.unit, t)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Section>
    </div>
  );
}
