import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
} from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { message } from "../src/messages/message";
import type { Insertion, Workbook } from "../workbook/workbook";
import { useText } from "./language";
import { useAction } from "./Outcome";

export interface TableInserter {
  busy: boolean;
  /** Asks before it overwrites anything. */
  insert(insertion: Insertion): Promise<void>;
  /** The question and the outcome; render it last in the tab */
  feedback: ReactElement;
}

/** `sheetName` is offered as the way out where the cursor's cells are taken. */
export function useTableInserter(workbook: Workbook, sheetName: string): TableInserter {
  const { t } = useText();
  const { busy, run, outcome } = useAction();
  const [blocked, setBlocked] = useState<{ insertion: Insertion; address: string }>();

  const insert = (insertion: Insertion): Promise<void> =>
    run(async () => {
      setBlocked(undefined);
      const { status, address } = await workbook.insertTable(insertion);
      if (status === "done") return message("insertion.done", { address });
      setBlocked({ insertion, address });
      return undefined;
    });

  const question = blocked && (
    <Dialog open modalType="alert" onOpenChange={() => setBlocked(undefined)}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{t(message("insertion.occupied"))}</DialogTitle>
          <DialogContent>{t(message("insertion.needs", { address: blocked.address }))}</DialogContent>
          <DialogActions fluid>
            <Button
              appearance="primary"
              onClick={() => void insert({ ...blocked.insertion, target: { newSheet: sheetName } })}
            >
              {t(message("insertion.newSheet"))}
            </Button>
            <Button onClick={() => void insert({ ...blocked.insertion, overwrite: blocked.address })}>
              {t(message("insertion.overwrite"))}
            </Button>
            <Button onClick={() => setBlocked(undefined)}>{t(message("pane.cancel"))}</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
  return {
    busy,
    insert,
    feedback: (
      <>
        {question}
        {outcome}
      </>
    ),
  };
}
