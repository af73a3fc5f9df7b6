import type { Jack } from "../jack";
import { buildOf, type Build } from "../motor-flanges";

/** One code of an order, from sections 2.14, 2.15, 3.15 and 3.16 of Servomech's catalog. */
export interface Option {
  /** An order has at most one option of a field. */
  field: string;
  code: string;
  meaning: string;
  /** Other ways to write it */
  spellings?: string[];
  /** Mod.A lists the accessories on the side of the screw end, then a slash, then those on the far side. */
  side?: "near" | "far" | "both";
  /** Taken when the order does not fill its field */
  isDefault?: boolean;
}

type Choice = [code: string, meaning: string, more?: Partial<Option>];

function field(name: string, ...choices: Choice[]): Option[] {
  return choices.map(([code, meaning, more]) => ({ field: name, code, meaning, ...more }));
}

const DEFAULT = { isDefault: true };

const VERSIONS = field(
  "Input",
  ["Vers.1", "Shaft on one side", DEFAULT],
  ["Vers.2", "Shaft on both sides"],
  ["Vers.3", "Motor flange with a hollow shaft"],
  ["Vers.4", "Motor flange with a hollow shaft, and a second shaft"],
  ["Vers.5", "Bell housing with a coupling"],
  ["Vers.6", "Bell housing with a coupling, and a second shaft"],
);

const FLANGES = ["56", "63", "71", "80", "90", "100", "112", "132", "160"].flatMap((frame) =>
  ["B5", "B14"].flatMap((form) => field("Motor flange", [`${frame} ${form}`, `IEC frame ${frame}, form ${form}`])),
);

const DIRECTIONS = Object.entries({ U: "Screw up", D: "Screw down", H: "Screw horizontal" });

const POSITIONS = DIRECTIONS.flatMap(([code, meaning]) =>
  field(
    "Position",
    [`${code}-RH`, `${meaning}, input on the right`, { isDefault: code === "U" }],
    [`${code}-LH`, `${meaning}, input on the left`],
  ),
);

const CLASSES = field(
  "Class",
  ["IT 3", "Whirled screw, on request"],
  ["IT 5", "Whirled screw"],
  ["IT 7", "Rolled screw"],
);

const MONITOR = field("Wheel monitor", [
  "Schneckenradrotations-Überwachung",
  "A sensor confirms that the worm wheel turns",
  { spellings: ["monitor", "Schneckenradrotations-Ueberwachung"] },
]);

const ENCODERS = field(
  "Encoder",
  ["ENC.4", "Hall encoder, 4 pulses a turn"],
  ["EH 53", "Optical encoder; tell the maker whether 100 or 500 pulses a turn"],
);

const FAR = { side: "far" } as const;
const NEAR = { side: "near" } as const;

const TRAVELLING_SCREW = [
  ...field(
    "Screw end",
    ["NF", "End NF of the maker's drawing", NEAR],
    ["P", "End P of the maker's drawing", NEAR],
    ["P inox", "End P in stainless steel", NEAR],
    ["TF", "Rod end", NEAR],
    ["TF inox", "Rod end in stainless steel", NEAR],
    ["N", "End N of the maker's drawing", NEAR],
  ),
  ...field("Bellows", ["B", "Between the housing and the screw end", NEAR]),
  ...field("Bronze guides", ["G", "On both sides of the housing", { side: "both", spellings: ["G-G"] }]),
  ...field(
    "Safety nut",
    ["MSA", "On the side of the screw end, where it holds compression only", NEAR],
    ["MSA Druck", "Holds compression only", { ...NEAR, spellings: ["MSA compression"] }],
    ["MSA Zug", "Holds tension only", { ...FAR, spellings: ["MSA tension"] }],
  ),
  ...field(
    "Trunnion plate",
    ["SC", "On the far side", { ...FAR, spellings: ["SC far side", "SC entgegengesetzte Seite vom TF"] }],
    ["SC (TF-Seite)", "On the side of the screw end", { ...NEAR, spellings: ["SC screw side"] }],
  ),
  ...field("Stop", ["SN", "Keeps the screw from running out of the housing", FAR]),
  ...field("Protective tube", ["T", "Covers the screw on the far side", FAR]),
  ...field("Anti-turn", ["AR", "Keeps the screw from turning", FAR]),
  ...field(
    "Limit switches",
    ["FCM-NC", "Magnetic, normally closed", { ...FAR, spellings: ["FCM"] }],
    ["FCM-NO", "Magnetic, normally open", FAR],
    ["FCP", "Inductive, normally closed", { ...FAR, spellings: ["FCP-NC"] }],
    ["FCPR", "Inductive, adjustable, on request", FAR],
  ),
];

