import { Badge, Button, Caption1, makeStyles, tokens, useArrowNavigationGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { isMisprintNote } from "../../src/catalog/notes";
import { textIn, type Column, type Row } from "../../src/catalog/table";
import { message } from "../../src/messages/message";
import { useText, type Writer } from "../language";
import { columnName, writeEntry } from "./figures";
import { homeOf, isPart } from "./search";

/** Only so many rows are drawn at first, which keeps typing quick. */
const PAGE = 40;
const TELLING = ["Type", "Size", "Ca", "C0a", "Rated torque", "Rated speed", "Nut material", "Length"];
const SHOWN_FIGURES = 4;

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  row: {
    display: "block",
    width: "100%",
    textAlign: "start",
    overflowWrap: "anywhere",
    color: tokens.colorNeutralForeground1,
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalXS}`,
  },
  figures: { display: "block", color: tokens.colorNeutralForeground2 },
});

export function titleOf(row: Row): string {
  return textIn(row, "Part") ?? homeOf(row).name;
}

/** A few figures that tell a row from its neighbours, and those that the user has bounded. */
function summaryOf(row: Row, bounded: readonly Column[], t: Writer["t"]): string {
  const given = homeOf(row).columns.filter(({ name }) => (row.values[name] ?? null) !== null);
  const telling = given.filter(
    ({ name }) =>
      !isPart(row) || (TELLING.includes(name) && !(name === "Size" && titleOf(row).includes(`${row.values.Size}`))),
  );
  return given
    .filter(
      (column) => telling.slice(0, SHOWN_FIGURES).includes(column) || bounded.some(({ name }) => name === column.name),
    )
    .map(
      (column) =>
        (column.type === "number" ? `${t(columnName(column))}\u00a0` : "") +
        writeEntry(row.values[column.name], column.unit, t),
    )
    .join(" · ");
}

interface RowListProps {
  rows: readonly Row[];
  bounded: readonly Column[];
  onOpen(row: Row, button: HTMLElement): void;
}

export function RowList({ rows, bounded, onOpen }: RowListProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const arrowKeys = useArrowNavigationGroup({ axis: "vertical", memorizeCurrent: true });
  const [extended, setExtended] = useState({ rows, count: PAGE });
  const count = extended.rows === rows ? extended.count : PAGE;
  return (
    <>
      <ul className={classes.list} aria-label={t(message("catalogsTab.results"))} {...arrowKeys}>
        {rows.slice(0, count).map((row, index) => (
          <li key={index} className={classes.item}>
            <Button appearance="subtle" className={classes.row} onClick={(event) => onOpen(row, event.currentTarget)}>
              {titleOf(row)}{" "}
              {row.notes.some(isMisprintNote) && (
                <Badge appearance="outline" color="danger">
                  {t(message("catalogsTab.misprint"))}
                </Badge>
              )}
              <Caption1 className={classes.figures}>{summaryOf(row, bounded, t)}</Caption1>
              {row.values.Edition && <Caption1 className={classes.figures}>{row.values.Edition}</Caption1>}
            </Button>
          </li>
        ))}
      </ul>
      {rows.length > count && (
        <Button onClick={() => setExtended({ rows, count: count + 3 * PAGE })}>
          {t(message("catalogsTab.showMore", { count: rows.length - count }))}
        </Button>
      )}
    </>
  );
}
