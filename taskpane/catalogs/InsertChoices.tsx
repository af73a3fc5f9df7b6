import { Button, Caption1, makeStyles, Switch, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { message } from "../../src/messages/message";
import { useText } from "../language";
import type { Extract } from "./extract";

export interface Inserting {
  busy: boolean;
  live: boolean;
  setLive(live: boolean): void;
  insert(extract: Extract): void;
}

interface InsertChoicesProps {
  choices: { label: string; extract: Extract }[];
  /** Why the first choice has no formula, should it have none */
  whyNotLive: string;
  inserting: Inserting;
}

const useStyles = makeStyles({
  choices: { display: "grid", gap: tokens.spacingVerticalXS },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
  toggle: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})` },
});

export function InsertChoices({ choices, whyNotLive, inserting }: InsertChoicesProps): ReactElement {
  const classes = useStyles();
  const { t } = useText();
  const { busy, live, setLive, insert } = inserting;
  return (
    <div className={classes.choices}>
      <div className={classes.buttons}>
        {choices.map(({ label, extract }, index) => (
          <Button
            key={index}
            appearance={index === 0 ? "primary" : "secondary"}
            disabledFocusable={busy}
            onClick={() => insert(extract)}
          >
            {live && !extract.formula ? t(message("catalogsTab.asValues", { label })) : label}
          </Button>
        ))}
      </div>
      <Switch
        className={classes.toggle}
        label={t(message("catalogsTab.asALiveFormula"))}
        checked={live}
        onChange={(_, { checked }) => setLive(checked)}
      />
      {live && !choices[0].extract.formula && <Caption1>{whyNotLive}</Caption1>}
    </div>
  );
}
