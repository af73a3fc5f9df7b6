import { type Calculation } from "../../design/calculation";
import { outcomeOf, worstOf, type Check, type Subject } from "../../design/check";
import { phrase, writerFor, type Language, type Phrase } from "../../design/text";
import { unproven } from "../../design/unproven";
import { InputError } from "../../errors";
import type { Millimetres } from "../../units";
import {
  isTransport,
  leastMeasurementsPer300,
  meanTravelTolerance,
  TOLERANCE_CLASSES,
  travelVariationTolerance,
  v300Tolerance,
  type ScrewType,
  type ToleranceClass,
} from "./tolerance";
import {
  endsOf,
  REFERENCE_LENGTH,
  reversalOf,
  toSixDecimals,
  travelCurves,
  type TravelCurve,
  type TravelPoint,
} from "./travel";
import { orGap, within } from "./within";

/** What the screw was ordered as. */
export interface Order {
  toleranceClass: ToleranceClass;
  type?: ScrewType;
  /** Over the useful travel, µm */
  compensation?: number;
  lead?: Millimetres;
}

/** The row of table A.2 that asks for the most points */
const FINEST_LEAD: Millimetres = 2.5;

function subject(name: string, german: string, test: string): Subject {
  return { name: [name, german], unit: "µm", source: () => `ISO 3408-3, ${test}` };
}

const BEST_CLASS: Subject = {
  name: ["Best class", "Beste Klasse"],
  unit: "",
  source: phrase("ISO 3408-3, E1 to E3, table A.2", "ISO 3408-3, E1 bis E3, Tabelle A.2"),
};

const REVERSAL: Subject = { name: ["Reversal error", "Umkehrspanne"], unit: "µm", source: () => "ISO 230-2" };

function forTransport({ toleranceClass, type = "P" }: Order): boolean {
  return isTransport(toleranceClass, type);
}

function meanTravelCheck({ meanLine, usefulTravel }: TravelCurve, order: Order): Check {
  const transport = forTransport(order);
  const rise = toSixDecimals(meanLine.end - meanLine.start);
  const compensation = transport ? 0 : (order.compensation ?? 0);
  const value = toSixDecimals(rise - compensation);
  return within(
    subject("ep", "Mittlere Wegabweichung", transport ? "E1.2" : "E1.1"),
    value,
    () => meanTravelTolerance(order.toleranceClass, usefulTravel, transport ? "T" : "P"),
    ({ say, math, assumed }) =>
      say("Rise of the least-squares line over", "Anstieg der Ausgleichsgeraden über") +
      math` ${usefulTravel} mm` +
      (transport
        ? math`: ${value} µm. ${say("Limit", "Grenze")} ±${usefulTravel}/300 · ${v300Tolerance(order.toleranceClass)} µm.`
        : math`, ${say("less the compensation", "abzüglich Wegkompensation")}: ${rise} − (${compensation}) = ${value} µm.`) +
      assumed(
        !transport && !order.type && say("type P", "Typ P"),
        !transport && order.compensation === undefined && say("no compensation", "keine Wegkompensation"),
      ),
  );
}

function variationCheck({ band, usefulTravel }: TravelCurve, order: Order): Check {
  const about = subject("vup", "Wegschwankung über den Nutzweg", "E2");
  const value = toSixDecimals(band.above - band.below);
  if (forTransport(order)) {
    const working = phrase("A transport screw has no limit.", "Für Transport-Kugelgewindetriebe gilt keine Grenze.");
    return { subject: about, value, working };
  }
  return within(
    about,
    value,
    () => travelVariationTolerance(order.toleranceClass, usefulTravel),
    ({ say, math }) =>
      say("Band above and below the mean line", "Band über und unter der Ausgleichsgeraden") +
      math`: ${toSixDecimals(band.above)} + ${toSixDecimals(-band.below)} = ${value} µm.`,
  );
}

function variation300Check({ widest300 }: TravelCurve, { toleranceClass }: Order): Check {
  return within(
    subject("v300", "Wegschwankung über 300 mm", "E3"),
    widest300.width,
    () => v300Tolerance(toleranceClass),
    ({ say, math }) =>
      say(
        "Widest band along the mean line within 300 mm, from",
        "Breitestes Band längs der Ausgleichsgeraden innerhalb 300 mm, ab",
      ) + math` ${widest300.from} mm: ${widest300.width} µm.`,
  );
}

