import { Body1Strong, Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { message } from "../../src/messages/message";
import type { Template } from "../../templates/template";
import { useText } from "../language";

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
  const { t } = useText();
  const { id, title, description } = template;
  return (
    <li className={classes.row}>
      <div>
        <Body1Strong>{t(title)}</Body1Strong>
        <Caption1 id={`about-${id}`} className={classes.description}>
          {t(description)}
        </Caption1>
      </div>
      <Button
        size="small"
        aria-label={t(message("sheetsTab.insertNamed", { title }))}
        aria-describedby={`about-${id}`}
        disabledFocusable={busy}
        onClick={onInsert}
      >
        {t(message("pane.insert"))}
      </Button>
      {children}
    </li>
  );
}
