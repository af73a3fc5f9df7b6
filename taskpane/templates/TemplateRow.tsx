import { Body1Strong, Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Template } from "../../templates/template";
import { useText } from "../language";
import { GERMAN } from "./german";

const useStyles = makeStyles({
  row: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    gap: tokens.spacingHorizontalS,
    padding: `${tokens.spacingVerticalS} 0`,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  description: { display: "block", color: tokens.colorNeutralForeground2 },
});

interface TemplateRowProps {
  template: Template;
  busy: boolean;
  onInsert: () => void;
  children?: ReactNode;
}

export function TemplateRow({ template, busy, onInsert, children }: TemplateRowProps): ReactElement {
  const classes = useStyles();
  const { say } = useText();
  const { id, title, description } = template;
  const [germanTitle, germanDescription] = GERMAN[id] ?? [title, description];
  return (
    <li className={classes.row}>
      <div>
        <Body1Strong>{say(title, germanTitle)}</Body1Strong>
        <Caption1 id={`about-${id}`} className={classes.description}>
          {say(description, germanDescription)}
        </Caption1>
      </div>
      <Button
        size="small"
        aria-label={say(`Insert ${title}`, `${germanTitle} einfügen`)}
        aria-describedby={`about-${id}`}
        disabledFocusable={busy}
        onClick={onInsert}
      >
        {say("Insert", "Einfügen")}
      </Button>
      {children}
    </li>
  );
}
