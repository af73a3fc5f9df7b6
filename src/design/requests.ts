import { startsWith, wordsOf } from "../catalog/words";
import { InputError, LookupError } from "../errors";
import { agrees } from "../spectrum/spectrum";
import type { Millimetres } from "../units";
import { figure } from "../wording";
import type { Check } from "./check";
import type { AxisDesign } from "./design";
import type { Duty } from "./duty";
import { phrase, type Bilingual } from "./text";

/** What a design can ask of a part by name. */
export interface Offer {
  maker?: string;
  family?: string;
  /** right, left or both */
  hand: string;
  lead: Millimetres;
}

const source = phrase("The design's request", "Vorgabe der Auslegung");

/** The failing row of a part that is not what the design asks for. SELECT leaves such parts out. */
export function unmet(name: Bilingual, offered: string | number | undefined, wanted: string | number): Check {
  const working = phrase("The part is not what the design asks for.", "Das Teil entspricht nicht der Vorgabe.");
  return { subject: { name, unit: "", source }, value: offered, limit: wanted, verdict: "FAIL", working };
}

/** "flange nut" asks for "flange nut long" too, but "EFM" not for "miniature EFM". */
function isAmong(name: string | undefined, wanted: string[]): boolean {
  const words = wordsOf(name ?? "");
  return wanted.some((one) => startsWith(words, wordsOf(one)));
}

export function unmetRequests({ maker, family, hand, lead }: AxisDesign, offer: Offer): Check[] {
  const rows: Check[] = [];
  if (maker && !isAmong(offer.maker, maker)) rows.push(unmet(["Maker", "Hersteller"], offer.maker, maker.join(", ")));
  if (family && !isAmong(offer.family, family))
    rows.push(unmet(["Family", "Baureihe"], offer.family, family.join(", ")));
  if (hand && offer.hand !== hand && offer.hand !== "both") rows.push(unmet(["Hand", "Drehsinn"], offer.hand, hand));
  if (lead && !agrees(lead, offer.lead)) rows.push(unmet(["Lead", "Steigung"], offer.lead, lead));
  return rows;
}

/** The design as SELECT applies it: right-handed unless asked, and tied to one lead where the speed is in min⁻¹. */
export function forSelection<Design extends AxisDesign>(design: Design, { spectrum }: Duty): Design {
  const lead = design.lead ?? spectrum.lead;
  if (spectrum.motion === "speed" && lead === undefined) {
    throw new InputError("A speed in min⁻¹ holds for one lead only. Add lead to the design, or give feeds instead.");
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
      `design: no part has the ${label} "${unknown}". There are: ${known.filter(Boolean).join(", ") || "none"}.`,
    );
}

/** The offers that meet every request. Where none does, the error says what is on offer instead. */
export function meetingRequests<T extends Offer>(
  offers: readonly T[],
  design: AxisDesign,
  unmetBy: (offer: T) => Check[],
): T[] {
  if (offers.length === 0) throw new InputError("catalog: it holds no part of this kind.");
  requireKnown("maker", design.maker, offers);
  requireKnown("family", design.family, offers);
  const judged = offers.map((offer) => ({ offer, rows: unmetBy(offer) }));
  const meeting = judged.filter(({ rows }) => rows.length === 0).map(({ offer }) => offer);
  if (meeting.length > 0) return meeting;
  const { rows: nearest } = judged.reduce((fewest, one) => (one.rows.length < fewest.rows.length ? one : fewest));
  const shown = (value: Check["value"]): string => (typeof value === "number" ? figure(value) : (value ?? "none"));
  const conflicts = nearest.map(
    ({ subject, value, limit }) => `${subject.name[0].toLowerCase()} ${shown(value)} instead of ${shown(limit)}`,
  );
  throw new LookupError(
    `design: no part meets all of its requests. One that comes near has ${conflicts.join(" and ")}.`,
  );
}