/** Why the points do not suffice for the class, if they do not. The widest step counts: a dense stretch hides no gap. */
function tooFewPoints({ widestStep }: TravelCurve, { toleranceClass, lead }: Order): Phrase | undefined {
  const least = orGap(() => leastMeasurementsPer300(toleranceClass, lead ?? FINEST_LEAD));
  if (typeof least !== "number")
    return phrase(least.message, "Tabelle A.2 nennt für diese Klasse und Steigung keine Anzahl von Messungen.");
  const step = REFERENCE_LENGTH / least;
  if (widestStep <= toSixDecimals(step)) return undefined;
  return ({ say, math, assumed }) =>
    say(
      math`Too few points: table A.2 asks for ${least} per 300 mm, one every ${step} mm, and the widest step is ${widestStep} mm.`,
      math`Zu wenige Punkte: Tabelle A.2 verlangt ${least} je 300 mm, alle ${step} mm einen; der größte Schritt ist ${widestStep} mm.`,
    ) +
    assumed(lead === undefined && say("the finest lead, as no lead is given", "feinste Steigung, da keine angegeben"));
}

function checksOfRun(curve: TravelCurve, order: Order): Check[] {
  const checks = [meanTravelCheck, variationCheck, variation300Check].map((check) => check(curve, order));
  const reason = tooFewPoints(curve, order);
  return reason ? checks.map((check) => unproven(check, reason)) : checks;
}

/** Each test by the run that does worst in it. Where a test has no limit, that is the largest value. */
function travelChecks(curves: TravelCurve[], order: Order): Check[] {
  const runs = curves.map((curve) => checksOfRun(curve, order));
  const size = ({ value }: Check): number => Math.abs(Number(value));
  return runs[0].map((_, test) =>
    worstOf(runs.map((checks) => checks[test]).sort((one, other) => size(other) - size(one))),
  );
}

function reversalRows(measured: readonly TravelPoint[]): Check[] {
  const reversal = reversalOf(measured);
  if (!reversal) return [];
  const working: Phrase = ({ say, math }) =>
    say(
      math`Largest difference between the two directions, at ${reversal.at} mm. It is not judged.`,
      math`Größter Unterschied beider Richtungen, bei ${reversal.at} mm. Er wird nicht bewertet.`,
    );
  return [{ subject: REVERSAL, value: reversal.error, working }];
}

function bestClassRow(curves: TravelCurve[], order: Order): Check {
  const verdicts = TOLERANCE_CLASSES.map(
    (toleranceClass) => outcomeOf(travelChecks(curves, { ...order, toleranceClass })).verdict,
  );
  const best = verdicts.indexOf("OK");
  const each = TOLERANCE_CLASSES.map((toleranceClass, index) => `${toleranceClass} ${verdicts[index]}`).join(", ");
  return {
    subject: BEST_CLASS,
    value: best < 0 ? "none" : TOLERANCE_CLASSES[best],
    working: ({ say }) =>
      say(
        `The finest class that these points prove, as type ${order.type ?? "P"} up to class 5. By class: ${each}.`,
        `Die feinste Klasse, die diese Punkte nachweisen, bis Klasse 5 als Typ ${order.type ?? "P"}. Je Klasse: ${each}.`,
      ),
  };
}

/** The check table of a lead measurement. */
export function inspectionCalculation(
  measured: readonly TravelPoint[],
  order: Order,
  language?: Language,
): Calculation {
  if (forTransport(order) && order.compensation)
    throw new InputError("compensation: a transport screw (type T, or class 7 or 10) has none. Leave it empty.");
  const curves = travelCurves(measured);
  const { say, math } = writerFor(language);
  const { length } = measured;
  const [from, to] = endsOf(measured);
  const type = forTransport(order) ? "T" : "P";
  const title = say(
    math`Class ${order.toleranceClass}, type ${type}, ${length} points from ${from} to ${to} mm`,
    math`Klasse ${order.toleranceClass}, Typ ${type}, ${length} Punkte von ${from} bis ${to} mm`,
  );
  const runs = say(`, by the worst of ${curves.length} runs`, `, nach dem schlechtesten von ${curves.length} Läufen`);
  const rows = [...travelChecks(curves, order), bestClassRow(curves, order), ...reversalRows(measured)];
  return { title: curves.length > 1 ? title + runs : title, checks: rows, style: { language } };
}
