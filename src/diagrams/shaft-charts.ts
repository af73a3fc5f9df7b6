import { preloadOf } from "../ballscrew/life-check";
import type { Check, SubjectKey } from "../design/check";
import { compressionIn, rpmFactor, type Duty } from "../design/duty";
import { message, sentences, type Text } from "../messages/message";
import { term } from "../messages/write";
import { criticalSpeed } from "../shaft/critical-speed";
import type { Mounting } from "../shaft/mounting";
import type { Millimetres } from "../units";
import { type Working } from "../working/working";
import {
  curveOver,
  logScale,
  MOST_MARKS,
  scaleFromZero,
  segment,
  type Chart,
  type Line,
  type Mark,
  type Scale,
  type Sketch,
} from "./chart";
import { rowOf, type Screw, type ScrewCase } from "./screw-case";

type Rated = Check & { value: number; limit: number };

/** The row if it has a value and a limit, else its own words on why not. */
function rated(screwCase: ScrewCase, key: SubjectKey): Rated | Working {
  const row = rowOf(screwCase, key) as Check;
  return typeof row.limit === "number" ? (row as Rated) : row.working();
}

/** A spectrum that gives both speeds and feeds fits one lead only, and a neighbour may have another. */
function forAnyLead(duty: Duty): Duty {
  return { ...duty, spectrum: { ...duty.spectrum, lead: undefined } };
}

/** The limit of each size against length, and the design's point. */
function amongNeighbours(
  { screw, neighbours }: ScrewCase,
  row: Rated,
  length: Millimetres,
  [xTitle, yTitle]: [x: Text, y: Text],
  limitOf: (screw: Screw, length: Millimetres) => number,
): Omit<Chart<Text>, "note"> {
  const x = logScale(xTitle, "mm", [length], 3);
  const lines = [screw, ...neighbours]
    .filter((one) => Number.isFinite(limitOf(one, length)))
    .map((one): Line<Text> => ({
      label: one.size,
      role: one === screw ? "main" : "aside",
      points: curveOver(x, (at) => limitOf(one, at), length),
    }));
  return {
    x,
    y: logScale(yTitle, row.subject.unit, [row.value, row.limit], 5),
    lines,
    marks: [{ x: length, y: row.value, label: message("diagram.design"), fails: row.verdict === "FAIL" }],
    findings: [row],
  };
}

export function bucklingChart(screwCase: ScrewCase): Sketch {
  const row = rated(screwCase, "buckling");
  if ("steps" in row) return row;
  const { design, duty } = screwCase;
  const limitOf = (screw: Screw, bucklingLength: Millimetres): number =>
    Number(rowOf({ screw, duty: forAnyLead(duty) }, "buckling", { bucklingLength })?.limit);
  const titles: [Text, Text] = [message("shaftChart.bucklingLength"), message("shaftChart.compression")];
  const mounting = design.bucklingMounting ?? design.mounting;
  return {
    ...amongNeighbours(screwCase, row, Number(design.bucklingLength ?? design.length), titles, limitOf),
    note: message("shaftChart.buckling", { mounting: term(String(mounting)) }),
  };
}

/**
 * Another phase may be the worst at another length. A curve is therefore the speed of the design's worst phase at
 * which the whole cycle would reach its limit.
 */
export function speedChart(screwCase: ScrewCase): Sketch {
  const row = rated(screwCase, "criticalSpeed");
  if ("steps" in row) return row;
  const { design, duty } = screwCase;
  const length = Number(design.length);
  const lead = screwCase.screw.lead;
  const byFeed = duty.spectrum.motion === "feed";
  const limitOf = (screw: Screw, at: Millimetres): number => {
    const bucklingLength = design.bucklingLength && (design.bucklingLength * at) / length;
    const there = rowOf({ screw, duty: forAnyLead(duty) }, "criticalSpeed", { length: at, bucklingLength });
    return (row.value * (byFeed ? lead / screw.lead : 1) * Number(there?.limit)) / Number(there?.value);
  };
  const hasFeeds = byFeed || duty.spectrum.lead !== undefined;
  const hasOtherLeads = hasFeeds && screwCase.neighbours.some((one) => one.lead !== lead);
  const chart = amongNeighbours(
    screwCase,
    row,
    length,
    [message("shaftChart.length"), message("shaftChart.speed")],
    limitOf,
  );
  const nut = nutLimit(screwCase, chart.x);
  return {
    ...chart,
    lines: [...chart.lines, ...nut.lines],
    findings: [row, ...nut.rows],
    note: sentences(
      message("shaftChart.whirl", { mounting: term(String(design.mounting)) }),
      hasOtherLeads && message("shaftChart.otherLead"),
    ),
  };
}

