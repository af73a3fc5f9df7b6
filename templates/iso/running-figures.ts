import { message } from "../../src/messages/message";
import { type Figure } from "./figure";

export const speedAndBuckling: Figure[] = [
  {
    name: "mean_diameter",
    label: "Mean diameter",
    unit: "mm",
    formula: "({outer_diameter}+{root_diameter})/2",
    numberFormat: "0.0",
    note: message("isoNote.meanDiameter"),
  },
  {
    name: "pinned_resonance",
    label: "Critical speed with pinned ends",
    unit: "1/min",
    formula: 'SCREW.MAXSPEED({mean_diameter},{length},"pinned-pinned",0,"kammerer")/0.8',
    note: message("isoNote.pinnedResonance"),
  },
  {
    name: "permissible_speed",
    label: "Permissible speed as mounted",
    unit: "1/min",
    formula: 'SCREW.MAXSPEED({mean_diameter},{length},{mounting},0,"kammerer")',
    note: message("isoNote.permissibleSpeed"),
  },
  {
    name: "highest_speed",
    label: "Highest speed",
    unit: "1/min",
    formula: "MAX(MAX({speeds}),-MIN({speeds}))",
    limit: { is: "<=", formula: "{permissible_speed}" },
  },
  {
    name: "whirling",
    label: "Whirling under load, worst phase",
    formula: "MAX({whirling_shares})",
    numberFormat: "0.0%",
    limit: { is: "<=", formula: "1" },
    note: message("isoNote.whirling"),
  },
  {
    name: "speed_value",
    label: "Speed times nominal diameter",
    unit: "mm/min",
    formula: "{highest_speed}*{nominal_diameter}",
    limit: { is: "<=", formula: "{speed_factor}", without: { input: "speed_factor", verdict: "OPEN" } },
    note: message("isoNote.speedValue"),
  },
  {
    name: "rolling_ratio",
    label: "Pitch diameter over ball diameter",
    formula: "{pitch_diameter}/{ball}",
    numberFormat: "0.00",
  },
  {
    name: "ball_speed",
    label: "Speed of the balls",
    unit: "1/min",
    formula: "{highest_speed}*{rolling_ratio}",
    note: message("isoNote.ballSpeed"),
  },
  {
    name: "buckling_load",
    label: "Buckling load",
    unit: "N",
    formula: "SCREW.BUCKLING({root_diameter},{length},{buckling_mounting},{yield_strength})",
    note: message("isoNote.bucklingLoad"),
  },
  {
    name: "permissible_force",
    label: "Permissible compression",
    unit: "N",
    formula: "{buckling_load}/{buckling_safety}",
  },
  {
    name: "largest_force",
    label: "Largest force",
    unit: "N",
    formula: "MAX(MAX({forces}),-MIN({forces}))",
    limit: { is: "<=", formula: "{permissible_force}" },
  },
];

export const drive: Figure[] = [
  {
    name: "efficiency",
    label: "Efficiency",
    formula: "BALLSCREW.EFFICIENCY({pitch_diameter},{lead},{friction_angle})",
    numberFormat: "0.000",
    note: message("isoNote.efficiency"),
  },
  {
    name: "torque",
    label: "Driving torque",
    unit: "N·m",
    formula: "SCREW.TORQUE({largest_force},{lead},{efficiency})",
    numberFormat: "0.0",
    note: message("isoNote.torque"),
  },
  // SCREW.POWER would be a third add-in call in a row.
  {
    name: "power",
    label: "Driving power",
    unit: "kW",
    formula: "{torque}*{highest_speed}*PI()/30000",
    numberFormat: "0.0",
    note: message("isoNote.power"),
  },
  {
    name: "grease",
    label: "Grease for every 150 km",
    unit: "cm³",
    formula: "BALLSCREW.GREASE({nominal_diameter},{nut_length})",
    numberFormat: "0.0",
  },
];
