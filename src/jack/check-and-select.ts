import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Entry } from "../catalog/table";
import { notesRows, type Calculation } from "../design/calculation";
import type { Check } from "../design/check";
import { loadWorking } from "../design/load";
import { meetingRequests } from "../design/requests";
import { selectionTable, type Candidate } from "../design/selection";
import { doubtAbout, LEAST_ON_A_JACK } from "../design/small-load";
import { InputError } from "../errors";
import { message, type Text } from "../messages/message";
import type { Spectrum } from "../spectrum/spectrum";
import { gearAndScrewChecks, nutRows, singleDriveRows } from "./check";
import type { DriveTrainDesign, JackDesign } from "./design";
import { dutiesOf, type Duties } from "./duties";
import type { Jack } from "./jack";
import { findJack, JACKS } from "./jacks";
import { jackOfferOf, unmetJackRequests, type JackOffer } from "./offer";
import { liftDriveRows, liftOf, loadShareRow } from "./system";

const DRIVE_TRAIN_FIELDS: (keyof DriveTrainDesign)[] = [
  "loadShare",
  "layout",
  "shaftEfficiency",
  "bevelEfficiency",
  "bevelRatio",
  "shaftTorque",
  "motorReserve",
];

interface Checker {
  checksOf(offer: JackOffer): Check[];
  doubtOf(jack: Jack): Text | undefined;
}

/** Prepares a design once, and returns what checks a jack against it: alone, or as one of the design's `jacks`. */
function checkerFor(design: JackDesign, spectrum?: Spectrum): Checker {
  const { jacks = 1, inputSpeed } = design;
  if (spectrum?.motion === "speed") throw new InputError(message("jack.spectrumNeedsFeed"));
  if (jacks === 1 && DRIVE_TRAIN_FIELDS.some((field) => design[field] !== undefined))
    throw new InputError(message("lift.needsJacks"));
  const lift = jacks > 1 ? liftOf(jacks, design) : undefined;

  // A long spectrum is summed once for each speed of the screw, not once a jack.
  const dutiesBySpeed = new Map<number | undefined, Duties>();

  const dutiesFor = (jack: Jack): Duties => {
    const speed = inputSpeed && inputSpeed / jack.ratio;
    const duties = dutiesBySpeed.get(speed) ?? dutiesOf(jack, design, spectrum, lift);
    dutiesBySpeed.set(speed, duties);
    return duties;
  };

  const checksOf = (offer: JackOffer): Check[] => {
    const { jack } = offer;
    const { whole, own } = dutiesFor(jack);
    return [
      ...gearAndScrewChecks(jack, design, own),
      ...unmetJackRequests(offer, design),
      ...(lift
        ? [loadShareRow(lift, design, whole), ...liftDriveRows(jack, lift, design, whole)]
        : singleDriveRows(jack, design, own)),
      ...nutRows(jack),
      ...notesRows(notesOf(jack)),
    ];
  };
  return { checksOf, doubtOf: (jack) => doubtAbout(dutiesFor(jack).whole.peak, design, jacks * LEAST_ON_A_JACK) };
}

function notesOf(jack: Jack): Jack["notes"] {
  return [...new Set([...jack.notes, ...jack.nut.notes])];
}

/**
 * A jack is rated by curves that a row cannot hold, so a catalog can only narrow the choice among Servomech's.
 * A figure changed in it would be ignored, and is therefore refused.
 */
function jacksIn(catalog: Catalog): Jack[] {
  return catalog.parts.map(({ id, values, rowNumber }) => {
    const jack = findJack(id);
    const printed = BUILT_IN.find(jack.id, ["jack"]).values;
    const changed = Object.keys(values).find(
      (name) =>
        typeof values[name] === "number" &&
        name in printed &&
        Math.abs(values[name] / Number(printed[name]) - 1) > 1e-9,
    );
    if (changed)
      throw new InputError(message("jack.catalogChanges", { row: rowNumber ?? "", column: changed, jack: jack.id }));
    // A selection names a jack without its stroke.
    return { ...jack, strokeCode: undefined };
  });
}

export function jackCalculation(jack: Jack, design: JackDesign, spectrum?: Spectrum, catalog?: Catalog): Calculation {
  if (catalog && !jacksIn(catalog).some(({ id }) => id === jack.id))
    throw new InputError(message("jack.notListed", { jack: jack.id }));
  const title = design.jacks && design.jacks > 1 ? `${design.jacks} × ${jack.id}` : jack.id;
  const { checksOf, doubtOf } = checkerFor(design, spectrum);
  return {
    title,
    warnings: [doubtOf(jack)],
    load: loadWorking(design),
    checks: checksOf(jackOfferOf(jack, design)),
    style: design,
  };
}

export function liftSystemCalculation(jack: Jack, design: JackDesign, spectrum?: Spectrum): Calculation {
  if ((design.jacks ?? 1) < 2) throw new InputError(message("lift.giveJacks"));
  return jackCalculation(jack, design, spectrum);
}

export function jackSelectionTable(
  design: JackDesign,
  spectrum?: Spectrum,
  catalog?: Catalog,
  count?: number,
): Entry[][] {
  const { checksOf, doubtOf } = checkerFor(design, spectrum);
  const offers = (catalog ? jacksIn(catalog) : JACKS).map((jack) => jackOfferOf(jack, design));
  const candidates = meetingRequests(offers, design, (offer) => unmetJackRequests(offer, design)).map(
    (offer): Candidate => {
      const { id, series, size, model, screwSize, diameter, capacity, nut } = offer.jack;
      return {
        id,
        maker: "Servomech",
        size: `${series} ${size}`,
        screw: () => screwSize,
        diameter,
        capacity,
        twins: [series, size, model, screwSize].join(),
        notes: notesOf(offer.jack),
        variant: model === "B" ? `${nut.id.replace("Servomech ", "")}.` : undefined,
        checks: checksOf(offer),
      };
    },
  );
  return selectionTable(candidates, count, design, doubtOf(offers[0].jack));
}