/** The limit of the ball return, where the screw has one. */
function nutLimit(screwCase: ScrewCase, x: Scale<Text>): { rows: Rated[]; lines: Line<Text>[] } {
  const rows = [rowOf(screwCase, "ballSpeedLimit") as Rated | undefined].filter((row) => row !== undefined);
  const lines = rows.map(({ subject, limit }): Line<Text> => ({
    label: subject.name,
    role: "limit",
    points: segment(x.from, limit, x.to, limit),
  }));
  return { rows, lines };
}

export function jointChart(screwCase: ScrewCase): Sketch {
  const [whirl, buckling] = [rated(screwCase, "criticalSpeed"), rated(screwCase, "buckling")];
  if ("steps" in whirl) return whirl;
  if ("steps" in buckling) return buckling;
  const { screw, design, duty } = screwCase;
  const rpm = Number(rpmFactor(duty, screw.lead));
  const limitAt = (force: number): number =>
    Number(rowOf({ screw, duty: { ...duty, hardestCompressed: [{ force, speed: 1 }] } }, "criticalSpeed")?.limit);
  const x = scaleFromZero(message("shaftChart.compression"), "N", [buckling.value, buckling.limit]);
  const nut = nutLimit(screwCase, x);
  const y = scaleFromZero(message("shaftChart.speed"), "min⁻¹", [limitAt(0), rpm * duty.topSpeed]);
  const { phases } = duty.spectrum;
  const isShort = phases.length <= MOST_MARKS;
  const points = isShort
    ? phases.map(({ peak, topSpeed }) => ({ force: compressionIn(peak, design), speed: topSpeed }))
    : [...duty.hardestCompressed, { force: duty.peakCompression, speed: 0 }];
  const marks = points.map(({ force, speed }, index): Mark<Text> => {
    const fastest = Math.min(limitAt(force), ...nut.rows.map(({ limit }) => limit));
    const label = phases.length === 1 ? message("diagram.design") : isShort ? String(index + 1) : undefined;
    return {
      x: force,
      y: rpm * speed,
      label,
      fails: Math.max(force / buckling.limit, speed && (rpm * speed) / fastest) > 1 + 1e-12,
    };
  });
  return {
    x,
    y,
    lines: [
      { label: whirl.subject.name, role: "main", points: curveOver(x, limitAt) },
      { label: buckling.subject.name, role: "limit", points: segment(buckling.limit, 0, buckling.limit, y.to) },
      ...nut.lines,
    ],
    marks,
    findings: [whirl, buckling, ...nut.rows],
    note: sentences(message("shaftChart.joint"), !isShort && message("diagram.onlyHardest")),
  };
}

/** The spans on both sides of a nut that supports the screw but does not clamp it. */
const SPANS: Partial<Record<Mounting, [Mounting, Mounting]>> = {
  "pinned-pinned": ["pinned-pinned", "pinned-pinned"],
  "fixed-pinned": ["fixed-pinned", "pinned-pinned"],
  "fixed-fixed": ["fixed-pinned", "fixed-pinned"],
};

/**
 * Kammerer counts a preloaded nut as a bearing. Cutting the screw at the nut can only lower its resonance, and a
 * further support can only raise it, so the curve is a lower bound. It keeps the check's loss to compression.
 */
export function strokeChart(screwCase: ScrewCase): Sketch {
  const row = rated(screwCase, "criticalSpeed");
  if ("steps" in row) return row;
  const { screw, design } = screwCase;
  if (!screw.ball || preloadOf(design, screw.ball).force === 0) return { steps: [message("shaftChart.needsPreload")] };
  const [length, mounting] = [Number(design.length), design.mounting as Mounting];
  const spans = SPANS[mounting];
  if (!spans) return { steps: [message("shaftChart.needsBearings")] };
  const gainAt = (at: Millimetres): number =>
    Math.min(criticalSpeed(1, at, spans[0]), criticalSpeed(1, length - at, spans[1])) /
    criticalSpeed(1, length, mounting);
  const title = mounting === "fixed-pinned" ? message("shaftChart.fromFixed") : message("shaftChart.fromEither");
  const x: Scale<Text> = { title, unit: "mm", from: 0, to: length };
  const points = curveOver(x, (at) => row.limit * Math.max(gainAt(at), 1));
  const nut = nutLimit(screwCase, x);
  return {
    x,
    y: scaleFromZero(message("shaftChart.speed"), "min⁻¹", [row.value, ...points.map(({ y }) => y)]),
    lines: [
      { label: message("shaftChart.nutAsBearing"), role: "main", points },
      {
        label: message("shaftChart.checkLimit"),
        role: "limit",
        points: segment(0, row.limit, length, row.limit),
      },
      { label: message("diagram.design"), role: "aside", points: segment(0, row.value, length, row.value) },
      ...nut.lines,
    ],
    marks: [],
    findings: [row, ...nut.rows],
    note: message("shaftChart.stroke"),
  };
}
