import type { Part } from "../catalog/part";
import { textIn } from "../catalog/table";
import { startsWith, wordsOf } from "../catalog/words";
import { InputError, LookupError } from "../errors";
import { joined, message, type Message, type Text } from "../messages/message";
import type { Unit } from "../messages/quantity";
import { term } from "../messages/write";
import { agrees } from "../spectrum/spectrum";
import type { Millimetres } from "../units";
import { remark } from "../working/working";
import type { Check } from "./check";
import type { AxisDesign, BallDesign, Process } from "./design";
import type { Duty } from "./duty";

/** A diameter that was converted from inches must not miss by its rounding. */
const SAME_DIAMETER: Millimetres = 0.01;

/** What a design can ask of a part by name. */
export interface Offer {
  maker?: string;
  family?: string;
  process?: Process;
  /** right, left or both */
  hand: string;
  lead: Millimetres;
  /** Nominal, of the screw */
  diameter?: Millimetres;
  /** The nut, where it is a catalog's */
  part?: Part;
}

/** The failing row of a part that is not what the design asks for. SELECT leaves such parts out. */
export function unmet(name: Message, offered: Check["value"], wanted: string | number, unit: Unit = ""): Check {
  return {
    subject: { key: name.key, name, unit, source: message("request.source") },
    value: offered,
    limit: wanted,
    verdict: "FAIL",
    working: remark(message("request.unmet")),
  };
}

export function isRequest({ subject: { source } }: Check): boolean {
  return typeof source === "object" && "key" in source && source.key === "request.source";
}

/** A nut whose catalog names no type is a single one, and so is one that is preloaded in itself. */
export function nutTypeOf({ part }: Offer): string {
  const type = (part && textIn(part, "Nut type")) ?? "single";
  return type.endsWith("preloaded") ? "single" : type;
}

/** "flange nut" asks for "flange nut long" too, but "EFM" not for "miniature EFM". */
function isAmong(name: string | undefined, wanted: string[]): boolean {
  const words = wordsOf(name ?? "");
  return wanted.some((one) => startsWith(words, wordsOf(one)));
}

export function unmetRequests(design: AxisDesign & Pick<BallDesign, "nutType" | "process">, offer: Offer): Check[] {
  const { maker, family, hand, lead, nutType = "any", minDiameter = 0, maxDiameter = Infinity } = design;
  if (minDiameter > maxDiameter) throw new InputError(message("request.diametersCross"));
  const rows: Check[] = [];
  if (maker && !isAmong(offer.maker, maker)) rows.push(unmet(message("request.maker"), offer.maker, maker.join(", ")));
  if (family && !isAmong(offer.family, family))
    rows.push(unmet(message("request.family"), offer.family, family.join(", ")));
  if (hand && offer.hand !== hand && offer.hand !== "both") rows.push(unmet(message("request.hand"), offer.hand, hand));
  if (lead && !agrees(lead, offer.lead)) rows.push(unmet(message("request.lead"), offer.lead, lead, "mm"));
  if (nutType !== "any" && nutTypeOf(offer) !== nutType)
    rows.push(unmet(message("request.nutType"), nutTypeOf(offer), nutType));
  if (design.process && design.process !== "any" && offer.process !== design.process)
    rows.push(unmet(message("request.process"), offer.process, design.process));
  if (offer.diameter !== undefined) {
    const nearest = Math.min(Math.max(offer.diameter, minDiameter), maxDiameter);
    if (Math.abs(nearest - offer.diameter) > SAME_DIAMETER)
      rows.push(unmet(message("request.diameter"), offer.diameter, nearest, "mm"));
  }
  return rows;
}

/** The design as SELECT applies it: right-handed unless asked, and tied to one lead where the speed is in min⁻¹. */
export function forSelection<Design extends AxisDesign>(design: Design, { spectrum }: Duty): Design {
  const lead = design.lead ?? spectrum.lead;
  if (spectrum.motion === "speed" && lead === undefined) {
    throw new InputError(message("request.speedNeedsLead"));
  }
  return { ...design, lead, hand: design.hand ?? "right" };
}

/** A mistyped maker or family must not quietly narrow a selection. */
function requireKnown(label: "maker" | "family", wanted: string[] | undefined, offers: readonly Offer[]): void {
  if (!wanted) return;
  const known = [...new Set(offers.map((offer) => offer[label] ?? ""))];
  const unknown = wanted.find((one) => !known.some((name) => isAmong(name, [one])));
  if (unknown !== undefined)
    throw new LookupError(
      message(label === "maker" ? "request.unknownMaker" : "request.unknownFamily", {
        unknown,
        known: known.some(Boolean) ? joined(known) : message("request.none"),
      }),
    );
}

/** The offers that meet every request. Where none does, the error says what is on offer instead. */
export function meetingRequests<T extends Offer>(
  offers: readonly T[],
  design: AxisDesign,
  unmetBy: (offer: T) => Check[],
): T[] {
  if (offers.length === 0) throw new InputError(message("request.noPartOfKind"));
  requireKnown("maker", design.maker, offers);
  requireKnown("family", design.family, offers);
  const judged = offers.map((offer) => ({ offer, rows: unmetBy(offer) }));
  const meeting = judged.filter(({ rows }) => rows.length === 0).map(({ offer }) => offer);
  if (meeting.length > 0) return meeting;
  const { rows: nearest } = judged.reduce((fewest, one) => (one.rows.length < fewest.rows.length ? one : fewest));
  const shown = (entry: Check["value"]): Text =>
    typeof entry === "string" ? joined(entry.split(", ").map(term)) : (entry ?? message("request.none"));
  const conflicts = nearest.map(({ subject, value, limit }) =>
    message("request.conflict", { name: subject.name, offered: shown(value), wanted: shown(limit) }),
  );
  throw new LookupError(message("request.noneMeets", { conflicts: joined(conflicts, "and") }));
}
