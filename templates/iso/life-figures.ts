import { message } from "../../src/messages/message";
import { GEOMETRY, type Figure } from "./figure";

export const ratings: Figure[] = [
  {
    name: "static_rating",
    label: "Static rating C0am",
    unit: "N",
    formula: `BALLSCREW.STATICRATING(${GEOMETRY},{conformity},{hardness},{tolerance_class})`,
    note: message("isoNote.staticRating"),
  },
  {
    name: "dynamic_rating",
    label: "Dynamic rating Cam",
    unit: "N",
    formula: `BALLSCREW.DYNAMICRATING(${GEOMETRY},{conformity},{melt_factor},{hardness},{tolerance_class})`,
    note: message("isoNote.dynamicRating"),
  },
  { name: "preload", label: "Preload Fpr", unit: "N", formula: "{preload_share}*{dynamic_rating}" },
  {
    name: "lift_off",
    label: "Lift-off load Flim",
    unit: "N",
    formula: "BALLSCREW.LIFTOFF({preload})",
    note: message("isoNote.liftOff"),
  },
  {
    name: "static_load",
    label: "Largest flank load",
    unit: "N",
    formula: "MAX({flank_loads})",
    limit: { is: "<=", formula: "{static_rating}/{static_safety}" },
    note: message("isoNote.staticLoad"),
  },
];

export const life: Figure[] = [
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
    note: message("isoNote.meanLoad"),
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
    note: message("isoNote.bothFlanksHours"),
  },
  {
    name: "machine_hours",
    label: "Life in hours of the machine",
    unit: "h",
    formula: "MIN({reliable_hours},{both_flanks_hours})/{utilisation}",
    limit: { is: ">=", formula: "{life_hours}", without: { input: "life_hours", verdict: "OPEN" } },
    note: message("isoNote.machineHours"),
  },
];
