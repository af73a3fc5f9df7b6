/** One calculated row. In its formulas, {name} stands for the cell of an input or of another figure. */
export interface Figure {
  name: string;
  label: string;
  unit?: string;
  /** An add-in call stands bare, so that its error keeps its message. Any other formula waits for sound inputs. */
  formula: string;
  numberFormat?: string;
  note?: string;
  limit?: Limit;
}

export interface Limit {
  /** How the figure must compare with the limit. */
  is: "<=" | ">=";
  formula: string;
  /** An input that may be empty, and the verdict then. */
  without?: { input: string; verdict: "OPEN" | "" };
}

const GEOMETRY = "{pitch_diameter},{lead},{ball},{turns}";

function nutStiffness(part: string): string {
  return `BALLSCREW.NUTSTIFFNESS(${GEOMETRY},{nut_diameter},{preload},{tolerance_class},{conformity},"${part}",{unloaded_turns})`;
}

const ratings: Figure[] = [
  {
    name: "static_rating",
    label: "Static rating C0am",
    unit: "N",
    formula: `BALLSCREW.STATICRATING(${GEOMETRY},{conformity},{hardness},{tolerance_class})`,
    note: "With the factors for hardness and class.",
  },
  {
    name: "dynamic_rating",
    label: "Dynamic rating Cam",
    unit: "N",
    formula: `BALLSCREW.DYNAMICRATING(${GEOMETRY},{conformity},{melt_factor},{hardness},{tolerance_class})`,
    note: "With the factors for hardness, class and melt.",
  },
  { name: "preload", label: "Preload Fpr", unit: "N", formula: "{preload_share}*{dynamic_rating}" },
  {
    name: "lift_off",
    label: "Lift-off load Flim",
    unit: "N",
    formula: "BALLSCREW.LIFTOFF({preload})",
    note: "Above it, one flank runs without load.",
  },
  {
    name: "static_load",
    label: "Largest flank load",
    unit: "N",
    formula: "MAX({flank_loads})",
    limit: { is: "<=", formula: "{static_rating}/{static_safety}" },
    note: "Limit: C0am over the static safety.",
  },
];

const life: Figure[] = [
  {
    name: "mean_speed",
    label: "Mean speed",
    unit: "1/min",
    formula: "BALLSCREW.MEANSPEED({spectrum})",
    numberFormat: "0.0",
  },
  {
    name: "mean_load",
    label: "Mean load with preload",
    unit: "N",
    formula: "BALLSCREW.MEANLOAD({spectrum},{preload})",
    note: "On the loaded flank of every phase.",
  },
  {
    name: "nominal_life",
    label: "Life at 90 %",
    unit: "10⁶ rev.",
    formula: "BALLSCREW.LIFE({dynamic_rating},{spectrum},1,0.9,{preload})",
    numberFormat: "0.0,,",
  },
  {
    name: "nominal_hours",
    label: "Life at 90 %, in hours",
    unit: "h",
    formula: "BALLSCREW.LIFEHOURS({dynamic_rating},{spectrum},,1,0.9,{preload})",
  },
  {
    name: "reliability_factor",
    label: "Reliability factor",
    formula: "{reliable_life}/{nominal_life}",
    numberFormat: "0.00",
  },
  {
    name: "reliable_life",
    label: "Life at your reliability",
    unit: "10⁶ rev.",
    formula: "BALLSCREW.LIFE({dynamic_rating},{spectrum},1,{reliability},{preload})",
    numberFormat: "0.0,,",
  },
  {
    name: "reliable_hours",
    label: "Life at your reliability, in hours",
    unit: "h",
    formula: "BALLSCREW.LIFEHOURS({dynamic_rating},{spectrum},,1,{reliability},{preload})",
  },
  {
    name: "both_flanks_hours",
    label: "The same, counting both flanks",
    unit: "h",
    formula: 'BALLSCREW.LIFEHOURS({dynamic_rating},{spectrum},,1,{reliability},{preload},"iso")',
    note: "Preload also wears the flank that the force relieves.",
  },
  {
    name: "machine_hours",
    label: "Life in hours of the machine",
    unit: "h",
    formula: "MIN({reliable_hours},{both_flanks_hours})/{utilisation}",
    limit: { is: ">=", formula: "{life_hours}", without: { input: "life_hours", verdict: "OPEN" } },
    note: "The shorter of the two, over the utilisation.",
  },
];

