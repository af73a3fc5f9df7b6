import { OTHER_NAMES, standardColumnNamed } from "../../../src/catalog/column-names";
import { STANDARD_NAMES } from "../../../src/catalog/parts-table";
import { call, expectNear, failure, onDesktop } from "../call";

const [KGF, LBF] = [9.80665, 4.448222];

/** Rows on lines, cells between bars. */
function table(text) {
  const rows = text.split("\n").map((line) => line.split("|").map((cell) => cell.trim()));
  const width = Math.max(...rows.map((row) => row.length));
  const cellOf = (cell) => (cell ? (Number.isNaN(Number(cell)) ? cell : Number(cell)) : null);
  return rows.map((row) => Array.from({ length: width }, (_, index) => cellOf(row[index])));
}

test("every name of a column leads to that column and no other", () => {
  for (const column of STANDARD_NAMES)
    for (const name of [column, ...(OTHER_NAMES[column] ?? [])])
      for (const spelling of [name, `${name} basic`])
        expect([name, standardColumnNamed(spelling)]).toEqual([name, column]);
});

test.each([
  [
    "symbols that the name bears out",
    `Model No.|d|l|Da|D|A|B|L|n|Ca (kgf)|Coa (kgf)|K (kgf/µm)
     SFU1605-4|16|5|3.175|28|48|10|50|1x4|1300|3000|32`,
    "SFU1605-4",
    { Ca: 1300 * KGF, C0a: 3000 * KGF, Lead: 5, "Root diameter": 12.825, Stiffness: 32 * KGF, "Nut length": 50, D: 28 },
  ],
  [
    "two head rows, with the basis in a head",
    `FSI type
     Model|Size||Ball Dia.|PCD|RD|Circuits|Stiffness|Dynamic Load 1x10^6 revs|Static Load|Nut|
     |Nominal Dia.|Lead|||||K (kgf/µm)|C (kgf)|Co (kgf)|D|L
     25-10T3|25|10|4.763|26|21.132|2.5x1|25|1430|2914|45|65`,
    "25-10T3",
    { Ca: 1430 * KGF, C0a: 2914 * KGF, Lead: 10, "Root diameter": 21.132, Turns: 2.5, "Nut diameter": 45 },
  ],
  [
    "a unit that spans two columns",
    `Model|Dimensions||Basic load rating (kN)|
     |d|Ph|Ca|C0a
     BNT 2005|20|5|8.3|17.5`,
    "BNT 2005",
    { Ca: 8300, C0a: 17500, "Nominal diameter": 20 },
  ],
  [
    "a spanning unit above a whole header",
    "||Load (kgf)|\nModel|Size|Ca|Coa\nA1|1605|1000|2000",
    "A1",
    { C0a: 2000 * KGF, Lead: 5 },
  ],
  ["a unit in a title", "Unit: mm, kgf\nModel|Size|Ca\nA1|16x5|1000", "A1", { Ca: 1000 * KGF }],
  ["a unit in a title's words", "Ratings kgf\nModel|Size|Ca\nA1|16-5|1000", "A1", { Ca: 1000 * KGF, Lead: 5 }],
  ["a size in the name alone", "Model|Ca|Da\nSFU1605-4|9000|3.175", "SFU1605-4", { Lead: 5, "Root diameter": 12.825 }],
  ["an Acme nut's starts", "Part|Thread|Starts\nA1|1/2-10 ACME|2", "A1", { Lead: 5.08 }],
  ["a ball circle", "Part|Ball Circle Dia. (in.)|Root Dia. (in.)\nA1|1|0.84", "A1", { "Nominal diameter": 25.4 }],
  ["a unit in a footnote", "Model|Size|Ca\nA1|16x5|10\nAll loads in kN", "A1", { Ca: 10000 }],
  ["a figure in a title", "Nuts (up to 5 kN)\nModel|Size|Ca\nA1|16x5|9000", "A1", { Ca: 9000 }],
  [
    "German names, symbols and units in three rows",
    `Typ|Art.-Nr.|Nenn-Ø|Steigung|Kern-Ø|dyn. Tragzahl|stat. Tragzahl|Preis
     ||d0|P|d2|C|C0|
     ||[mm]|[mm]|[mm]|[kN]|[kN]|EUR
     KGF-D 2005|0215|20|5|16,9|11,5|15,5|80`,
    "KGF-D 2005",
    { Ca: 11500, C0a: 15500, "Root diameter": 16.9, Lead: 5, Preis: 80 },
  ],
  ["a sliding nut", "Typ|Gewinde|Werkstoff|D|L\nLRM 24|Tr 24x5|Rotguss|50|48", "LRM 24", { "Nut length": 48, Lead: 5 }],
  ["Model beside Part", "Model|Part|Type|Size|C [kN]\nFSI|A1|FSI|16x5|9", "A1", { Ca: 9000 }],
  ["an inch size", "Part|Size|Ca [lbf]\nA1|0.631x0.200|800", "A1", { Lead: 5.08, "Nominal diameter": 16.0274 }],
  [
    "an inch size that its rating gives away",
    "Part|Size|Ca [lbf]\nA1|2x1|20000",
    "A1",
    { Lead: 25.4, Ca: 20000 * LBF },
  ],
  ["a miniature size in lbf", "Part|Size|Ca [lbf]\nA1|4x1|100", "A1", { Lead: 1, Ca: 100 * LBF }],
  ["fractions", 'Part|Size\nA1|1-1/2" x 1/4"', "A1", { Lead: 6.35, "Nominal diameter": 38.1 }],
  [
    "a motor",
    `Motorname|Stall Torque [Nm]|Nominal Torque  [Nm]|Nominal speed [rpm]|Peak torque 20C [Nm]|Inertia [kgcm2]
     M1|3|2.5|3000|8|1.5`,
    "M1",
    { "Rated torque": 2.5, "Peak torque": 8, "Rotor inertia": 1.5e-4 },
  ],
  [
    "a data sheet with a column for each motor",
    `Model|Unit|C10604|C10807
     Rated power|kW|0.4|0.75
     Rated torque *1|N-m|1.27|2.39
     Maximum torque|N-m|3.82|7.16
     Rated speed|r/min|3000|3000
     Maximum speed|r/min|5000|5000
     Rotor moment of inertia|×10^-4 kg·m²|0.277|1.13`,
    "C10807",
    { "Rated torque": 2.39, "Peak torque": 7.16, "Max speed": 5000, "Rotor inertia": 1.13e-4 },
  ],
])("reads %s", (_, text, id, expected) => {
  for (const catalog of [table(text), onDesktop(table(text))])
    for (const [property, value] of Object.entries(expected))
      expectNear(call("SCREW.PART", id, property, catalog), value, 1e-5);
});

