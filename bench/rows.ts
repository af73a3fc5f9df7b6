import type { WorkName } from "./worker";

export interface Row {
  title: string;
  work: WorkName;
  against: WorkName;
  /** The most that the ratio of their times may be */
  target: number;
  /** Whether both calculate the same thing, and so must agree */
  sameAnswer?: true;
  /** The most that the work's process may hold */
  megabytes?: number;
}

/** Ten times the size may take this many times the time and the memory. */
export const SCALING_TARGET = 12;

export const ROWS: Row[] = [
  {
    title: "100 000 lives in one formula, against a native formula a cell",
    work: "livesByOurFormula",
    against: "livesByCellFormulas",
    target: 0.25,
    sameAnswer: true,
  },
  {
    title: "100 000 lives in one formula, against a native array formula",
    work: "livesByOurFormula",
    against: "livesByArrayFormula",
    target: 1,
    sameAnswer: true,
  },
  {
    title: "100 000 lives in our code alone, against a bare loop",
    work: "livesByOurCode",
    against: "livesByBareLoop",
    target: 3,
    sameAnswer: true,
  },
  {
    title: "10 000 single calls in Microsoft's runtime, against an empty function",
    work: "callsOfOurFunction",
    against: "callsOfEmptyFunction",
    target: 1.2,
  },
  {
    title: "SELECT over all ball nuts with 20 phases, against 1000 native cells",
    work: "selectInSheet",
    against: "thousandCellFormulas",
    target: 0.2,
  },
  {
    title: "Our code's first SELECT in a new process, against 1000 native cells",
    work: "firstSelect",
    against: "thousandCellFormulas",
    target: 0.5,
  },
  {
    title: "SELECT with a 100 000-row spectrum, against MEANLOAD",
    work: "selectForLongSpectrum",
    against: "meanLoadOfLongSpectrum",
    target: 5,
  },
  {
    title: "SELECT with that spectrum and a preload in per cent, against MEANLOAD",
    work: "selectWithPreload",
    against: "meanLoadOfLongSpectrum",
    target: 5,
  },
  {
    title: "AXIS.SELECT over all nuts and motors, against BALLSCREW.SELECT",
    work: "selectAxisPairs",
    against: "selectAxisScrew",
    target: 3,
  },
  {
    title: "Importing a million-row trace, against parsing it",
    work: "importTrace",
    against: "parseTrace",
    target: 2,
    sameAnswer: true,
    megabytes: 500,
  },
];
