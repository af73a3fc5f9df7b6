import { Body1Strong, Button, Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement } from "react";
import { chartSvg } from "../../report/figures/chart-svg";
import { sentenceOf } from "../../report/figures/findings";
import type { Chart } from "../../src/diagrams/chart";
import { message, type Text } from "../../src/messages/message";
import { write, type Style } from "../../src/messages/write";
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

interface FigureProps {
  title: string;
  part: string;
  chart: Chart;
  units: Style["units"];
  workbook: Workbook;
  action: Action;
}

export function DiagramFigure({ title, part, chart, units, workbook, action }: FigureProps): ReactElement {
  const classes = useStyles();
  const { t, language } = useText();
  const sentences = chart.findings.map((finding) => write(sentenceOf(finding), { language, units }));

  async function insert(): Promise<Text> {
    const svg = chartSvg(chart, { title, id: "picture", language });
    await workbook.insertPicture(await pictureOf(svg, title, part, [...sentences, chart.note]));
    return message("diagram.inserted");
  }

  return (
    <figure className={classes.figure}>
      <div className={classes.head}>
        <Body1Strong as="h3" className={classes.title}>
          {title}
        </Body1Strong>
        <Button
          size="small"
          aria-label={t(message("diagram.insertNamed", { title }))}
          disabledFocusable={action.busy}
          onClick={() => void action.run(insert)}
        >
          {t(message("diagram.insert"))}
        </Button>
      </div>
      <ChartView chart={chart} title={title} />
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
