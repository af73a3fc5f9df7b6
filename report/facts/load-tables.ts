import { message, present, type Absent, type Text } from "../../src/messages/message";
import { quantity, type Unit } from "../../src/messages/quantity";
import type { Move } from "../../src/spectrum/moves";
import type { Phase, Spectrum } from "../../src/spectrum/spectrum";
import type { FactTable } from "./facts";

/** About a third of a page. A longer table is summarised. */
export const MOST_ROWS = 16;

type Column<Row> = [head: Text, cell: (row: Row, index: number) => Text];

export function tableOf<Row>(title: Text, rows: readonly Row[], wanted: (Column<Row> | Absent)[]): FactTable {
  const columns = present(wanted);
  return {
    title,
    heads: columns.map(([head]) => head),
    rows: rows.map((row, index) => columns.map(([, cell]) => cell(row, index))),
  };
}

export function summaryTable(title: Text, count: number, figures: ([Text, Text] | Absent)[]): FactTable {
  return {
    title,
    heads: [message("loadTable.figure"), message("loadTable.value")],
    rows: present(figures),
    note: message("loadTable.summarised", { count: String(count) }),
  };
}

// Not Math.max(...rows): a trace has a million phases.
export function greatest<Row>(rows: readonly Row[], figureOf: (row: Row) => number): number {
  return rows.reduce((most, row) => Math.max(most, figureOf(row)), -Infinity);
}

export function least<Row>(rows: readonly Row[], figureOf: (row: Row) => number): number {
  return -greatest(rows, (row) => -figureOf(row));
}

function sum<Row>(rows: readonly Row[], figureOf: (row: Row) => number): number {
  return rows.reduce((total, row) => total + figureOf(row), 0);
}

export function spectrumTable({ phases, motion, timed }: Spectrum): FactTable {
  const title = message("loadTable.spectrum");
  const unit: Unit = motion === "feed" ? "mm/s" : "min⁻¹";
  const hasSpeeds = motion !== "uniform";
  const total = sum(phases, ({ time }) => time);
  const speedHead = message(motion === "feed" ? "loadTable.feed" : "loadTable.speed");
  const topHead = message(motion === "feed" ? "loadTable.topFeed" : "loadTable.topSpeed");
  const share = (time: number): Text => quantity((100 * time) / total, "%");
  if (phases.length > MOST_ROWS) {
    const mean = sum(phases, ({ speed, time }) => speed * time) / total;
    return summaryTable(title, phases.length, [
      [
        message("loadTable.greatestForce"),
        quantity(
          greatest(phases, ({ peak }) => peak),
          "N",
        ),
      ],
      [
        message("loadTable.leastForce"),
        quantity(
          least(phases, ({ peak }) => peak),
          "N",
        ),
      ],
      hasSpeeds && [
        topHead,
        quantity(
          greatest(phases, ({ topSpeed }) => topSpeed),
          unit,
        ),
      ],
      hasSpeeds && [message(motion === "feed" ? "loadTable.meanFeed" : "loadTable.meanSpeed"), quantity(mean, unit)],
      hasSpeeds && [message("loadTable.moving"), share(sum(phases, ({ speed, time }) => (speed > 0 ? time : 0)))],
      timed && [message("loadTable.cycleTime"), quantity(total, "s")],
    ]);
  }
  const signed = (speed: number, { direction }: Phase): Text => quantity(speed && speed * direction, unit);
  return tableOf(title, phases, [
    [message("loadTable.phase"), (_, index) => String(index + 1)],
    [message("loadTable.force"), ({ force }) => quantity(force, "N")],
    phases.some(({ force, peak }) => force !== peak) && [message("loadTable.peak"), ({ peak }) => quantity(peak, "N")],
    hasSpeeds && [speedHead, (phase) => signed(phase.speed, phase)],
    phases.some(({ speed, topSpeed }) => speed !== topSpeed) && [topHead, (phase) => signed(phase.topSpeed, phase)],
    phases.some(({ acceleration }) => acceleration) && [
      message("loadTable.acceleration"),
      ({ acceleration = 0 }) => quantity(acceleration, "mm/s²"),
    ],
    timed && [message("loadTable.time"), ({ time }) => quantity(time, "s")],
    [message("loadTable.share"), ({ time }) => share(time)],
  ]);
}

const MOVE_FIGURES = {
  travel: "mm",
  feed: "mm/s",
  acceleration: "mm/s²",
  deceleration: "mm/s²",
  jerk: "mm/s³",
  processForce: "N",
  dwell: "s",
  mass: "kg",
} as const satisfies Partial<Record<keyof Move, Unit>>;

export function movesTable(moves: readonly Move[]): FactTable {
  const title = message("loadTable.moves");
  const fields = (Object.keys(MOVE_FIGURES) as (keyof typeof MOVE_FIGURES)[]).filter((field) =>
    moves.some((move) => move[field]),
  );
  if (moves.length > MOST_ROWS)
    return summaryTable(
      title,
      moves.length,
      fields.map((field) => [
        message("loadTable.atMost", { figure: message(`loadTable.${field}`) }),
        quantity(
          greatest(moves, (move) => Math.abs(move[field] ?? 0)),
          MOVE_FIGURES[field],
        ),
      ]),
    );
  return tableOf(title, moves, [
    [message("loadTable.move"), ({ name }, index) => name || String(index + 1)],
    ...fields.map((field): Column<Move> => [
      message(`loadTable.${field}`),
      ({ [field]: figure }) => (figure ? quantity(figure, MOVE_FIGURES[field]) : ""),
    ]),
  ]);
}

/** From the lowest position that the moves reach to the highest. */
export function strokeOf(moves: readonly Move[]): number {
  let position = 0;
  const positions = [0, ...moves.map(({ travel }) => (position += travel))];
  return greatest(positions, Number) - least(positions, Number);
}
