import {
  Body1Strong,
  Button,
  Caption1,
  Card,
  makeStyles,
  MessageBar,
  MessageBarBody,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { templates } from "../templates";
import type { Template } from "../templates/template";
import { Section } from "./Section";
import type { Workbook } from "./workbook";

interface Outcome {
  intent: "success" | "error";
  message: string;
}

const useStyles = makeStyles({
  card: { gap: tokens.spacingVerticalXS },
  description: { color: tokens.colorNeutralForeground2 },
  button: { alignSelf: "flex-start", marginTop: tokens.spacingVerticalS },
  outcome: { overflowWrap: "anywhere" },
});

export function TemplateList({ workbook }: { workbook: Workbook }): ReactElement {
  const classes = useStyles();
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();

  async function insert(template: Template): Promise<void> {
    setBusy(true);
    setOutcome(undefined);
    try {
      const name = await workbook.insertTemplate(template);
      setOutcome({ intent: "success", message: `Added the sheet “${name}”. Type in its yellow cells.` });
    } catch (error) {
      setOutcome({ intent: "error", message: error instanceof Error ? error.message : String(error) });
    } finally {
      setBusy(false);
    }
  }

  return (
    <Section title="Start with a sheet">
      {templates.map((template, index) => (
        <Card key={template.id} appearance="outline" className={classes.card}>
          <Body1Strong>{template.title}</Body1Strong>
          <Caption1 className={classes.description}>{template.description}</Caption1>
          <Button
            className={classes.button}
            appearance={index === 0 ? "primary" : "secondary"}
            aria-label={`Insert ${template.title}`}
            disabledFocusable={busy}
            onClick={() => void insert(template)}
          >
            Insert
          </Button>
        </Card>
      ))}
      {outcome && (
        <MessageBar
          className={classes.outcome}
          intent={outcome.intent}
          layout="multiline"
          role={outcome.intent === "error" ? "alert" : "status"}
        >
          <MessageBarBody>{outcome.message}</MessageBarBody>
        </MessageBar>
      )}
    </Section>
  );
}
