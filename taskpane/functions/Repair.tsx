import { Button, Caption1, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { message, type Text } from "../../src/messages/message";
import type { Workbook } from "../../workbook/workbook";
import { useText } from "../language";
import { useAction } from "../Outcome";
import { Section } from "../Section";

const useStyles = makeStyles({ button: { alignSelf: "flex-start" } });

export function Repair({ workbook }: { workbook: Workbook }): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const { busy, run, outcome } = useAction();

  async function repair(): Promise<Text> {
    const count = await workbook.repairFormulas();
    if (count === 0) return message("repair.none");
    if (count === 1) return message("repair.one");
    return message("repair.many", { count });
  }

  return (
    <>
      <Section title={t(message("repair.title"))}>
        <Caption1>{t(message("repair.about"))}</Caption1>
        <Button className={classes.button} disabledFocusable={busy} onClick={() => void run(repair)}>
          {t(message("repair.action"))}
        </Button>
      </Section>
      {outcome}
    </>
  );
}