test.each([
  ["Part|d|l|Ca\nA1|16|50|9000", "Lead", /"l" can mean several/],
  ["Part|Size|Ca\nA1|20x5|13", "Ca", /kN/],
  ["Part|Size|Starts\nA1|Tr 20x4|2", "Lead", /Starts/],
  ["Part|Size|C\nA1|16x5|12", "Ca", /"C" can mean several/],
  ["Part|Size|Ca [lbf]\nA1|0.631x0.200|800", "Ca", /Rating basis/],
  ["Part|Diameter|Lead|Ca [lbf]\nA1|2|0.5|18000", "Lead", /inches/],
  ["Part|Size|Ball diameter\nA1|0.631x0.200|0.125", "Root diameter", /inches/],
  ["Part|Size|Ca [kN]\n||kgf\nA1|16x5|9", "Ca", /kN and in kgf/],
  ["Part|Size|Lead|Ca\n||mm|kgx\nA1|16x5|5|900", "Ca", /kgx/],
])("%j is questioned", (text, property, message) => {
  expect(failure("SCREW.PART", "A1", property, table(text))).toMatch(message);
});

describe("a rating for a million inches", () => {
  // 1600 lbf last a million inches, which on a lead of 1/8 in are 8 million turns: Ca is twice as much.
  test.each([
    "Part|Size|Ca [lbf]|Rating basis\nA1|0.5x0.125|1600|million inches",
    "Part|Size|Ca [lbf per million inches]\nA1|0.5x0.125|1600",
    "Part|Size|Dynamic load for 10^6 in (lbs)\nA1|0.5x0.125|1600",
    "Part|Size|Ca\nA1|0.5x0.125|1600 lbf per million inches",
    "Ratings are for 1,000,000 inches of travel\nPart No.|Dia. (in)|Lead (in)|Dynamic Load (lb)\nA1|0.5|0.125|1600",
  ])("is converted in %j", (text) => {
    expectNear(call("SCREW.PART", "A1", "Ca", table(text)), 3200 * LBF, 1e-5);
  });

  test("is not assumed for a rating in lbf, and neither are revolutions", () => {
    expect(failure("BALLSCREW.LIFEKM", "1600 lbf", "800 lbf", "0.25 in")).toMatch(/two ways/);
    expectNear(call("BALLSCREW.LIFEKM", "1600 lbf per million inches", "800 lbf", "0.25 in"), 8 * 25.4);
    expectNear(call("BALLSCREW.LIFEKM", "1600 lbf per million revolutions", "800 lbf", "0.25 in"), 8 * 6.35);
    expectNear(call("BALLSCREW.LIFEKM", "1600 lbf", "800 lbf", 5), 8 * 5);
  });

  test("serves the other functions once it has its lead", () => {
    const rating = "1600 lbf per million inches, lead 0.125 in";
    expectNear(call("BALLSCREW.LIFE", rating, "1600 lbf"), 8e6);
    expectNear(call("BALLSCREW.MAXLOAD", rating, 8e6), 1600 * LBF, 1e-5);
    expectNear(call("BALLSCREW.PRELOAD", rating), (3200 * LBF) / 7.68, 1e-3);
    expect(failure("BALLSCREW.LIFE", "1600 lbf per million inches", 1000)).toMatch(/lead/);
  });
});
