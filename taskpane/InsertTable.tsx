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
  const { say } = useText();
  const { busy, run, outcome } = useAction();
  const [blocked, setBlocked] = useState<{ insertion: Insertion; address: string }>();

  const insert = (insertion: Insertion): Promise<void> =>
    run(async () => {
      setBlocked(undefined);
      const { status, address } = await workbook.insertTable(insertion);
      if (status === "done") return say(`Inserted at ${address}.`, `In ${address} eingefügt.`);
      setBlocked({ insertion, address });
      return undefined;
    });

  const question = blocked && (
    <Dialog open modalType="alert" onOpenChange={() => setBlocked(undefined)}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{say("These cells are not empty", "Diese Zellen sind nicht leer")}</DialogTitle>
          <DialogContent>
            {say(`The table needs ${blocked.address}.`, `Die Tabelle braucht ${blocked.address}.`)}
          </DialogContent>
          <DialogActions fluid>
            <Button
              appearance="primary"
              onClick={() => void insert({ ...blocked.insertion, target: { newSheet: sheetName } })}
            >
              {say("Use a new sheet", "Neues Blatt verwenden")}
            </Button>
            <Button onClick={() => void insert({ ...blocked.insertion, overwrite: blocked.address })}>
              {say("Overwrite", "Überschreiben")}
            </Button>
            <Button onClick={() => setBlocked(undefined)}>{say("Cancel", "Abbrechen")}</Button>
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
