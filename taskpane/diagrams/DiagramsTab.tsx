import { Body1, Caption1, makeStyles, MessageBar, MessageBarBody, Subtitle2, tokens } from "@fluentui/react-components";
import { useCallback, type ReactElement } from "react";
import { diagramsOfCall } from "../../report/figures/diagrams-of-call";
import type { DiagramSet } from "../../src/diagrams/chart";
import { message } from "../../src/messages/message";
import { write, type Style } from "../../src/messages/write";
import { cellAddress } from "../../workbook/area";
import { failureText, type Workbook } from "../../workbook/workbook";
import { callAtCursor } from "../design-at-cursor";
import { useFollowing } from "../follow";
import { useText } from "../language";
import { useAction } from "../Outcome";
import { Section } from "../Section";
import type { TabProps } from "../tab";
import { DiagramFigure } from "./DiagramFigure";

type View = (DiagramSet & { source: string }) | { failure: string } | "nothing";

const useStyles = makeStyles({
  text: { margin: 0, overflowWrap: "anywhere" },
  source: { color: tokens.colorNeutralForeground3 },
});

async function viewAtCursor(workbook: Workbook, style: Style): Promise<View> {
  try {
    const call = await callAtCursor(workbook);
    if (!call) return "nothing";
    const cell = `${call.place.sheet}!${cellAddress(call.place)}`;
    return {
      ...diagramsOfCall({ ...call, address: cellAddress(call.place) }, style),
      source: write(message("diagram.source", { name: call.name, cell }), style),
    };
  } catch (error) {
    return { failure: write(failureText(error), style) };
  }
}

export function DiagramsTab({ workbook, active }: TabProps): ReactElement {
  const classes = useStyles();
  const { t, language } = useText();
  const action = useAction();
  const look = useCallback((host: Workbook) => viewAtCursor(host, { language }), [language]);
  const view = useFollowing(workbook, active ? look : undefined);
  if (!view) return <></>;
  if (view === "nothing")
    return (
      <Section title={t(message("diagram.noDesign"))}>
        <Body1>{t(message("diagram.howTo"))}</Body1>
      </Section>
    );
  if ("failure" in view)
    return (
      <MessageBar intent="warning" layout="multiline" role="status" className={classes.text}>
        <MessageBarBody>{view.failure}</MessageBarBody>
      </MessageBar>
    );
  const { part, source, diagrams, units } = view;
  const leftOut = diagrams.flatMap(({ title, drawing }) => (typeof drawing === "string" ? [{ title, drawing }] : []));
  return (
    <>
      <div aria-live="polite" className={classes.text}>
        <Subtitle2 as="h2" block className={classes.text}>
          {part}
        </Subtitle2>
        <Caption1 className={classes.source}>{source}</Caption1>
      </div>
      {diagrams.map(({ id, title, drawing }) =>
        typeof drawing === "string" ? null : (
          <DiagramFigure
            key={id}
            title={title}
            part={part}
            chart={drawing}
            units={units}
            workbook={workbook}
            action={action}
          />
        ),
      )}
      {leftOut.length > 0 && (
        <Section title={t(message("diagram.notDrawn"))}>
          {leftOut.map(({ title, drawing }) => (
            <Caption1 key={title}>
              <b>{title}.</b> {drawing}
            </Caption1>
          ))}
        </Section>
      )}
      {action.outcome}
    </>
  );
}
