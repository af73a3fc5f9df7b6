import {
  Button,
  Caption1,
  makeStyles,
  MessageBar,
  MessageBarBody,
  Spinner,
  Textarea,
} from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { message, type Text } from "../../src/messages/message";
import type { SelfTestResult } from "../../workbook/self-test";
import { PaneError } from "../../workbook/workbook";
import { useText } from "../language";
import { useAction } from "../Outcome";
import { Section } from "../Section";
import { resultText, summaryOf } from "./result-text";

const useStyles = makeStyles({ button: { alignSelf: "flex-start" } });

export function SelfTest({ runTest }: { runTest: () => Promise<SelfTestResult> }): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const { busy, run, outcome } = useAction();
  const [result, setResult] = useState<SelfTestResult>();
  const box = useRef<HTMLTextAreaElement>(null);

  async function test(): Promise<undefined> {
    setResult(undefined);
    setResult(await runTest());
  }

  async function copy(): Promise<Text> {
    box.current!.select();
    try {
      await navigator.clipboard.writeText(box.current!.value);
    } catch {
      // Excel on the web may keep the clipboard from a pane.
      throw new PaneError(message("selfTest.copyByHand"));
    }
    return message("selfTest.copied");
  }

  return (
    <>
      <Section title={t(message("selfTest.title"))}>
        <Caption1>{t(message("selfTest.about"))}</Caption1>
        <Button className={classes.button} disabledFocusable={busy} onClick={() => void run(test)}>
          {t(message("selfTest.action"))}
        </Button>
        {busy && !result && <Spinner size="tiny" label={t(message("selfTest.running"))} />}
        {result && (
          <>
            <MessageBar
              intent={result.steps.every(({ passed }) => passed) ? "success" : "error"}
              layout="multiline"
              role="status"
            >
              <MessageBarBody>{t(summaryOf(result))}</MessageBarBody>
            </MessageBar>
            <Textarea
              ref={box}
              readOnly
              rows={12}
              resize="vertical"
              aria-label={t(message("selfTest.result"))}
              value={resultText(result, t)}
            />
            <Button className={classes.button} onClick={() => void run(copy)}>
              {t(message("selfTest.copy"))}
            </Button>
          </>
        )}
      </Section>
      {outcome}
    </>
  );
}