const speedAndBuckling: Figure[] = [
  {
    name: "mean_diameter",
    label: "Mean diameter",
    unit: "mm",
    formula: "({outer_diameter}+{root_diameter})/2",
    numberFormat: "0.0",
    note: "Halfway between the outer and the root diameter.",
  },
  {
    name: "pinned_resonance",
    label: "Critical speed with pinned ends",
    unit: "1/min",
    formula: 'SCREW.MAXSPEED({mean_diameter},{length},"pinned-pinned",0,"kammerer")/0.8',
    note: "Kammerer's method, on the mean diameter.",
  },
  {
    name: "permissible_speed",
    label: "Permissible speed as mounted",
    unit: "1/min",
    formula: 'SCREW.MAXSPEED({mean_diameter},{length},{mounting},0,"kammerer")',
    note: "80 % of the critical speed, without load.",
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
    note: "A beam on the root diameter; every force compresses.",
  },
  {
    name: "speed_value",
    label: "Speed times nominal diameter",
    unit: "mm/min",
    formula: "{highest_speed}*{nominal_diameter}",
    limit: { is: "<=", formula: "{speed_factor}", without: { input: "speed_factor", verdict: "OPEN" } },
    note: "Limit: the speed factor of the ball return.",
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
    note: "Kammerer's measure: that ratio times the highest speed.",
  },
  {
    name: "buckling_load",
    label: "Buckling load",
    unit: "N",
    formula: "SCREW.BUCKLING({root_diameter},{length},{buckling_mounting},{yield_strength})",
    note: "Euler, or Johnson for a short screw.",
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

const drive: Figure[] = [
  {
    name: "efficiency",
    label: "Efficiency",
    formula: "BALLSCREW.EFFICIENCY({pitch_diameter},{lead},{friction_angle})",
    numberFormat: "0.000",
    note: "Without bearings, seals and the drag of the preload.",
  },
  {
    name: "torque",
    label: "Driving torque",
    unit: "N·m",
    formula: "SCREW.TORQUE({largest_force},{lead},{efficiency})",
    numberFormat: "0.0",
    note: "At the largest force.",
  },
  // SCREW.POWER here, and SCREW.SERIESSTIFFNESS below, would be a third add-in call in a row.
  {
    name: "power",
    label: "Driving power",
    unit: "kW",
    formula: "{torque}*{highest_speed}*PI()/30000",
    numberFormat: "0.0",
    note: "That torque at the highest speed: an upper bound.",
  },
  {
    name: "grease",
    label: "Grease for every 150 km",
    unit: "cm³",
    formula: "BALLSCREW.GREASE({nominal_diameter},{nut_length})",
    numberFormat: "0.0",
  },
];

const stiffness: Figure[] = [
  {
    name: "contact_diameter",
    label: "Diameter at the balls' contact",
    unit: "mm",
    formula: "{pitch_diameter}-{ball}*COS(PI()/4)",
    numberFormat: "0.0",
    note: "The screw's stiffness is taken on it.",
  },
  {
    name: "screw_one_end",
    label: "Screw, held at one end",
    unit: "N/µm",
    formula: 'SCREW.STIFFNESS({contact_diameter},{length},"fixed-pinned")',
    note: "With the nut at the far end.",
  },
  {
    name: "screw_both_ends",
    label: "Screw, held at both ends",
    unit: "N/µm",
    formula: 'SCREW.STIFFNESS({contact_diameter},{length},"fixed-fixed")',
    note: "With the nut in the middle.",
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
    note: "A maker's printed figure takes precedence.",
  },
  {
    name: "contact_deflection",
    label: "Deflection under the preload",
    unit: "µm",
    formula: nutStiffness("deflection"),
    numberFormat: "0.0",
    note: "Of balls and raceways.",
  },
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
    formula: 'IF({mounting}="fixed-fixed",{drive_both_ends},{drive_one_end})',
    limit: { is: ">=", formula: "{stiffness}", without: { input: "stiffness", verdict: "" } },
    note: "Bearings and housings lower it further.",
  },
];

const stretching: Figure[] = [
  {
    name: "expansion",
    label: "Thermal expansion",
    unit: "mm",
    formula: "SCREW.EXPANSION({screw_length},{temperature_rise})",
    numberFormat: "0.000",
    note: "Order the travel shorter by this much.",
  },
  {
    name: "stretch_force",
    label: "Stretching force",
    unit: "N",
    formula: "SCREW.STRETCHFORCE({mean_diameter},{temperature_rise},{stretch_safety})",
    note: "Check the bearings for it; this sheet does not.",
  },
];

/** The figures under their headings. */
export const sections: Record<string, Figure[]> = {
  "Load ratings and preload": ratings,
  Life: life,
  "Speed and buckling": speedAndBuckling,
  Drive: drive,
  "Axial stiffness": stiffness,
  "Stretching a screw that is fixed at both ends": stretching,
};
