import { Body1Strong, Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import type { Text } from "../../src/design/text";
import type { Chart, Finding } from "../../src/diagrams/chart";
import type { Workbook } from "../../workbook/workbook";
import { useText } from "../language";
import type { Action } from "../Outcome";
import { ChartView } from "./ChartView";
import { pictureOf } from "./picture";

const useStyles = makeStyles({
  figure: {
    margin: 0,
    display: "grid",
    gap: tokens.spacingVerticalXS,
    paddingTop: tokens.spacingVerticalM,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  head: { display: "flex", justifyContent: "space-between", alignItems: "center", gap: tokens.spacingHorizontalS },
  title: { margin: 0 },
  failed: { color: tokens.colorStatusDangerForeground1, fontWeight: tokens.fontWeightSemibold },
  note: { color: tokens.colorNeutralForeground3 },
});

function sentenceOf({ subject: { name, unit }, value = "", limit, verdict }: Finding, { say, math }: Text): string {
  const against = limit === undefined ? "" : math`, ${say("limit", "Grenze")} ${limit} ${unit}`;
  return math`${say(...name)} ${value} ${unit}${against}${verdict ? `: ${verdict}` : ""}.`;
}

interface FigureProps {
  title: string;
  part: string;
  chart: Chart;
  workbook: Workbook;
  action: Action;
}

export function DiagramFigure({ title, part, chart, workbook, action }: FigureProps): ReactElement {
  const classes = useStyles();
  const text = useText();
  const { say } = text;
  const svg = useRef<SVGSVGElement>(null);
  const sentences = chart.findings.map((finding) => sentenceOf(finding, text));

  async function insert(): Promise<string> {
    await workbook.insertPicture(
      await pictureOf(svg.current as SVGSVGElement, title, part, [...sentences, chart.note]),
    );
    return say(
      "Inserted at the cursor. The picture does not follow later changes.",
      "Am Cursor eingefügt. Das Bild folgt späteren Änderungen nicht.",
    );
  }

  return (
    <figure className={classes.figure}>
      <div className={classes.head}>
        <Body1Strong as="h3" className={classes.title}>
          {title}
        </Body1Strong>
        <Button
          size="small"
          aria-label={say(`Insert ${title}`, `Einfügen: ${title}`)}
          disabledFocusable={action.busy}
          onClick={() => void action.run(insert)}
        >
          {say("Insert", "Einfügen")}
        </Button>
      </div>
      <ChartView
        ref={svg}
        chart={chart}
        description={`${title}: ${chart.y.title} ${say("against", "über")} ${chart.x.title}`}
      />
      <figcaption>
        {chart.findings.map(({ verdict }, index) => (
          <Caption1 key={index} block className={verdict === "FAIL" ? classes.failed : undefined}>
            {sentences[index]}
          </Caption1>
        ))}
        <Caption1 block className={classes.note}>
          {chart.note}
        </Caption1>
      </figcaption>
    </figure>
  );
}
