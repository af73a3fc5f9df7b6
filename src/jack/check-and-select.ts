import { BUILT_IN, type Catalog } from "../catalog/catalog";
import type { Entry } from "../catalog/table";
import { notesRows, type Calculation } from "../design/calculation";
import type { Check } from "../design/check";
import { roomOn } from "../design/fold-rows";
import { dutyWorking } from "../design/load";
import { meetingRequests } from "../design/requests";
import { selectionTable, type Candidate } from "../design/selection";
import { doubtAbout, LEAST_ON_A_JACK } from "../design/small-load";
import { InputError } from "../errors";
import { message, type Text } from "../messages/message";
import type { Spectrum } from "../spectrum/spectrum";
import type { NewtonMetres } from "../units";
import { gearAndScrewChecks, nutRows, singleDriveRows } from "./check";
import type { DriveTrainDesign, JackDesign } from "./design";
import { dutiesOf, type Duties } from "./duties";
import type { Jack } from "./jack";
import { allJacks, findJack } from "./jacks";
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

const TORQUE_ROWS = ["jackTorque", "jackStartingTorque", "liftTorque", "liftStartingTorque"];

interface Checker {
  dutiesFor(jack: Jack): Duties;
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

  // A long spectrum is summed once for each ratio and lead, not once a jack.
  const dutiesByDrive = new Map<string, Duties>();

  const dutiesFor = (jack: Jack): Duties => {
    const drive = inputSpeed ? `${jack.ratio} ${jack.lead}` : "";
    const duties = dutiesByDrive.get(drive) ?? dutiesOf(jack, design, spectrum, lift);
    dutiesByDrive.set(drive, duties);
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
  return {
    dutiesFor,
    checksOf,
    doubtOf: (jack) => doubtAbout(dutiesFor(jack).whole.peak, design, jacks * LEAST_ON_A_JACK),
  };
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
  const { checksOf, doubtOf, dutiesFor } = checkerFor(design, spectrum);
  return {
    title,
    warnings: [doubtOf(jack)],
    load: dutyWorking(design, dutiesFor(jack).whole.move),
    checks: checksOf(jackOfferOf(jack, design)),
    style: design,
    room: roomOn((design.jacks ?? 1) > 1 ? "lift" : "jack", design),
  };
}

export function liftSystemCalculation(jack: Jack, design: JackDesign, spectrum?: Spectrum): Calculation {
  if ((design.jacks ?? 1) < 2) throw new InputError(message("lift.giveJacks"));
  return jackCalculation(jack, design, spectrum);
}

/** At the motor of a lift, or at the input of one jack: the running torque, or without a speed the starting torque. */
function drivingTorqueIn(checks: readonly Check[]): NewtonMetres | undefined {
  const value = checks.find(({ subject }) => TORQUE_ROWS.includes(subject.key))?.value;
  return typeof value === "number" ? value : undefined;
}

export function jackSelectionTable(
  design: JackDesign,
  spectrum?: Spectrum,
  catalog?: Catalog,
  count?: number,
): Entry[][] {
  const { checksOf, doubtOf } = checkerFor(design, spectrum);
  const offers = (catalog ? jacksIn(catalog) : allJacks()).map((jack) => jackOfferOf(jack, design));
  const candidates = meetingRequests(offers, design, (offer) => unmetJackRequests(offer, design)).map(
    (offer): Candidate => {
      const { id, series, size, model, screwSize, diameter, capacity, nut } = offer.jack;
      const checks = checksOf(offer);
      return {
        id,
        maker: "Servomech",
        size: `${series} ${size}`,
        screw: () => screwSize,
        diameter,
        drawbacks: [capacity],
        torque: drivingTorqueIn(checks),
        capacity,
        twins: [series, size, model, screwSize].join(),
        notes: notesOf(offer.jack),
        variant: model === "B" ? `${nut.id.replace("Servomech ", "")}.` : undefined,
        checks,
      };
    },
  );
  return selectionTable(candidates, count, design, doubtOf(offers[0].jack));
}
