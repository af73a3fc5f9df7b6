import { message, type Text } from "../../src/messages/message";
import { spectrumCells } from "../../templates/spectrum";

/** Cells to fill, and the figures that must then appear. Each key is an address. */
export interface Probe {
  name: Text;
  inputs?: Record<string, (string | number)[][]>;
  formulas?: Record<string, string>;
  /** Row by row */
  expected: Record<string, number[]>;
  /** Relative, where the figures are rounded in their source */
  tolerance?: number;
}

/** Excel's ERROR.TYPE numbers. Unlike an error's text, they are the same in every language. */
const ERROR_TYPE = { divisionByZero: 2, value: 3 };

const LARGE_ROWS = 10_000;
const feeds = Array.from({ length: LARGE_ROWS }, (_, row) => row + 1);

/** In 1/min, for a feed in mm/s and a lead of 5 mm */
const speedAt = (feed: number): number => (60 * feed) / 5;

export const STORED_CALL = { at: "A1", formula: '=TR.PTR(6800,40,"Tr24x5")' };

/** They share one scratch sheet, and each has its own columns. */
export const PROBES: Probe[] = [
  {
    name: message("selfTest.names"),
    formulas: {
      [STORED_CALL.at]: STORED_CALL.formula,
      A2: '=BALLSCREW.LIFE("20 kN",10000)',
      A3: "=SCREW.SPEED(10,5)",
      A4: '=JACK.SPEED("MA 50 BS 40x10 Mod.A RV",1500)',
    },
    expected: {
      "A1:A4": [
        // F·P / (m·π·d2·H1)
        (6800 * 5) / (40 * Math.PI * 21.5 * 2.5),
        // (C / F)³ million revolutions
        (20 / 10) ** 3 * 1e6,
        speedAt(10),
        // The catalog's ratio RV is 1:7, and the lead is 10 mm.
        ((1500 / 7) * 10) / 60,
      ],
    },
  },
  {
    name: message("selfTest.spill"),
    inputs: { "C1:C2": [[10], [20]] },
    formulas: { D1: "=SCREW.SPEED(C1:C2,5)" },
    expected: { "D1:D2": [speedAt(10), speedAt(20)] },
  },
  {
    name: message("selfTest.errors"),
    inputs: { "F1:F2": [[10], ["fast"]] },
    formulas: { F3: "=1/0", G1: "=SCREW.SPEED(F1:F3,5)", H2: "=ERROR.TYPE(G2)", H3: "=ERROR.TYPE(G3)" },
    expected: { G1: [speedAt(10)], "H2:H3": [ERROR_TYPE.value, ERROR_TYPE.divisionByZero] },
  },
  {
    name: message("selfTest.blanks"),
    inputs: { "J1:K1": [[1, 1]], "J2:K2": [[7, 1]] },
    // Blank rows under a table are skipped, and a blank input is refused.
    formulas: { L1: "=MOTOR.RMS(J1:K5)", M1: "=SCREW.SPEED(J5,5)", L2: "=ERROR.TYPE(M1)" },
    expected: { "L1:L2": [Math.sqrt((1 ** 2 + 7 ** 2) / 2), ERROR_TYPE.value] },
  },
  {
    name: message("selfTest.large", { rows: LARGE_ROWS }),
    inputs: { [`O1:O${LARGE_ROWS}`]: feeds.map((feed) => [feed]) },
    formulas: { P1: `=SCREW.SPEED(O1:O${LARGE_ROWS},5)` },
    expected: { [`P1:P${LARGE_ROWS}`]: feeds.map(speedAt) },
  },
];

/** Kammerer's worked example, which the life template holds. It prints 39 322 h for a screw that runs half of the time. */
const KAMMERER = { rating: 98_400, meanLoad: 12_897, hours: 39_322 / 2, tolerance: 0.005 };

export const TEMPLATE_PROBE: Probe = {
  name: message("selfTest.template"),
  expected: { [spectrumCells.meanLoad]: [KAMMERER.meanLoad], [spectrumCells.lifeHours]: [KAMMERER.hours] },
  tolerance: KAMMERER.tolerance,
};

export const CHANGE_PROBE: Probe = {
  name: message("selfTest.change"),
  inputs: { [spectrumCells.rating]: [[2 * KAMMERER.rating]] },
  expected: { [spectrumCells.lifeHours]: [2 ** 3 * KAMMERER.hours] },
  tolerance: KAMMERER.tolerance,
};
