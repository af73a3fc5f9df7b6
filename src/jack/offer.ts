import { Catalog } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import type { Check } from "../design/check";
import { unmet, unmetRequests, type Offer } from "../design/requests";
import { InputError } from "../errors";
import { message } from "../messages/message";
import { fold } from "../wording";
import type { JackDesign } from "./design";
import type { Jack } from "./jack";
import { requireOrderedStrokeFits } from "./ordered-stroke";

export interface JackOffer extends Offer {
  /** With the design's nut, where it names one that fits */
  jack: Jack;
  hasWantedNut: boolean;
}

function wantedNut(jack: Jack, name: string): Part | undefined {
  const catalog = new Catalog(jack.nuts);
  if (jack.model === "A" || !catalog.has(name)) return undefined;
  const nut = catalog.find(name);
  if (jack.nutIsNamed && nut !== jack.nut)
    throw new InputError(message("jack.nutsDiffer", { wanted: nut.id, ordered: jack.nut.id }));
  return nut;
}

export function jackOfferOf(jack: Jack, design: JackDesign): JackOffer {
  requireOrderedStrokeFits(jack, design);
  const nut = design.nut === undefined ? undefined : wantedNut(jack, design.nut);
  return {
    jack: nut ? { ...jack, nut, nutIsNamed: true } : jack,
    hasWantedNut: design.nut === undefined || nut !== undefined,
    maker: "Servomech",
    family: `${jack.series} ${jack.size}`,
    hand: "right",
    lead: jack.lead,
    diameter: jack.diameter,
  };
}

export function unmetJackRequests(offer: JackOffer, design: JackDesign): Check[] {
  const { jack, hasWantedNut } = offer;
  const { model, ratio, nut } = design;
  const rows = unmetRequests(design, offer);
  if (model && model !== jack.model) rows.push(unmet(message("jack.model"), jack.model, model));
  if (ratio && !ratio.some((code) => fold(code) === fold(jack.ratioCode)))
    rows.push(unmet(message("jack.ratio"), jack.ratioCode, ratio.join(", ")));
  if (nut && !hasWantedNut) rows.push(unmet(message("jackNut.name"), jack.nut.id, nut));
  return rows;
}
