import { inspectionCalculation, type Order } from "../ballscrew/acceptance/inspection";
import { endsOf, travelCurves, type TravelCurve, type TravelPoint } from "../ballscrew/acceptance/travel";
import type { Verdict } from "../design/check";
import { checkTable } from "../design/check-table";
import type { Text } from "../design/text";
import { segment, type Chart, type Finding, type Line } from "./chart";

export function travelChart(measured: readonly TravelPoint[], order: Order, { say }: Text): Chart {
  const table = checkTable(inspectionCalculation(measured, order));
  const findings = ["ep", "vup", "v300"].map((name): Finding => {
    const [, value, limit, , , verdict] = table.find(([key]) => key === name) ?? [];
    return {
      subject: { name: [name, name], unit: "µm" },
      value: Number(value),
      limit: typeof limit === "number" ? limit : undefined,
      verdict: (verdict || undefined) as Verdict | undefined,
    };
  });
  const [ep, vup] = findings;
  // The limits are drawn on the run that gave ep.
  const miss = ({ meanLine }: TravelCurve): number =>
    Math.abs(meanLine.end - meanLine.start - (order.compensation ?? 0));
  const [{ points, meanLine, band }, ...otherRuns] = travelCurves(measured).sort(
    (one, other) => miss(other) - miss(one),
  );
  const { start, end } = meanLine;
  const [from, to] = endsOf(measured);
  const lines: Line[] = [
    {
      label: say("Measured", "Gemessen"),
      role: "main",
      points: points.map(({ nominal, deviation }) => ({ x: nominal, y: deviation })),
    },
    { role: "aside", points: segment(from, start, to, end) },
    ...otherRuns.map((run): Line => ({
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
    x: { title: say("Nominal travel, mm", "Nennweg, mm"), from, to },
    y: { title: say("Deviation, µm", "Abweichung, µm"), from: least - room, to: most + room },
    lines,
    marks: [{ x: to, y: end, label: say("Mean", "Mittel"), fails: ep.verdict === "FAIL" }],
    findings,
    note:
      say("The mean line must end between ±ep.", "Die Ausgleichsgerade muss zwischen ±ep enden.") +
      (vup.limit ? say(" The measured curve must fit the band vup.", " Die Messkurve muss ins Band vup passen.") : ""),
  };
}
