import { makeStyles, MessageBar, MessageBarBody } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Text } from "../src/messages/message";
import { failureText } from "../workbook/workbook";
import { useText } from "./language";

export interface Action {
  busy: boolean;
  /** Runs one task at a time. The text that it returns, or its failure, becomes `outcome`. */
  run(task: () => Promise<Text | undefined>): Promise<void>;
  /** The message to show, or nothing */
  outcome: ReactElement | null;
}

// It stays in view however far the tab is scrolled.
const useStyles = makeStyles({ message: { overflowWrap: "anywhere", position: "sticky", bottom: "8px", zIndex: 1 } });

export function useAction(): Action {
  const classes = useStyles();
  const { t } = useText();
  const [busy, setBusy] = useState(false);
  const [result, setResult] = useState<{ failed: boolean; message: Text }>();

  async function run(task: () => Promise<Text | undefined>): Promise<void> {
    setBusy(true);
    setResult(undefined);
    try {
      const message = await task();
      if (message) setResult({ failed: false, message });
    } catch (error) {
      setResult({ failed: true, message: failureText(error) });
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
      <MessageBarBody>{t(result.message)}</MessageBarBody>
    </MessageBar>
  ) : null;
  return { busy, run, outcome };
}
