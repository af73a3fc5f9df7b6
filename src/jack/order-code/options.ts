import { message, type Text } from "../../messages/message";
import type { Jack } from "../jack";
import { buildOf, type Build } from "../motor-flanges";

/** One code of an order, from sections 2.14, 2.15, 3.15 and 3.16 of Servomech's catalog. */
export interface Option {
  /** The label that users type and formulas look up. An order has at most one option of a field. */
  field: string;
  code: string;
  meaning: Text;
  /** Other ways to write it */
  spellings?: string[];
  /** Mod.A lists the accessories on the side of the screw end, then a slash, then those on the far side. */
  side?: "near" | "far" | "both";
  /** Taken when the order does not fill its field */
  isDefault?: boolean;
}

type Choice = [code: string, meaning: Text, more?: Partial<Option>];

function field(name: string, ...choices: Choice[]): Option[] {
  return choices.map(([code, meaning, more]) => ({ field: name, code, meaning, ...more }));
}

const DEFAULT = { isDefault: true };

const VERSIONS = field(
  "Input",
  ["Vers.1", message("orderMeaning.oneShaft"), DEFAULT],
  ["Vers.2", message("orderMeaning.twoShafts")],
  ["Vers.3", message("orderMeaning.hollowShaft")],
  ["Vers.4", message("orderMeaning.hollowAndSecondShaft")],
  ["Vers.5", message("orderMeaning.bellHousing")],
  ["Vers.6", message("orderMeaning.bellHousingAndShaft")],
);

const FLANGES = ["56", "63", "71", "80", "90", "100", "112", "132", "160"].flatMap((frame) =>
  ["B5", "B14"].flatMap((form) =>
    field("Motor flange", [`${frame} ${form}`, message("orderMeaning.flange", { frame, form })]),
  ),
);

const DIRECTIONS = Object.entries({
  U: message("orderMeaning.up"),
  D: message("orderMeaning.down"),
  H: message("orderMeaning.horizontal"),
});

const POSITIONS = DIRECTIONS.flatMap(([code, meaning]) =>
  field(
    "Position",
    [`${code}-RH`, message("orderMeaning.inputRight", { direction: meaning }), { isDefault: code === "U" }],
    [`${code}-LH`, message("orderMeaning.inputLeft", { direction: meaning })],
  ),
);

const CLASSES = field(
  "Class",
  ["IT 3", message("orderMeaning.whirledOnRequest")],
  ["IT 5", message("orderMeaning.whirled")],
  ["IT 7", message("orderMeaning.rolled")],
);

const MONITOR = field("Wheel monitor", [
  "Schneckenradrotations-Überwachung",
  message("orderMeaning.wheelMonitor"),
  { spellings: ["monitor", "Schneckenradrotations-Ueberwachung"] },
]);

const ENCODERS = field(
  "Encoder",
  ["ENC.4", message("orderMeaning.hallEncoder")],
  ["EH 53", message("orderMeaning.opticalEncoder")],
);

const FAR = { side: "far" } as const;
const NEAR = { side: "near" } as const;

const TRAVELLING_SCREW = [
  ...field(
    "Screw end",
    ["NF", message("orderMeaning.end", { code: "NF" }), NEAR],
    ["P", message("orderMeaning.end", { code: "P" }), NEAR],
    ["P inox", message("orderMeaning.stainlessEnd"), NEAR],
    ["TF", message("orderMeaning.rodEnd"), NEAR],
    ["TF inox", message("orderMeaning.stainlessRodEnd"), NEAR],
    ["N", message("orderMeaning.end", { code: "N" }), NEAR],
  ),
  ...field("Bellows", ["B", message("orderMeaning.bellows"), NEAR]),
  ...field("Bronze guides", ["G", message("orderMeaning.guides"), { side: "both", spellings: ["G-G"] }]),
  ...field(
    "Safety nut",
    ["MSA", message("orderMeaning.nearSafetyNut"), NEAR],
    ["MSA Druck", message("orderMeaning.holdsCompression"), { ...NEAR, spellings: ["MSA compression"] }],
    ["MSA Zug", message("orderMeaning.holdsTension"), { ...FAR, spellings: ["MSA tension"] }],
  ),
  ...field(
    "Trunnion plate",
    ["SC", message("orderMeaning.farSide"), { ...FAR, spellings: ["SC far side", "SC entgegengesetzte Seite vom TF"] }],
    ["SC (TF-Seite)", message("orderMeaning.screwEndSide"), { ...NEAR, spellings: ["SC screw side"] }],
  ),
  ...field("Stop", ["SN", message("orderMeaning.stop"), FAR]),
  ...field("Protective tube", ["T", message("orderMeaning.tube"), FAR]),
  ...field("Anti-turn", ["AR", message("orderMeaning.antiTurn"), FAR]),
  ...field(
    "Limit switches",
    ["FCM-NC", message("orderMeaning.magneticClosed"), { ...FAR, spellings: ["FCM"] }],
    ["FCM-NO", message("orderMeaning.magneticOpen"), FAR],
    ["FCP", message("orderMeaning.inductiveClosed"), { ...FAR, spellings: ["FCP-NC"] }],
    ["FCPR", message("orderMeaning.inductiveAdjustable"), FAR],
  ),
];

