import { screwAndNutChecks } from "../ballscrew/check";
import { ballOfferOf, type BallOffer } from "../ballscrew/offer";
import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import { leadOf, nominalDiameterOf } from "../catalog/screw-of";
import type { Check, SubjectKey } from "../design/check";
import type { AxisDesign, BallDesign, LifeDesign, SlidingDesign } from "../design/design";
import { dutyOf, type Duty } from "../design/duty";
import { InputError, LookupError } from "../errors";
import type { JackDesign } from "../jack/design";
import { dutiesOf } from "../jack/duties";
import type { Jack } from "../jack/jack";
import { allJacks } from "../jack/jacks";
import { jackOfferOf } from "../jack/offer";
import { asCredited } from "../jack/screw-checks";
import { liftOf } from "../jack/system";
import type { Spectrum } from "../spectrum/spectrum";
import { checkSliding } from "../trapezoidal/check";
import { bareThreadNamed, offerOfPart, offerOfThread, type SlidingOffer } from "../trapezoidal/offer";
import type { Millimetres } from "../units";

export interface Screw {
  size: string;
  diameter: Millimetres;
  lead: Millimetres;
  /** Absent for a sliding nut */
  ball?: BallOffer;
  /** Its check under the case's duty or another, with some of the design changed. Every limit is read from here. */
  rows(changes: AxisDesign, duty: Duty): Check[];
}

/** Any screw under its load: trapezoidal, ball, or that of a jack. */
export interface ScrewCase {
  part: string;
  screw: Screw;
  /** The next smaller and the next larger of its family */
  neighbours: Screw[];
  design: AxisDesign & LifeDesign;
  duty: Duty;
}

function slidingScrew(size: string, offer: SlidingOffer, design: SlidingDesign): Screw {
  const { diameter, lead } = offer.nut.thread;
  return { size, diameter, lead, rows: (changes, duty) => checkSliding(offer, { ...design, ...changes }, duty) };
}

function ballScrew(size: string, ball: BallOffer, design: AxisDesign & LifeDesign): Screw {
  const { diameter, lead } = ball;
  return {
    size,
    diameter,
    lead,
    ball,
    rows: (changes, duty) => screwAndNutChecks(ball, { ...design, ...changes }, duty),
  };
}

function neighboursOf({ diameter, lead }: Screw, family: Screw[]): Screw[] {
  const nearest = [...family].sort(
    (one, other) =>
      Math.abs(one.diameter - diameter) - Math.abs(other.diameter - diameter) ||
      Math.abs(one.lead - lead) - Math.abs(other.lead - lead),
  );
  return [nearest.find((one) => one.diameter < diameter), nearest.find((one) => one.diameter > diameter)].filter(
    (one) => one !== undefined,
  );
}

function caseOfPart(
  part: Part,
  catalog: Catalog,
  screwOf: (part: Part, size: string) => Screw,
): Omit<ScrewCase, "design" | "duty"> {
  const sized = (one: Part): Screw =>
    screwOf(one, String(one.values.Size ?? `${nominalDiameterOf(one)}x${leadOf(one)}`));
  const family = catalog
    .ofType(part.type)
    .filter(({ values }) => values.Maker === part.values.Maker && values.Family === part.values.Family)
    .flatMap((one) => {
      try {
        return [sized(one)];
      } catch (error) {
        // An incomplete row of a user's catalog is no reason to refuse another part's diagram.
        if (error instanceof InputError || error instanceof LookupError) return [];
        throw error;
      }
    });
  const screw = sized(part);
  return { part: `${part.id}, ${screw.size}`, screw, neighbours: neighboursOf(screw, family) };
}

export function slidingCase(name: string, design: SlidingDesign, spectrum?: Spectrum, own?: Catalog): ScrewCase {
  const duty = dutyOf(design, spectrum);
  const thread = bareThreadNamed(name, own);
  if (thread)
    return {
      part: name,
      screw: slidingScrew(name, offerOfThread(thread, design), design),
      neighbours: [],
      design,
      duty,
    };
  const catalog = own ?? BUILT_IN;
  const screwOf = (part: Part, size: string): Screw => slidingScrew(size, offerOfPart(part, catalog, design), design);
  return { ...caseOfPart(catalog.find(name, ["trapezoidal nut"]), catalog, screwOf), design, duty };
}

export function ballCase(name: string, design: BallDesign, spectrum?: Spectrum, catalog = BUILT_IN): ScrewCase {
  const screwOf = (part: Part, size: string): Screw => ballScrew(size, ballOfferOf(part, design), design);
  return { ...caseOfPart(catalog.find(name, ["ball nut"]), catalog, screwOf), design, duty: dutyOf(design, spectrum) };
}

/** Of a lift system, the most loaded jack. */
export function jackCase(jack: Jack, given: JackDesign, spectrum?: Spectrum): ScrewCase {
  const design = asCredited(given);
  const { jacks = 1 } = design;
  const { own } = dutiesOf(jack, design, spectrum, jacks > 1 ? liftOf(jacks, design) : undefined);
  const screwOf = ({ screwSize, nut }: Jack): Screw => ballScrew(screwSize, ballOfferOf(nut), design);
  const screw = screwOf(jackOfferOf(jack, design).jack);
  const family = allJacks()
    .filter(({ series, model }) => series === jack.series && model === jack.model)
    .map(screwOf);
  return { part: jack.id, screw, neighbours: neighboursOf(screw, family), design, duty: own };
}

/** The row of this subject, if the screw's check has one. */
export function rowOf(
  { screw, duty }: Pick<ScrewCase, "screw" | "duty">,
  key: SubjectKey,
  changes: AxisDesign = {},
): Check | undefined {
  return screw.rows(changes, duty).find(({ subject }) => subject.key === key);
}
