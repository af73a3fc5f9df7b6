import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from "d3-scale";
import { line } from "d3-shape";
import type { Chart, Mark, Point, Scale } from "../../src/diagrams/chart";
import type { Language } from "../../src/messages/catalogs";
import { message } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { FONT_SIZE, placeLabels, trail, type LabelRequest } from "./labels";
import { element, PRINT, svgOf, type Palette, type Shape } from "./svg";

export const [WIDTH, HEIGHT] = [296, 232];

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
function markShape({ x, y, fails }: Mark, { failed, ink, paper }: Palette): Shape {
  return fails
    ? element("path", { "data-fails": "", d: `M${x - 4},${y - 4}l8,8m0,-8l-8,8`, stroke: failed, "stroke-width": 2.5 })
    : element("circle", { cx: x, cy: y, r: 4, fill: ink, stroke: paper });
}

interface ChartOptions {
  title: string;
  /** Sets the chart apart from the others in one page */
  id: string;
  language?: Language;
  palette?: Palette;
}

export function chartSvg(chart: Chart, { title, id, language = "en", palette = PRINT }: ChartOptions): string {
  const { ink, faint, main, failed, paper, grid } = palette;
  const strokes = {
    main: { stroke: main, "stroke-width": 2 },
    limit: { stroke: ink, "stroke-width": 1.25, "stroke-dasharray": "6 3" },
    aside: { stroke: faint, "stroke-width": 1 },
  };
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
    colour: mark.fails ? failed : ink,
  }));
  const requests: LabelRequest[] = [
    ...markLabels.slice(0, 1),
    ...lines.map(({ label = "", role }, index) => ({
      text: label,
      anchors: [0.4, 0.7, 0.2, 0.3, 0.8, 0.1, 0.9, 0.6, 0.5].flatMap(
        (share) => trails[index][Math.floor(share * trails[index].length)] ?? [],
      ),
      colour: strokes[role].stroke,
      // Sizes run side by side, and a label between two could mean either.
      side: chart.y.log && role !== "limit" ? 0 : undefined,
    })),
    ...markLabels.slice(1),
    ...bars.map(({ label, from, to, height }) => ({
      text: label,
      anchors: [0, 8, -8].map((shift) => ({ x: x((from + to) / 2) + shift, y: y(height) })),
      colour: ink,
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
  ).digits(2);
  const plot = { x: left, y: top, width: right - left, height: bottom - top };
  const clip = `plot-${id.replace(/\W/g, "")}`;
  const rule = { stroke: grid, "stroke-width": 0.6 };
  const halo = { stroke: paper, "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  const description = write(message("diagram.description", { title, x: chart.x.title, y: chart.y.title }), {
    language,
  });

  return svgOf(
    { width: WIDTH, height: HEIGHT, fontSize: FONT_SIZE, description, palette },
    element("clipPath", { id: clip }, element("rect", plot)),
    xTicks.map((tick) => [
      element("line", { x1: x(tick), x2: x(tick), y1: top, y2: bottom, ...rule }),
      element("text", { x: x(tick), y: bottom + 14, fill: faint }, numeral(tick)),
    ]),
    yTicks.map((tick) => [
      element("line", { x1: left, x2: right, y1: y(tick), y2: y(tick), ...rule }),
      element("text", { x: left - 5, y: y(tick) + 4, "text-anchor": "end", fill: faint }, numeral(tick)),
    ]),
    element("path", { d: `M${left},${top}V${bottom}H${right}`, fill: "none", stroke: faint }),
    element("text", { y: 11, "text-anchor": "start" }, chart.y.title),
    element("text", { x: (left + right) / 2, y: HEIGHT - 4 }, chart.x.title),
    bars.map(({ from, to, height, weight }) =>
      element("rect", {
        x: x(from),
        width: x(to) - x(from),
        y: y(Math.max(height, 0)),
        height: Math.abs(y(height) - y(0)),
        fill: main,
        "fill-opacity": 0.08 + 0.7 * (weight / bars[0].weight || 0),
        stroke: main,
      }),
    ),
    element(
      "g",
      { "clip-path": `url(#${clip})`, fill: "none", "stroke-linejoin": "round" },
      lines.map(({ role, points }) => element("path", { d: path(points) ?? "", ...strokes[role] })),
    ),
    labels.map((label) => [
      label.side === 0 &&
        element("rect", {
          x: label.left,
          y: label.top + 1,
          width: label.right - label.left,
          height: FONT_SIZE,
          fill: paper,
        }),
      element("text", { x: label.x, y: label.y + 4, fill: label.colour, ...halo }, label.text),
    ]),
    [...marks].sort((one, other) => Number(one.fails) - Number(other.fails)).map((mark) => markShape(mark, palette)),
  );
}
