import { message } from "../../src/messages/message";
import { GEOMETRY, type Figure } from "./figure";

function nutStiffness(part: string): string {
  return `BALLSCREW.NUTSTIFFNESS(${GEOMETRY},{nut_diameter},{preload},{tolerance_class},{conformity},"${part}",{unloaded_turns})`;
}

export const stiffness: Figure[] = [
  {
    name: "contact_diameter",
    label: "Diameter at the balls' contact",
    unit: "mm",
    formula: "{pitch_diameter}-{ball}*COS(PI()/4)",
    numberFormat: "0.0",
    note: message("isoNote.contactDiameter"),
  },
  {
    name: "screw_one_end",
    label: "Screw, held at one end",
    unit: "N/µm",
    formula: 'SCREW.STIFFNESS({contact_diameter},{length},"fixed-pinned")',
    note: message("isoNote.screwOneEnd"),
  },
  {
    name: "screw_both_ends",
    label: "Screw, held at both ends",
    unit: "N/µm",
    formula: 'SCREW.STIFFNESS({contact_diameter},{length},"fixed-fixed")',
    note: message("isoNote.screwBothEnds"),
  },
  { name: "body_stiffness", label: "Bodies of nut and screw", unit: "N/µm", formula: nutStiffness("body") },
  { name: "contact_stiffness", label: "Balls and raceways", unit: "N/µm", formula: nutStiffness("contact") },
  {
    name: "two_point_stiffness",
    label: "Nut with two-point contact",
    unit: "N/µm",
    formula: nutStiffness("two-point"),
  },
  {
    name: "four_point_stiffness",
    label: "Nut with four-point contact",
    unit: "N/µm",
    formula: nutStiffness("four-point"),
  },
  {
    name: "nut_stiffness",
    label: "Nut in its tolerance class",
    unit: "N/µm",
    formula: nutStiffness("nut"),
    note: message("isoNote.nutStiffness"),
  },
  {
    name: "contact_deflection",
    label: "Deflection under the preload",
    unit: "µm",
    formula: nutStiffness("deflection"),
    numberFormat: "0.0",
    note: message("isoNote.contactDeflection"),
  },
  // SCREW.SERIESSTIFFNESS would be a third add-in call in a row.
  {
    name: "drive_one_end",
    label: "Screw and nut, held at one end",
    unit: "N/µm",
    formula: "1/(1/{screw_one_end}+1/{nut_stiffness})",
  },
  {
    name: "drive_both_ends",
    label: "Screw and nut, held at both ends",
    unit: "N/µm",
    formula: "1/(1/{screw_both_ends}+1/{nut_stiffness})",
  },
  {
    name: "drive_stiffness",
    label: "Screw and nut as mounted",
    unit: "N/µm",
    formula: 'IF(OR({mounting}="fixed-fixed",{mounting}="fest-fest"),{drive_both_ends},{drive_one_end})',
    limit: { is: ">=", formula: "{stiffness}", without: { input: "stiffness", verdict: "" } },
    note: message("isoNote.driveStiffness"),
  },
];

export const stretching: Figure[] = [
  {
    name: "expansion",
    label: "Thermal expansion",
    unit: "mm",
    formula: "SCREW.EXPANSION({screw_length},{temperature_rise})",
    numberFormat: "0.000",
    note: message("isoNote.expansion"),
  },
  {
    name: "stretch_force",
    label: "Stretching force",
    unit: "N",
    formula: "SCREW.STRETCHFORCE({mean_diameter},{temperature_rise},{stretch_safety})",
    note: message("isoNote.stretchForce"),
  },
];