const TURNING_SCREW = [
  ...field("Screw end", ["N", message("orderMeaning.end", { code: "N" })]),
  ...field("Outer bellows", ["B2", message("orderMeaning.outerBellows")]),
  ...field("Inner bellows", ["B1", message("orderMeaning.innerBellows")]),
  ...field(
    "Safety nut",
    ["SBC Druck", message("orderMeaning.holdsCompression"), { spellings: ["SBC compression"] }],
    ["SBC Zug", message("orderMeaning.holdsTension"), { spellings: ["SBC tension"] }],
  ),
];

const TRUNNIONS = field(
  "Trunnion plate",
  ["SC (Spindel-Seite)", message("orderMeaning.screwSide"), { spellings: ["SC screw side"] }],
  ["SC (entgegengesetzte Seite vom Spindel)", message("orderMeaning.farSide"), { spellings: ["SC far side"] }],
);

const COVERS = field(
  "Covers",
  ["CB / CA", message("orderMeaning.shortCover"), { ...DEFAULT, spellings: ["CB"] }],
  ["CA / CA", message("orderMeaning.tallCovers"), { spellings: ["CA"] }],
);

const HOLES = field(
  "Fixing holes",
  ["FF", message("orderMeaning.blindHoles"), DEFAULT],
  ["FP", message("orderMeaning.throughHoles")],
);

const BEVEL_GEAR = [
  ...field(
    "Input",
    ["S", message("orderMeaning.keyedShaft"), DEFAULT],
    ["R", message("orderMeaning.reinforcedShaft")],
    ["MF", message("orderMeaning.iecFlange")],
    ["MA", message("orderMeaning.specialFlange")],
  ),
  ...FLANGES,
  ...field(
    "Gear layout",
    ["Ausf. 10", message("orderMeaning.wheelAway"), { ...DEFAULT, spellings: ["Ausführung 10"] }],
    ["Ausf. 20", message("orderMeaning.wheelAtNut"), { spellings: ["Ausführung 20"] }],
  ),
  ...[90, 180, 270].flatMap((angle) =>
    field(
      `Shaft at ${angle}°`,
      [`S ${angle}°`, message("orderMeaning.furtherShaft")],
      [`R ${angle}°`, message("orderMeaning.furtherReinforcedShaft")],
    ),
  ),
  ...DIRECTIONS.flatMap(([code, meaning]) => field("Position", [code, meaning, { isDefault: code === "U" }])),
  ...Object.entries({
    A: message("orderMeaning.sideA"),
    B: message("orderMeaning.sideB"),
    C: message("orderMeaning.sideC"),
    D: message("orderMeaning.sideD"),
    E: message("orderMeaning.sideE"),
    F: message("orderMeaning.sideF"),
  }).flatMap(([side, meaning]) =>
    field("Fixing side", [`Seite ${side}`, meaning, { isDefault: side === "B", spellings: [`side ${side}`] }]),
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
      [code, message("orderMeaning.dinNut")],
      [code.replace("SFN-D", "SFN-S"), message("orderMeaning.cylindricalNut")],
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