const TURNING_SCREW = [
  ...field("Screw end", ["N", "End N of the maker's drawing"]),
  ...field("Outer bellows", ["B2", "Between the nut and the screw end"]),
  ...field("Inner bellows", ["B1", "Between the housing and the nut"]),
  ...field(
    "Safety nut",
    ["SBC Druck", "Holds compression only", { spellings: ["SBC compression"] }],
    ["SBC Zug", "Holds tension only", { spellings: ["SBC tension"] }],
  ),
];

const TRUNNIONS = field(
  "Trunnion plate",
  ["SC (Spindel-Seite)", "On the side of the screw", { spellings: ["SC screw side"] }],
  ["SC (entgegengesetzte Seite vom Spindel)", "On the far side", { spellings: ["SC far side"] }],
);

const COVERS = field(
  "Covers",
  ["CB / CA", "Short cover on the side of the screw, tall on the far side", { ...DEFAULT, spellings: ["CB"] }],
  ["CA / CA", "Tall covers on both sides", { spellings: ["CA"] }],
);

const HOLES = field("Fixing holes", ["FF", "Blind and threaded", DEFAULT], ["FP", "Through holes, on request"]);

const BEVEL_GEAR = [
  ...field(
    "Input",
    ["S", "Keyed shaft", DEFAULT],
    ["R", "Reinforced keyed shaft"],
    ["MF", "IEC motor flange with a hollow shaft"],
    ["MA", "Special flange for a servomotor or a hydraulic motor"],
  ),
  ...FLANGES,
  ...field(
    "Gear layout",
    ["Ausf. 10", "Gear wheel on the side away from the nut", { ...DEFAULT, spellings: ["Ausführung 10"] }],
    ["Ausf. 20", "Gear wheel on the side of the nut", { spellings: ["Ausführung 20"] }],
  ),
  ...[90, 180, 270].flatMap((angle) =>
    field(
      `Shaft at ${angle}°`,
      [`S ${angle}°`, "Further keyed shaft, at input speed"],
      [`R ${angle}°`, "Further reinforced keyed shaft, at input speed"],
    ),
  ),
  ...DIRECTIONS.flatMap(([code, meaning]) => field("Position", [code, meaning, { isDefault: code === "U" }])),
  ...Object.entries({
    A: "of the nut",
    B: "away from the nut",
    C: "of the input",
    D: "at 90° to the input",
    E: "at 180° to the input",
    F: "at 270° to the input",
  }).flatMap(([side, where]) =>
    field("Fixing side", [
      `Seite ${side}`,
      `Fixed on the side ${where}`,
      { isDefault: side === "B", spellings: [`side ${side}`] },
    ]),
  ),
];

const WORM_GEAR = [...VERSIONS, ...FLANGES, ...POSITIONS];

/** Each build's options in the order of its code: those before the stroke, and those after it and the nut. */
export const LAYOUTS: Record<Build, { gear: Option[]; accessories: Option[] }> = {
  "MA Mod.A": { gear: WORM_GEAR, accessories: [...TRAVELLING_SCREW, ...MONITOR, ...ENCODERS] },
  "MA Mod.B": { gear: WORM_GEAR, accessories: [...TURNING_SCREW, ...COVERS, ...TRUNNIONS, ...MONITOR, ...ENCODERS] },
  SJ: { gear: [...WORM_GEAR, ...HOLES], accessories: [...TURNING_SCREW, ...TRUNNIONS, ...MONITOR, ...ENCODERS] },
  HS: { gear: BEVEL_GEAR, accessories: [...TURNING_SCREW, ...ENCODERS] },
};

/** Every nut comes with a DIN flange (SFN-D) or a cylindrical one (SFN-S), at the same ratings. */
function nutOptions(jack: Jack): Option[] {
  const codes = new Set(jack.nuts.map(({ values }) => String(values["Order code"])));
  return [...codes].flatMap((code) =>
    field(
      "Nut",
      [code, "Ball nut with a DIN 69051 flange"],
      [code.replace("SFN-D", "SFN-S"), "Ball nut with a cylindrical flange"],
    ),
  );
}

/** What this jack's code can hold, in its order. */
export function optionsOf(jack: Jack): Option[] {
  const { gear, accessories } = LAYOUTS[buildOf(jack)];
  return [...gear, ...(jack.model === "B" ? [...CLASSES, ...nutOptions(jack)] : []), ...accessories];
}

export function codesOf(jack: Jack, name: string): string[] {
  return optionsOf(jack).flatMap(({ field, code }) => (field === name ? [code] : []));
}
