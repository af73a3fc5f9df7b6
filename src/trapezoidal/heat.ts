import { atMost, judged, subject, type Check } from "../design/check";
import { dutyCycleOf, hardestBy, rampsBreak, rpmFactor, type Duty, type OperatingPoint } from "../design/duty";
import { rule as declared } from "../design/rule";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { feedAtSpeed } from "../shaft/drive";
import type { Millimetres, Share } from "../units";
import { equation, type Working } from "../working/working";
import type { NutMaterial } from "./material";
import { INTERMITTENT_DUTY, outsideFlankRatings, type NutCase } from "./nut-ranges";
import { findPvLimit, slidingSpeed } from "./sliding";

const PV_UNIT = "N/mm²·m/min";
const PV = declared("pvValue", PV_UNIT, (given: NutCase & { used: number; beyond?: Text }) => [
  ...outsideFlankRatings(given),
  rampsBreak(given.duty, given.used),
  given.beyond,
]);
const FRICTION_HEAT = subject("frictionHeat", "W");

/** Only Kammerer rates these, and with no p·v. By our judgement each takes that of the weakest of its kind. */
const PV_LENDERS: Partial<Record<NutMaterial, NutMaterial>> = { CuAl: "Rg7", "cast steel": "grey iron" };

const powerAt = ({ force, speed }: OperatingPoint): number => force * speed;

/**
 * Pressure times sliding speed, phase by phase. What a maker's own table permits beyond the material's p·v holds for
 * intermittent duty alone. There is no row where the pressure and speed rows already say what is missing.
 */
export function pvCheck(nutCase: NutCase): Check | undefined {
  const { nut, rule, design, duty } = nutCase;
  const { thread, material } = nut;
  const [area, rpm] = [rule.area(nut), rpmFactor(duty, thread.lead)];
  if (!material || !area || rpm === undefined) return undefined;
  const lender = PV_LENDERS[material];
  const own = findPvLimit(lender ?? material);
  const limits = rule.limits(material);
  if (!own || (lender && !limits)) return undefined;

  const slidingAt = ({ speed }: OperatingPoint): number => slidingSpeed(rpm * speed, thread.pitchDiameter);
  const pvAt = (point: OperatingPoint): number => (point.force / area.value) * slidingAt(point);
  const tabledAt = (point: OperatingPoint): number =>
    Math.max(own, slidingAt(point) * (limits?.tabledPressure?.(slidingAt(point)) ?? 0));
  const stated = dutyCycleOf(design, duty, INTERMITTENT_DUTY);
  const intermittent = (stated?.share ?? INTERMITTENT_DUTY) <= INTERMITTENT_DUTY + 1e-9;
  const againstTable = hardestBy(duty.hardest, (point) => pvAt(point) / tabledAt(point));
  const point = intermittent ? againstTable : hardestBy(duty.hardest, powerAt);
  const [value, limit] = [pvAt(point), intermittent ? tabledAt(point) : own];

  const share = quantity(100 * INTERMITTENT_DUTY, "%");
  const working = (): Working => {
    const figures = { material: term(material), limit: quantity(own, PV_UNIT) };
    return {
      steps: [
        equation(
          "pv = F·v / A",
          {
            pv: quantity(value, PV_UNIT),
            F: quantity(point.force, "N"),
            v: quantity(slidingAt(point), "m/min"),
            A: quantity(area.value, "mm²"),
          },
          message("pvValue.worstPhase"),
        ),
        lender ? message("pvValue.lent", { ...figures, lender: term(lender) }) : message("pvValue.ofMaterial", figures),
        !intermittent && value > limit && stated?.origin,
        limit > own && message("pvValue.tabled", { maker: rule.maker, limit: quantity(limit, PV_UNIT), share }),
      ],
      assumed: [
        !stated && limit > own && message("nutDutyCycle.assumed", { share }),
        design.temperature === undefined && message("slidingNut.roomTemperature"),
        design.sideLoad === undefined && message("slidingNut.noSideLoad"),
      ],
    };
  };
  const used = value / limit;
  const onTableAlone = value > limit && pvAt(againstTable) <= tabledAt(againstTable);
  if (!onTableAlone) return atMost(PV.on({ ...nutCase, used }), value, limit, working);
  const beyond = message("pvValue.tableAlone", { maker: rule.maker, share });
  return judged(PV.on({ ...nutCase, used, beyond }), { value, limit, verdict: "OK", working });
}

/** What the thread turns into heat in the phase of most power. It informs: no maker says how much a nut can shed. */
export function frictionHeatRows(lead: Millimetres, efficiency: Share, duty: Duty): Check[] {
  const rpm = rpmFactor(duty, lead);
  if (rpm === undefined) return [];
  const { force, speed } = hardestBy(duty.hardest, powerAt);
  const feed = feedAtSpeed(rpm * speed, lead);
  const heat = ((force * feed) / 1000) * (1 / efficiency - 1);
  const working = (): Working => ({
    steps: [
      equation("Q = F·v·(1 / η − 1)", {
        Q: quantity(heat, "W"),
        F: quantity(force, "N"),
        v: quantity(feed, "mm/s"),
        η: efficiency,
      }),
      message("frictionHeat.whileRunning"),
    ],
  });
  return [{ subject: FRICTION_HEAT, value: heat, working }];
}
