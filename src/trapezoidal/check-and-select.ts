import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import type { Entry } from "../catalog/table";
import { type Calculation } from "../design/calculation";
import type { SlidingDesign } from "../design/design";
import { dutyOf } from "../design/duty";
import { roomOn } from "../design/fold-rows";
import { dutyWorking } from "../design/load";
import { forSelection, meetingRequests } from "../design/requests";
import { selectionTable, type Candidate } from "../design/selection";
import { doubtAbout, leastLoadOn } from "../design/small-load";
import { screwToOrder } from "../design/stock-screw";
import { message } from "../messages/message";
import { term } from "../messages/write";
import type { Spectrum } from "../spectrum/spectrum";
import { bareOffers } from "./bare-series";
import { checkSliding } from "./check";
import { bareThreadNamed, offerOfPart, offerOfThread, unmetSlidingRequests, type SlidingOffer } from "./offer";
import { bearingArea } from "./pressure";

/** The check of a nut from a catalog, or of a bare thread. */
export function slidingCalculation(
  name: string,
  design: SlidingDesign,
  spectrum?: Spectrum,
  own?: Catalog,
): Calculation {
  const calculation = (title: string, offer: SlidingOffer): Calculation => {
    const duty = dutyOf({ ...design, lead: offer.lead }, spectrum);
    return {
      title,
      warnings: [doubtAbout(duty.peak, design, leastLoadOn(offer.nut.thread.diameter))],
      load: dutyWorking(design, duty.move),
      checks: checkSliding(offer, design, duty),
      room: roomOn("screw", design),
      style: design,
    };
  };
  const thread = bareThreadNamed(name, own);
  if (thread) return calculation(name, offerOfThread(thread, design));
  const catalog = own ?? BUILT_IN;
  const part = catalog.find(name, ["trapezoidal nut"]);
  return calculation(`${part.id}, ${part.values.Size}`, offerOfPart(part, catalog, design));
}

export function requestedSlidingOffers(catalog: Catalog, design: SlidingDesign): (SlidingOffer & { part: Part })[] {
  const nuts = catalog.ofType("trapezoidal nut").map((part) => ({ ...offerOfPart(part, catalog, design), part }));
  const offers = catalog === BUILT_IN ? [...nuts, ...bareOffers(design)] : nuts;
  return meetingRequests(offers, design, (offer) => unmetSlidingRequests(offer, design));
}

export function slidingSelectionTable(
  stated: SlidingDesign,
  spectrum?: Spectrum,
  catalog: Catalog = BUILT_IN,
  count?: number,
): Entry[][] {
  const duty = dutyOf(stated, spectrum);
  const design = forSelection(stated, duty);
  const candidates = requestedSlidingOffers(catalog, design).map((offer): Candidate => {
    const { part, maker = "", nut } = offer;
    const size = String(part.values.Size);
    const checks = checkSliding(offer, design, duty);
    const [{ utilisation }] = checks;
    return {
      id: part.id,
      maker,
      size,
      screw: () => screwToOrder(part, catalog, design),
      diameter: nut.thread.diameter,
      torque: Number(checks.find(({ subject }) => subject.key === "drivingTorque")?.value),
      unchecked: message("selection.bearingsUnchecked"),
      // The load at which the flanks reach their limit, or failing that their area
      capacity: utilisation ? duty.peak / utilisation : bearingArea(nut.length ?? 0, nut.thread.pitchDiameter),
      twins: `${maker} ${size}`,
      notes: part.notes,
      variant:
        offer.materialAssumed && nut.material
          ? message("slidingNut.inMaterial", { material: term(nut.material) })
          : undefined,
      checks,
    };
  });
  return selectionTable(candidates, count, design, doubtAbout(duty.peak, design));
}
