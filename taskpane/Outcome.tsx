import { makeStyles, MessageBar, MessageBarBody } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { failureText } from "../workbook/workbook";
import { useText } from "./language";

export interface Action {
  busy: boolean;
  /** Runs one task at a time. The text that it returns, or its failure, becomes `outcome`. */
  run(task: () => Promise<string | undefined>): Promise<void>;
  /** The message to show, or nothing */
  outcome: ReactElement | null;
}

// It stays in view however far the tab is scrolled.
const useStyles = makeStyles({ message: { overflowWrap: "anywhere", position: "sticky", bottom: "8px", zIndex: 1 } });

export function useAction(): Action {
  const classes = useStyles();
  const text = useText();
  const [busy, setBusy] = useState(false);
  const [result, setResult] = useState<{ failed: boolean; message: string }>();

  async function run(task: () => Promise<string | undefined>): Promise<void> {
    setBusy(true);
    setResult(undefined);
    try {
      const message = await task();
      if (message) setResult({ failed: false, message });
    } catch (error) {
      setResult({ failed: true, message: failureText(error, text) });
    } finally {
      setBusy(false);
    }
  }

  const outcome = result ? (
    <MessageBar
      className={classes.message}
      intent={result.failed ? "error" : "success"}
      layout="multiline"
      role={result.failed ? "alert" : "status"}
    >
      <MessageBarBody>{result.message}</MessageBarBody>
    </MessageBar>
  ) : null;
  return { busy, run, outcome };
}
