import { inspectionCalculation, type Order } from "../ballscrew/acceptance/inspection";
import { endsOf, travelCurves, type TravelCurve, type TravelPoint } from "../ballscrew/acceptance/travel";
import type { SubjectKey } from "../design/check";
import { message, sentences, type Text } from "../messages/message";
import { segment, type Chart, type Line } from "./chart";

const TESTS: string[] = ["meanTravel", "travelVariation", "travelVariation300"] satisfies SubjectKey[];

export function travelChart(measured: readonly TravelPoint[], order: Order): Chart<Text> {
  const { checks } = inspectionCalculation(measured, order);
  const findings = checks.filter(({ subject }) => TESTS.includes(subject.key));
  const [ep, vup] = findings;
  // The limits are drawn on the run that gave ep.
  const miss = ({ meanLine }: TravelCurve): number =>
    Math.abs(meanLine.end - meanLine.start - (order.compensation ?? 0));
  const [{ points, meanLine, band }, ...otherRuns] = travelCurves(measured).sort(
    (one, other) => miss(other) - miss(one),
  );
  const { start, end } = meanLine;
  const [from, to] = endsOf(measured);
  const lines: Line<Text>[] = [
    {
      label: message("travelChart.measured"),
      role: "main",
      points: points.map(({ nominal, deviation }) => ({ x: nominal, y: deviation })),
    },
    { role: "aside", points: segment(from, start, to, end) },
    ...otherRuns.map((run): Line<Text> => ({
      role: "main",
      points: run.points.map(({ nominal, deviation }) => ({ x: nominal, y: deviation })),
    })),
  ];
  for (const side of [1, -1]) {
    if (typeof ep.limit === "number") {
      const edge = start + (order.compensation ?? 0) + side * ep.limit;
      lines.push({ label: side > 0 ? "+ep" : "−ep", role: "limit", points: segment(from, start, to, edge) });
    }
    // The standard limits the band's width, not its place, so it is centred on the points.
    if (typeof vup.limit === "number") {
      const offset = (band.above + band.below + side * vup.limit) / 2;
      lines.push({ label: "vup", role: "aside", points: segment(from, start + offset, to, end + offset) });
    }
  }
  const heights = [end, ...lines.flatMap((line) => line.points.map(({ y }) => y))];
  const [least, most] = [Math.min(...heights), Math.max(...heights)];
  const room = 0.1 * (most - least) || 1;
  return {
    x: { title: message("travelChart.nominal"), unit: "mm", from, to },
    y: { title: message("travelChart.deviation"), unit: "µm", from: least - room, to: most + room },
    lines,
    marks: [{ x: to, y: end, label: message("travelChart.mean"), fails: ep.verdict === "FAIL" }],
    findings,
    note: sentences(message("travelChart.meanLine"), typeof vup.limit === "number" && message("travelChart.band")),
  };
}
