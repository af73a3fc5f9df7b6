import { Button, Caption1, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Workbook } from "../../workbook/workbook";
import { useText } from "../language";
import { useAction } from "../Outcome";
import { Section } from "../Section";

const useStyles = makeStyles({ button: { alignSelf: "flex-start" } });

export function Repair({ workbook }: { workbook: Workbook }): ReactElement {
  const classes = useStyles();
  const { say } = useText();
  const { busy, run, outcome } = useAction();

  async function repair(): Promise<string> {
    const count = await workbook.repairFormulas();
    if (count === 0) return say("No formula calls Spindlesheet.", "Keine Formel ruft Spindlesheet auf.");
    if (count === 1) return say("Entered 1 formula again.", "1 Formel neu eingegeben.");
    return say(`Entered ${count} formulas again.`, `${count} Formeln neu eingegeben.`);
  }

  return (
    <>
      <Section title={say("Cells show #NAME?", "Zellen zeigen #NAME?")}>
        <Caption1>
          {say(
            "If the workbook was saved by another program or without the add-in, this enters every Spindlesheet formula again, on all sheets.",
            "Wurde die Mappe mit einem anderen Programm oder ohne das Add-In gespeichert, gibt dies jede Spindlesheet-Formel auf allen Blättern neu ein.",
          )}
        </Caption1>
        <Button className={classes.button} disabledFocusable={busy} onClick={() => void run(repair)}>
          {say("Repair formulas", "Formeln reparieren")}
        </Button>
      </Section>
      {outcome}
    </>
  );
}
