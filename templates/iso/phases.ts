import { message } from "../../src/messages/message";
import { addInputTable } from "../design/inputs";
import type { Layout } from "../design/layout";
import { headIn } from "../variant";

const ROOM = 20;

/** Columns E to H. In a formula, # stands for the phase's row. */
const CALCULATED = [
  { letter: "E", name: "feeds", title: "Feed [m/min]", formula: "C#*{lead}/1000", numberFormat: "0.0" },
  {
    letter: "F",
    name: "flank_loads",
    title: "Flank load [N]",
    formula: "IF(ABS(B#)<{lift_off},{preload}*(1+ABS(B#)/{lift_off})^1.5,ABS(B#))",
    numberFormat: "0",
  },
  {
    letter: "G",
    name: "whirling_limits",
    title: "Whirling limit [1/min]",
    formula: "SCREW.MAXSPEED({root_diameter},{length},{mounting},ABS(B#))",
    numberFormat: "0",
  },
  { letter: "H", name: "whirling_shares", title: "Share of that limit", formula: "ABS(C#)/G#", numberFormat: "0.0%" },
];

/** A formula that gives what is wrong with the table, or no text. MAX would skip a "25 kN" without a word. */
export function phasesFault(layout: Layout): string {
  const notPlain = layout.write(message("isoSheet.phaseNotPlain"));
  const inserted = layout.write(message("isoSheet.insertedRows"));
  return (
    "IF(AND(COUNT({forces})>0,COUNT({forces})=COUNTA({forces}),COUNT({speeds})=COUNTA({speeds}),COUNT({forces})=COUNT({speeds}))," +
    `"","${notPlain} ")&IF(ROWS({forces})>${ROOM},"${inserted} ","")`
  );
}

/** Adds the load spectrum with what follows from each phase, and names its columns. */
export function addPhases(layout: Layout): void {
  addInputTable(layout, {
    heading: message("sheetHeading.spectrum"),
    name: "spectrum",
    note: message("isoSheet.spectrumNote"),
    columns: ["Phase", "Force [N]", "Speed [1/min]", "Time share [%]"],
    rows: [
      ["Accelerating", 14000, 1000, 8],
      ["Rapid traverse", 275, 2000, 20],
      ["Cut 1", 8000, 10, 25],
      ["Cut 2", 6000, 100, 25],
      ["Standstill", 0, 0, 22],
    ],
    room: ROOM,
  });
  const first = layout.lastRow - ROOM + 1;
  const column = (letter: string): string => `${letter}${first}:${letter}${layout.lastRow}`;
  Object.assign(layout.names, { forces: column("B"), speeds: column("C") });
  for (const { letter, name, title, formula, numberFormat } of CALCULATED) {
    layout.names[name] = column(letter);
    layout.add(
      { at: `${letter}${first - 1}`, values: [[headIn(title, layout.style)]], style: "columns", align: "right" },
      { at: column(letter), style: "table", align: "right", numberFormat },
    );
    for (let row = first; row <= layout.lastRow; row++) {
      layout.add({ at: `${letter}${row}`, formula: `=IF(ISBLANK(B#),"",${formula})`.replace(/#/g, String(row)) });
    }
  }
}
