import { Body1, Caption1, makeStyles, MessageBar, MessageBarBody, Subtitle2, tokens } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Text } from "../../src/design/text";
import type { DiagramSet } from "../../src/diagrams/chart";
import { cellAddress } from "../../workbook/area";
import { failureText, type Workbook } from "../../workbook/workbook";
import { callAtCursor } from "../design-at-cursor";
import { useText } from "../language";
import { useAction } from "../Outcome";
import type { TabProps } from "../Pane";
import { Section } from "../Section";
import { DiagramFigure } from "./DiagramFigure";
import { diagramsOfCall } from "./diagrams-of-call";

/** Milliseconds of quiet after a move or an edit */
const DEBOUNCE = 250;

type View = (DiagramSet & { source: string }) | { failure: string } | "nothing";

const useStyles = makeStyles({
  text: { margin: 0, overflowWrap: "anywhere" },
  source: { color: tokens.colorNeutralForeground3 },
});

async function viewAtCursor(workbook: Workbook, text: Text): Promise<View> {
  try {
    const call = await callAtCursor(workbook);
    if (!call) return "nothing";
    return { ...diagramsOfCall(call, text), source: `${call.name} in ${call.place.sheet}!${cellAddress(call.place)}` };
  } catch (error) {
    return { failure: failureText(error, text) };
  }
}

function useView(workbook: Workbook, active: boolean): View | undefined {
  const text = useText();
  const [view, setView] = useState<View>();
  useEffect(() => {
    if (!active) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    // A slow reading must not replace a later one.
    let latest = 0;
    const refresh = async (): Promise<void> => {
      const turn = ++latest;
      const found = await viewAtCursor(workbook, text);
      if (turn === latest) setView(found);
    };
    void refresh();
    const stop = workbook.onChange(() => {
      clearTimeout(timer);
      timer = setTimeout(() => void refresh(), DEBOUNCE);
    });
    return () => {
      latest += 1;
      clearTimeout(timer);
      stop();
      setView(undefined);
    };
  }, [workbook, active, text]);
  return view;
}

export function DiagramsTab({ workbook, active }: TabProps): ReactElement {
  const classes = useStyles();
  const { say } = useText();
  const action = useAction();
  const view = useView(workbook, active);
  if (!view) return <></>;
  if (view === "nothing")
    return (
      <Section title={say("No design on this sheet", "Keine Auslegung auf diesem Blatt")}>
        <Body1>
          {say(
            "Diagrams show the CHECK, JACK.SYSTEM or BALLSCREW.INSPECT formula nearest to the cursor. Write one, or insert a design from Sheets.",
            "Diagramme zeigen die Formel CHECK, JACK.SYSTEM oder BALLSCREW.INSPECT, die dem Cursor am nächsten liegt. Schreiben Sie eine, oder fügen Sie unter Blätter eine Auslegung ein.",
          )}
        </Body1>
      </Section>
    );
  if ("failure" in view)
    return (
      <MessageBar intent="warning" layout="multiline" role="status" className={classes.text}>
        <MessageBarBody>{view.failure}</MessageBarBody>
      </MessageBar>
    );
  const { part, source, diagrams } = view;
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
          <DiagramFigure key={id} title={title} part={part} chart={drawing} workbook={workbook} action={action} />
        ),
      )}
      {leftOut.length > 0 && (
        <Section title={say("Not drawn", "Nicht gezeichnet")}>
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
