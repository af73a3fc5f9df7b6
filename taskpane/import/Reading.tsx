import { Button, Caption1, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { effortOf, missingLabels } from "../../files/spectrum/drive";
import type { ImportLayout, Preview } from "../../files/spectrum/preview";
import type { TableFile } from "../../files/table-file";
import { message } from "../../src/messages/message";
import type { Insertion, Workbook } from "../../workbook/workbook";
import { useTableInserter } from "../InsertTable";
import { useText } from "../language";
import { Columns } from "./Columns";
import { Comparison } from "./Comparison";
import { DriveFields } from "./DriveFields";
import { Problem } from "./Problem";
import { useImport, type ImportRequest } from "./useImport";

const useStyles = makeStyles({
  group: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", gap: tokens.spacingVerticalS },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS, "& > *": { flexGrow: 1 } },
});

/** A ball screw's, as makers' catalogs give it. It stands in its field, to be changed. */
const USUAL_EFFICIENCY = "0.9";

interface ReadingProps {
  workbook: Workbook;
  file: TableFile;
  preview: Preview;
}

/** One opened table, from its columns to its insertion. Columns that were only guessed wait for the user. */
export function Reading({ workbook, file, preview }: ReadingProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const [layout, setLayout] = useState<ImportLayout>({ ...preview.layout, drive: { efficiency: USUAL_EFFICIENCY } });
  const [request, setRequest] = useState<ImportRequest | undefined>(preview.problem ? undefined : { file, layout });
  const [problem, setProblem] = useState(preview.problem);
  const isIncomplete = missingLabels(layout).length > 0;
  const state = useImport(isIncomplete ? undefined : request);
  const sheetName = t(message("importTab.spectrum"));
  const { busy, insert, feedback } = useTableInserter(workbook, sheetName);

  function read(chosen: ImportLayout): void {
    setProblem(undefined);
    setLayout(chosen);
    setRequest({ file, layout: chosen });
  }

  function insertAt(target: Insertion["target"]): void {
    if (state.status === "done") void insert({ values: state.result.table, target });
  }

  return (
    <>
      <div className={classes.group}>
        <Columns preview={preview} layout={layout} onChange={read} />
      </div>
      <DriveFields layout={layout} onChange={(drive) => read({ ...layout, drive })} />
      <div className={classes.group}>
        {problem && <Problem title={t(message("importTab.checkTheColumns"))} cause={problem} />}
        {state.status === "failed" && <Problem title={t(message("importTab.notRead"))} cause={state.cause} />}
        {state.status === "reading" && (
          <ProgressBar value={state.progress} aria-label={t(message("importTab.reading"))} />
        )}
        {/* One button for both, so that it keeps the keyboard's focus. */}
        {(state.status === "reading" || (state.status === "waiting" && !isIncomplete)) && (
          <Button onClick={() => (request ? setRequest(undefined) : read(layout))}>
            {request ? t(message("importTab.cancel")) : t(message("importTab.readWithTheseColumns"))}
          </Button>
        )}
        <Caption1 role="status">
          {isIncomplete && t(message("importTab.fillIn"))}
          {state.status === "done" &&
            (state.result.reduced
              ? t(message("importTab.reduced"))
              : effortOf(layout)
                ? t(message("importTab.converted"))
                : t(message("importTab.everyRowIsKept")))}
        </Caption1>
        {state.status === "done" && (
          <>
            {state.result.footerRow && (
              <Caption1>{t(message("spectrumImport.footerSkipped", { row: state.result.footerRow }))}</Caption1>
            )}
            <Comparison result={state.result} />
            <div className={classes.buttons}>
              <Button appearance="primary" disabledFocusable={busy} onClick={() => insertAt("cursor")}>
                {t(message("importTab.insertAtCursor"))}
              </Button>
              <Button disabledFocusable={busy} onClick={() => insertAt({ newSheet: sheetName })}>
                {t(message("importTab.onANewSheet"))}
              </Button>
            </div>
          </>
        )}
      </div>
      {feedback}
    </>
  );
}
