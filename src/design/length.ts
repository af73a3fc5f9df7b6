import { BUILT_IN } from "../catalog/catalog";
import { nominalDiameterOf } from "../catalog/screw-of";
import { numberIn } from "../catalog/table";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Millimetres } from "../units";
import { equation, remark } from "../working/working";
import { atLeast, judged, worstOf, type Check } from "./check";
import type { AxisDesign } from "./design";
import { rule, UNBOUNDED } from "./rule";
import type { Screw } from "./screw";

/** Each limit is the edge of what is known to be built, so the row needs no further range. */
const LENGTH = rule("screwLength", "mm", UNBOUNDED);

/** PTS, technical data: 3000 mm up to Tr 18x4, and 6000 mm from Tr 20x4. */
const PTS = { thickFrom: 20, thin: 3000, thick: 6000 };
/** Kammerer's standard lengths. Longer screws are made on request. */
const KAMMERER: Record<Screw["kind"], Millimetres> = { ball: 7000, sliding: 6000 };
/** Length over diameter. Ours, for a size whose maker prints no length. */
const SLENDERNESS = 200;

const atlantaLengths = new Map<string, Millimetres>();

/** 0 for a size that ATLANTA does not list. */
function longestAtlantaScrew({ kind, diameter }: Screw): Millimetres {
  const size = `${kind} ${diameter}`;
  const longest =
    atlantaLengths.get(size) ??
    BUILT_IN.ofType(kind === "ball" ? "ball screw" : "trapezoidal screw")
      .filter((screw) => screw.values.Maker === "ATLANTA" && nominalDiameterOf(screw) === diameter)
      .reduce((most, screw) => Math.max(most, numberIn(screw, "Length") ?? 0), 0);
  atlantaLengths.set(size, longest);
  return longest;
}

interface Longest {
  limit: Millimetres;
  beyond: "OPEN" | "FAIL";
  reason: "screwLength.pts" | "screwLength.atlanta" | "screwLength.kammerer" | "screwLength.slender";
}

function longestBuilt(screw: Screw): Longest {
  const { kind, diameter } = screw;
  const maker = screw.maker?.toLowerCase();
  if (maker === "pts" && kind === "sliding")
    return { limit: diameter < PTS.thickFrom ? PTS.thin : PTS.thick, beyond: "FAIL", reason: "screwLength.pts" };
  const listed = maker === "atlanta" && longestAtlantaScrew(screw);
  if (listed) return { limit: listed, beyond: "OPEN", reason: "screwLength.atlanta" };
  const slender = SLENDERNESS * diameter;
  return maker === "kammerer" && KAMMERER[kind] <= slender
    ? { limit: KAMMERER[kind], beyond: "OPEN", reason: "screwLength.kammerer" }
    : { limit: slender, beyond: "OPEN", reason: "screwLength.slender" };
}

function tooLong(screw: Screw, { length = 0, bucklingLength = 0 }: AxisDesign, stroke: Millimetres): Check[] {
  const value = Math.max(length, bucklingLength, stroke + (screw.nutLength ?? 0));
  const { limit, beyond, reason } = longestBuilt(screw);
  if (value <= limit) return [];
  const working = remark(message(reason, { limit: quantity(limit, "mm") }));
  const utilisation = beyond === "FAIL" ? value / limit : undefined;
  return [judged(LENGTH.on(), { value, limit, utilisation, verdict: beyond, working })];
}

/** The length of a jack or of a screw with a free end may be measured to the nut, which then lies beyond it. */
function tooShort({ nutLength = 0, inJack }: Screw, { length, mounting }: AxisDesign, stroke: Millimetres): Check[] {
  if (inJack || !mounting || mounting === "fixed-free" || !length) return [];
  const needed = stroke + nutLength;
  if (needed <= length) return [];
  return [
    atLeast(LENGTH.on(), length, needed, () => ({
      steps: [
        equation("L_min = s + l", {
          L_min: quantity(needed, "mm"),
          s: quantity(stroke, "mm"),
          l: quantity(nutLength, "mm"),
        }),
        message("screwLength.noRoom"),
      ],
    })),
  ];
}

/** A row only where the screw is longer than what is built, or too short for its stroke and nut. */
export function lengthRows(screw: Screw, design: AxisDesign, stroke: Millimetres = 0): Check[] {
  const faults = [...tooShort(screw, design, stroke), ...tooLong(screw, design, stroke)];
  return faults.length > 0 ? [worstOf(faults)] : [];
}
