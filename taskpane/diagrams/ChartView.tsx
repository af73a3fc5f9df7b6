import { makeStyles, tokens } from "@fluentui/react-components";
import { useId, type ReactElement } from "react";
import { chartSvg } from "../../report/figures/chart-svg";
import type { Palette } from "../../report/figures/svg";
import type { Chart } from "../../src/diagrams/chart";
import { useText } from "../language";

const THEME: Palette = {
  ink: tokens.colorNeutralForeground1,
  faint: tokens.colorNeutralForeground3,
  main: tokens.colorBrandForeground1,
  failed: tokens.colorStatusDangerForeground1,
  paper: tokens.colorNeutralBackground1,
  grid: tokens.colorNeutralStroke2,
  font: tokens.fontFamilyBase,
};

const useStyles = makeStyles({
  chart: {
    width: "100%",
    maxWidth: "480px",
    "& svg": { display: "block" },
    // Browsers force no colours on a drawing.
    "@media (forced-colors: active)": {
      "--colorNeutralForeground1": "CanvasText",
      "--colorNeutralForeground3": "CanvasText",
      "--colorBrandForeground1": "LinkText",
      "--colorStatusDangerForeground1": "CanvasText",
      "--colorNeutralBackground1": "Canvas",
      "--colorNeutralStroke2": "GrayText",
    },
  },
});

export function ChartView({ chart, title }: { chart: Chart; title: string }): ReactElement {
  const classes = useStyles();
  const id = useId();
  const { language } = useText();
  // The renderer escapes every text.
  const svg = chartSvg(chart, { title, id, language, palette: THEME });
  return <div className={classes.chart} dangerouslySetInnerHTML={{ __html: svg }} />;
}
