import { textIn } from "../catalog/table";
import { judged, subject, type Check } from "../design/check";
import { rule } from "../design/rule";
import { servoFlanges } from "../jack/motor-flanges";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { drivingTorque } from "../shaft/drive";
import { equation, remark } from "../working/working";
import type { Axis } from "./axis";
import { isLinearmech, type Motor } from "./motor";

const FLANGE = rule("motorFlange", "", (isListed: boolean) => [!isListed && message("motorFlange.noneListed")]);
const OVERLOAD = subject("torqueLimit", "N·m");

/** Whether the motor bolts to the jack. */
export function flangeRows({ mechanism: { jack }, gearRatio }: Axis, { part }: Motor): Check[] {
  if (!jack) return [];
  const value = textIn(part, "Size") ?? part.id;
  if (gearRatio !== 1) {
    const working = remark(message("motorFlange.gearBetween"));
    return [{ subject: FLANGE, value, working }];
  }
  const flanges = servoFlanges(jack);
  const listed = flanges.map(({ motor }) => motor);
  if (listed.length === 0 || !isLinearmech(part))
    return [judged(FLANGE.on(false), { value, verdict: "OK", working: remark() })];
  const offered = listed.join(", ");
  const own = flanges.find(({ motor }) => motor === value);
  return [
    judged(FLANGE.on(true), {
      value,
      verdict: own ? "OK" : "FAIL",
      working: remark(
        message("motorFlange.takes", { jack: `${jack.series} ${jack.size}`, offered }),
        own && message("motorFlange.order", { version: own.version, code: own.code }),
      ),
    }),
  ];
}

/** A remark where the motor, run against a stop, can push harder than the jack may. */
export function overloadRows({ mechanism, travel, topSpeed, gearRatio }: Axis, { peakTorque }: Motor): Check[] {
  const { jack } = mechanism;
  if (!jack || !peakTorque) return [];
  const [efficiency] = mechanism.backEfficiencies(topSpeed / gearRatio);
  const limit = drivingTorque(jack.capacity, travel, efficiency);
  if (peakTorque <= limit) return [];
  return [
    {
      subject: OVERLOAD,
      value: limit,
      working: () => ({
        steps: [
          equation("T = F_max·s / (2·π·η)", {
            T: quantity(limit, "N·m"),
            F_max: quantity(jack.capacity, "N"),
            s: quantity(travel, "mm"),
            η: efficiency,
          }),
          message("torqueLimit.overloads", { peak: quantity(peakTorque, "N·m") }),
        ],
      }),
    },
  ];
}
