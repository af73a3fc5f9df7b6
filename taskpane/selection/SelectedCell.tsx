import { Body1Strong, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { isError } from "../../functions/cells/cell";
import { joined, message, present, type Text } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { equationMathML } from "../../src/working/mathml";
import { isEquation } from "../../src/working/working";
import { cellAddress } from "../../workbook/area";
import type { Workbook } from "../../workbook/workbook";
import { useFollowing } from "../follow";
import { useText } from "../language";
import { errorCause } from "./error-cause";
import { selectedRow, type SelectedRow } from "./selected-row";

type View = { heading: Text; cause: Text } | (SelectedRow & { doubt?: Text });

/** The characters of an equation that fit across the pane */
const WIDEST = 36;

const useStyles = makeStyles({
  cell: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: tokens.spacingVerticalS,
    maxHeight: "55vh",
    overflow: "auto",
    overflowWrap: "anywhere",
    padding: tokens.spacingHorizontalM,
    backgroundColor: tokens.colorNeutralBackground2,
    borderBottom: `1px solid ${tokens.colorNeutralStroke1}`,
  },
  equation: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "baseline",
    gap: tokens.spacingVerticalXS,
    fontSize: tokens.fontSizeBase300,
    "& mfrac > *": { mathDepth: "inherit", paddingBlock: "0.12em" },
  },
  source: { color: tokens.colorNeutralForeground3 },
});

async function look(workbook: Workbook): Promise<View | undefined> {
  try {
    const place = await workbook.cursor();
    const address = cellAddress(place);
    const [[cell]] = await workbook.readRange(address, place.sheet);
    if (isError(cell)) {
      const cause = await errorCause(workbook, place, cell);
      return cause ? { heading: message("cellError.at", { code: cell.code, address }), cause } : undefined;
    }
    const row = await selectedRow(workbook, place);
    return row && { ...row, doubt: await workbook.doubtAbout?.([place]) };
  } catch {
    // Excel answers nothing while a cell is being edited, and nobody has asked for this view.
    return undefined;
  }
}

function WorkingOf({ name, verdict, working, source, units, doubt }: SelectedRow & { doubt?: Text }): ReactElement {
  const classes = useStyles();
  const style = { language: useText().language, units };
  const defaults = joined(working.assumed ?? [], "; ");
  return (
    <>
      <Body1Strong>{write(joined([name, verdict || undefined], ": "), style)}</Body1Strong>
      {doubt && <Caption1>{write(doubt, style)}</Caption1>}
      {present(working.steps).map((step, index) =>
        isEquation(step) ? (
          <div key={index}>
            {step.caption && <Caption1>{write(step.caption, style)}</Caption1>}
            {/* The markup holds no text of the user's. */}
            <div
              className={classes.equation}
              dangerouslySetInnerHTML={{ __html: equationMathML(step, style, WIDEST) }}
            />
          </div>
        ) : (
          <Caption1 key={index}>{write(step, style)}</Caption1>
        ),
      )}
      {defaults.items.length > 0 && <Caption1>{write(message("check.assumed", { defaults }), style)}</Caption1>}
      <Caption1 className={classes.source}>{write(message("selectedCell.source", { source }), style)}</Caption1>
    </>
  );
}

/** The working of the selected row of a check table, or the cause of the selected error. */
export function SelectedCell({ workbook }: { workbook: Workbook }): ReactElement | null {
  const classes = useStyles();
  const { t } = useText();
  const view = useFollowing(workbook, look);
  if (!view) return null;
  return (
    <section className={classes.cell} aria-label={t(message("selectedCell.title"))} tabIndex={0}>
      {"cause" in view ? (
        <>
          <Body1Strong>{t(view.heading)}</Body1Strong>
          <Caption1>{t(view.cause)}</Caption1>
        </>
      ) : (
        <WorkingOf {...view} />
      )}
    </section>
  );
}
