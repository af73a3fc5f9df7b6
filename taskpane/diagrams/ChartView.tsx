import { makeStyles, tokens } from "@fluentui/react-components";
import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from "d3-scale";
import { line } from "d3-shape";
import { useId, type ReactElement, type Ref } from "react";
import type { Chart, Mark, Point, Scale } from "../../src/diagrams/chart";
import { useText } from "../language";
import { FONT_SIZE, placeLabels, trail, type LabelRequest } from "./labels";

export const [WIDTH, HEIGHT] = [296, 232];

const INK = tokens.colorNeutralForeground1;
const FAINT = tokens.colorNeutralForeground3;
const MAIN = tokens.colorBrandForeground1;
const FAILED = tokens.colorStatusDangerForeground1;
const PAPER = tokens.colorNeutralBackground1;
const GRID = tokens.colorNeutralStroke2;

const STROKES = {
  main: { stroke: MAIN, strokeWidth: 2 },
  limit: { stroke: INK, strokeWidth: 1.25, strokeDasharray: "6 3" },
  aside: { stroke: FAINT, strokeWidth: 1 },
};

const useStyles = makeStyles({
  chart: {
    width: "100%",
    maxWidth: "480px",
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

function scaleOf({ from, to, log }: Scale, range: number[]): ScaleContinuousNumeric<number, number> {
  return (log ? scaleLog() : scaleLinear()).domain([from, to]).range(range);
}

/** A logarithmic scale is numbered at 1, 2 and 5, or at its decades where those would crowd. */
function ticksOf(scale: Scale): number[] {
  if (!scale.log) return scaleOf(scale, [0, 1]).ticks(4);
  const all = scaleOf(scale, [0, 1]).ticks(7);
  const leading = (digits: RegExp): number[] => all.filter((tick) => digits.test(tick.toExponential(0)));
  return leading(/^[125]/).length > 8 ? leading(/^1/) : leading(/^[125]/);
}

/** Thousands are set off by a space, which no reader takes for a decimal sign. */
function numeralOf(value: number, language: string): string {
  if (Math.abs(value) >= 1e7) return value.toExponential().replace("+", "");
  const digits = value.toLocaleString(language, { maximumSignificantDigits: 6, useGrouping: false }).replace("-", "−");
  return Math.abs(value) >= 1e4 ? digits.replace(/\B(?=(\d{3})+$)/g, "\u202f") : digits;
}

/** A point that fails is a cross, and any other a dot. */
function MarkView({ x, y, fails }: Mark): ReactElement {
  return fails ? (
    <path data-fails d={`M${x - 4},${y - 4}l8,8m0,-8l-8,8`} style={{ stroke: FAILED, strokeWidth: 2.5 }} />
  ) : (
    <circle cx={x} cy={y} r={4} style={{ fill: INK, stroke: PAPER }} />
  );
}

export function ChartView({
  chart,
  description,
  ref,
}: {
  chart: Chart;
  description: string;
  ref?: Ref<SVGSVGElement>;
}): ReactElement {
  const classes = useStyles();
  const clip = `plot${useId().replace(/\W/g, "")}`;
  const { language } = useText();
  const numeral = (value: number): string => numeralOf(value, language);
  const [xTicks, yTicks] = [ticksOf(chart.x), ticksOf(chart.y)];
  const left = 8 + 6.2 * Math.max(2, ...yTicks.map((tick) => numeral(tick).length));
  const frame = { left, right: WIDTH - 14, top: 20, bottom: HEIGHT - 34 };
  const { right, top, bottom } = frame;
  const [x, y] = [scaleOf(chart.x, [left, right]), scaleOf(chart.y, [bottom, top])];
  // A limit of zero has no place on a logarithmic scale: its curve leaves through the floor.
  const pixel = (point: Point): Point => ({ x: x(point.x), y: chart.y.log && point.y <= 0 ? 10 * HEIGHT : y(point.y) });
  const lines = chart.lines.map((one) => ({ ...one, points: one.points.map(pixel) }));
  const trails = lines.map(({ points }) => trail(points, frame));
  const marks = chart.marks.map((mark) => ({ ...mark, ...pixel(mark) }));
  const bars = [...(chart.bars ?? [])].sort((one, other) => other.weight - one.weight);
  const markLabels = marks.map((mark) => ({
    text: mark.label ?? "",
    anchors: [mark],
    colour: mark.fails ? FAILED : INK,
  }));
  const requests: LabelRequest[] = [
    ...markLabels.slice(0, 1),
    ...lines.map(({ label = "", role }, index) => ({
      text: label,
      anchors: [0.4, 0.7, 0.2, 0.3, 0.8, 0.1, 0.9, 0.6, 0.5].flatMap(
        (share) => trails[index][Math.floor(share * trails[index].length)] ?? [],
      ),
      colour: STROKES[role].stroke,
      // Sizes run side by side, and a label between two could mean either.
      side: chart.y.log && role !== "limit" ? 0 : undefined,
    })),
    ...markLabels.slice(1),
    ...bars.map(({ label, from, to, height }) => ({
      text: label,
      anchors: [0, 8, -8].map((shift) => ({ x: x((from + to) / 2) + shift, y: y(height) })),
      colour: INK,
      side: height < 0 ? 1 : -1,
    })),
  ];
  const labels = placeLabels(
    requests.filter(({ text }) => text),
    { ...frame, right: WIDTH },
    marks,
    trails.flat(),
  );
  const path = line<Point>(
    (point) => point.x,
    (point) => point.y,
  );
  const plot = { x: left, y: top, width: right - left, height: bottom - top };

  return (
    <svg
      ref={ref}
      className={classes.chart}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={description}
      style={{ fontFamily: tokens.fontFamilyBase, fontSize: FONT_SIZE, fill: INK }}
      textAnchor="middle"
    >
      <clipPath id={clip}>
        <rect {...plot} />
      </clipPath>
      {xTicks.map((tick) => (
        <g key={tick} transform={`translate(${x(tick)},0)`}>
          <line y1={top} y2={bottom} style={{ stroke: GRID, strokeWidth: 0.6 }} />
          <text y={bottom + 14} style={{ fill: FAINT }}>
            {numeral(tick)}
          </text>
        </g>
      ))}
      {yTicks.map((tick) => (
        <g key={tick} transform={`translate(0,${y(tick)})`}>
          <line x1={left} x2={right} style={{ stroke: GRID, strokeWidth: 0.6 }} />
          <text x={left - 5} y={4} textAnchor="end" style={{ fill: FAINT }}>
            {numeral(tick)}
          </text>
        </g>
      ))}
      <path d={`M${left},${top}V${bottom}H${right}`} style={{ fill: "none", stroke: FAINT }} />
      <text y={11} textAnchor="start">
        {chart.y.title}
      </text>
      <text x={(left + right) / 2} y={HEIGHT - 4}>
        {chart.x.title}
      </text>
      {bars.map(({ from, to, height, weight }, index) => (
        <rect
          key={index}
          x={x(from)}
          width={x(to) - x(from)}
          y={y(Math.max(height, 0))}
          height={Math.abs(y(height) - y(0))}
          style={{ fill: MAIN, fillOpacity: 0.08 + (0.7 * weight) / bars[0].weight, stroke: MAIN }}
        />
      ))}
      <g clipPath={`url(#${clip})`}>
        {lines.map(({ role, points }, index) => (
          <path
            key={index}
            d={path(points) ?? ""}
            style={{ fill: "none", strokeLinejoin: "round", ...STROKES[role] }}
          />
        ))}
      </g>
      {labels.map((label, index) => (
        <g key={index}>
          {label.side === 0 && (
            <rect
              x={label.left}
              y={label.top + 1}
              width={label.right - label.left}
              height={FONT_SIZE}
              style={{ fill: PAPER }}
            />
          )}
          <text
            x={label.x}
            y={label.y + 4}
            style={{ fill: label.colour, stroke: PAPER, strokeWidth: 3, strokeLinejoin: "round", paintOrder: "stroke" }}
          >
            {label.text}
          </text>
        </g>
      ))}
      {[...marks]
        .sort((one, other) => Number(one.fails) - Number(other.fails))
        .map((mark, index) => (
          <MarkView key={index} {...mark} />
        ))}
    </svg>
  );
}
