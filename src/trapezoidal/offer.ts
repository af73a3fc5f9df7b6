import type { Catalog } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import { shaftOf, shaftOfThread, threadOf } from "../catalog/screw-of";
import { numberIn, textIn } from "../catalog/table";
import type { Check } from "../design/check";
import type { SlidingDesign } from "../design/design";
import { unmet, unmetRequests, type Offer } from "../design/requests";
import { screwsFor } from "../design/stock-screw";
import { message, type Text } from "../messages/message";
import type { Shaft } from "../shaft/section";
import { namesThread, parseThread } from "../thread/designation";
import type { Thread } from "../thread/thread";
import { onLeastRoot } from "./least-root";
import { standsFor, type NutMaterial } from "./material";
import type { SlidingNut } from "./rules";

/** A sliding nut on its screw: a part, or a bare thread whose nut the design describes. */
export interface SlidingOffer extends Offer {
  nut: SlidingNut;
  shaft: Shaft;
  /** The materials that the nut comes in, where they are known */
  materials?: readonly NutMaterial[];
  /** Whether the material is neither the part's nor the design's */
  materialAssumed: boolean;
  /** False where the maker lists this size in other steels only */
  screwMaterialOffered: boolean;
  notes: readonly Text[];
}

/** For nuts whose table names no material. ATLANTA does not say which flange nut is which bronze. */
const MATERIALS_BY_MAKER: Record<string, readonly NutMaterial[] | undefined> = {
  ATLANTA: ["Rg7", "CuSn12"],
  Kammerer: ["Rg7", "CuSn12", "grey iron", "plastic", "steel"],
};

export function offerOfPart(part: Part, catalog: Catalog, design: SlidingDesign): SlidingOffer {
  const thread = threadOf(part);
  const maker = textIn(part, "Maker");
  const materials = thread.nutMaterial ? [thread.nutMaterial] : MATERIALS_BY_MAKER[maker ?? ""];
  const { nutMaterial: wanted, screwMaterial } = design;
  const offered = wanted && materials?.find((material) => standsFor(material, wanted));
  const material = materials ? (offered ?? materials[0]) : wanted;
  const steels = screwMaterial
    ? screwsFor(part, catalog).map((screw) => textIn(screw, "Material") ?? screwMaterial)
    : [];
  const offer: SlidingOffer = {
    part,
    maker,
    family: textIn(part, "Family"),
    hand: textIn(part, "Hand") ?? thread.hand,
    lead: thread.lead,
    diameter: thread.diameter,
    nut: {
      thread,
      material,
      length: numberIn(part, "Nut length") ?? design.nutLength,
      printedArea: numberIn(part, "Bearing area"),
    },
    shaft: shaftOf(part),
    materials,
    materialAssumed: !thread.nutMaterial && material !== wanted,
    screwMaterialOffered: !screwMaterial || steels.length === 0 || steels.includes(screwMaterial),
    notes: part.notes,
  };
  return numberIn(part, "Root diameter") ? offer : (onLeastRoot(offer) ?? offer);
}

/** The thread that a name stands for, unless it is a part's. In a user's catalog, a nut may go by its size alone. */
export function bareThreadNamed(name: string, own?: Catalog): Thread | undefined {
  const isBare = !own?.has(name) && (namesThread(name) || /^[\d.,]+\s*[x×]/i.test(name));
  return isBare ? parseThread(name) : undefined;
}

/** A bare thread is whatever maker and family the design names. */
export function offerOfThread(thread: Thread, { maker, family, nutLength, nutMaterial }: SlidingDesign): SlidingOffer {
  const offer: SlidingOffer = {
    maker: maker?.[0],
    family: family?.[0],
    hand: thread.hand === "left" ? "left" : "both",
    lead: thread.lead,
    diameter: thread.diameter,
    nut: { thread, length: nutLength, material: nutMaterial },
    shaft: shaftOfThread(thread),
    materialAssumed: false,
    screwMaterialOffered: true,
    notes: [],
  };
  return onLeastRoot(offer) ?? { ...offer, notes: [message("slidingNut.nominalRoot")] };
}

export function unmetSlidingRequests(offer: SlidingOffer, design: SlidingDesign): Check[] {
  const { nutMaterial, nutLength, screwMaterial } = design;
  const rows = unmetRequests(design, offer);
  if (nutMaterial && !standsFor(offer.nut.material, nutMaterial))
    rows.push(unmet(message("request.nutMaterial"), offer.materials?.join(", "), nutMaterial));
  if (nutLength && offer.nut.length !== nutLength)
    rows.push(unmet(message("request.nutLength"), offer.nut.length, nutLength, "mm"));
  if (screwMaterial && !offer.screwMaterialOffered)
    rows.push(unmet(message("request.screwMaterial"), "another steel", screwMaterial));
  return rows;
}
