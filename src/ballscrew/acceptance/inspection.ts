import { type Calculation } from "../../design/calculation";
import { outcomeOf, subject, worstOf, type Check } from "../../design/check";
import { rule, type Range } from "../../design/rule";
import { InputError } from "../../errors";
import { type Language } from "../../messages/catalogs";
import { message, sentences, type Text } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import type { Millimetres } from "../../units";
import { equation, remark } from "../../working/working";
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

const ENOUGH_POINTS: Range<{ curve: TravelCurve; order: Order }> = ({ curve, order }) => [tooFewPoints(curve, order)];

const MEAN_TRAVEL = rule("meanTravel", "µm", ENOUGH_POINTS);
const VARIATION = rule("travelVariation", "µm", ENOUGH_POINTS);
const VARIATION_300 = rule("travelVariation300", "µm", ENOUGH_POINTS);
const BEST_CLASS = subject("bestClass");
const REVERSAL = subject("reversalError", "µm");

function forTransport({ toleranceClass, type = "P" }: Order): boolean {
  return isTransport(toleranceClass, type);
}

function meanTravelCheck(curve: TravelCurve, order: Order): Check {
  const { meanLine, usefulTravel } = curve;
  const applied = MEAN_TRAVEL.on({ curve, order });
  const transport = forTransport(order);
  const rise = toSixDecimals(meanLine.end - meanLine.start);
  const compensation = transport ? 0 : (order.compensation ?? 0);
  const value = toSixDecimals(rise - compensation);
  return within(
    transport ? { ...applied, source: message("meanTravel.transportSource") } : applied,
    value,
    () => meanTravelTolerance(order.toleranceClass, usefulTravel, transport ? "T" : "P"),
    (limit) => {
      const quantities = {
        e_a: quantity(value, "µm"),
        Δl: quantity(rise, "µm"),
        c: quantity(compensation, "µm"),
        l_u: quantity(usefulTravel, "mm"),
      };
      return {
        steps: [
          message("meanTravel.rise", { rise: quantities.Δl, travel: quantities.l_u }),
          !transport && equation("e_a = Δl − c", quantities, message("meanTravel.compensated")),
          transport &&
            limit !== undefined &&
            equation(
              "e_p = l_u / l₃₀₀·v_300p",
              {
                ...quantities,
                e_p: quantity(limit, "µm"),
                "l₃₀₀": quantity(REFERENCE_LENGTH, "mm"),
                v_300p: quantity(v300Tolerance(order.toleranceClass), "µm"),
              },
              message("meanTravel.limit"),
            ),
        ],
        assumed: [
          !transport && !order.type && message("meanTravel.typeP"),
          !transport && order.compensation === undefined && message("meanTravel.noCompensation"),
        ],
      };
    },
  );
}

function variationCheck(curve: TravelCurve, order: Order): Check {
  const { band, usefulTravel } = curve;
  const value = toSixDecimals(band.above - band.below);
  if (forTransport(order)) return { subject: VARIATION, value, working: remark(message("travelVariation.noLimit")) };
  return within(
    VARIATION.on({ curve, order }),
    value,
    () => travelVariationTolerance(order.toleranceClass, usefulTravel),
    () => {
      const quantities = {
        v_ua: quantity(value, "µm"),
        "v₁": quantity(toSixDecimals(band.above), "µm"),
        "v₂": quantity(toSixDecimals(-band.below), "µm"),
      };
      return { steps: [equation("v_ua = v₁ + v₂", quantities, message("travelVariation.band"))] };
    },
  );
}

function variation300Check(curve: TravelCurve, order: Order): Check {
  const { width, from } = curve.widest300;
  const widest = message("travelVariation300.widest", { from: quantity(from, "mm"), width: quantity(width, "µm") });
  return within(VARIATION_300.on({ curve, order }), width, () => v300Tolerance(order.toleranceClass), remark(widest));
}

/** Why the points do not suffice for the class, if they do not. The widest step counts: a dense stretch hides no gap. */
function tooFewPoints({ widestStep }: TravelCurve, { toleranceClass, lead }: Order): Text | undefined {
  const least = orGap(() => leastMeasurementsPer300(toleranceClass, lead ?? FINEST_LEAD));
  if (typeof least !== "number") return least.text;
  const step = REFERENCE_LENGTH / least;
  if (widestStep <= toSixDecimals(step)) return undefined;
  return sentences(
    message("leadInspection.tooFewPoints", { least, step: quantity(step, "mm"), widest: quantity(widestStep, "mm") }),
    lead === undefined && message("leadInspection.finestLead"),
  );
}

function checksOfRun(curve: TravelCurve, order: Order): Check[] {
  return [meanTravelCheck, variationCheck, variation300Check].map((check) => check(curve, order));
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
  const working = remark(message("reversalError.largest", { at: quantity(reversal.at, "mm") }));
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
    working: remark(message("bestClass.finest", { type: order.type ?? "P", each })),
  };
}

/** The check table of a lead measurement. */
export function inspectionCalculation(
  measured: readonly TravelPoint[],
  order: Order,
  language?: Language,
): Calculation {
  if (forTransport(order) && order.compensation) throw new InputError(message("leadInspection.transportCompensation"));
  const curves = travelCurves(measured);
  const [from, to] = endsOf(measured);
  const type = forTransport(order) ? "T" : "P";
  const values = { toleranceClass: order.toleranceClass, type, count: measured.length, from, to: quantity(to, "mm") };
  const title =
    curves.length > 1
      ? message("leadInspection.titleOfRuns", { ...values, runs: curves.length })
      : message("leadInspection.title", values);
  const rows = [...travelChecks(curves, order), bestClassRow(curves, order), ...reversalRows(measured)];
  return { title, checks: rows, style: { language } };
}
