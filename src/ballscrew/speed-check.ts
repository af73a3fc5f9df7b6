import { judged, lacks, type Check } from "../design/check";
import type { AxisDesign } from "../design/design";
import { rampsBreak, rpmFactor, type Duty } from "../design/duty";
import { rule } from "../design/rule";
import { InputError } from "../errors";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import type { Rpm } from "../units";
import { equation, extended, type Working } from "../working/working";
import { lubricationAdvice } from "./lubrication";
import type { BallOffer } from "./offer";
import { CONSULTING_SPEED, HIGHEST_SPEED_FACTOR, SPEED_FACTOR } from "./running";

interface Running {
  duty: Duty;
  speed: Rpm;
  /** Up to here the nut passes */
  limit: Rpm;
  /** Beyond this it fails. Kammerer's K cannot fail another maker's nut. */
  highest: Rpm;
  /** Where Kammerer wants to be asked */
  consulting: Rpm;
}

/** A speed at its limit is within it, whatever its last binary digit. */
function exceeds(speed: Rpm, limit: Rpm): boolean {
  return speed > limit * (1 + 1e-12);
}

const SPEED_LIMIT = rule("ballSpeedLimit", "min⁻¹", ({ duty, speed, limit, highest, consulting }: Running) => [
  exceeds(speed, limit) &&
    !exceeds(speed, highest) &&
    message(highest < Infinity ? "ballSpeedLimit.withinRange" : "ballSpeedLimit.otherMaker"),
  exceeds(speed, consulting) && message("ballSpeedLimit.consult", { speed: quantity(consulting, "min⁻¹") }),
  rampsBreak(duty, speed / Math.min(limit, consulting)),
]);

/** The speed of the ball return against the maker's printed limit, else against Kammerer's range of K. */
export function speedLimitCheck(offer: BallOffer, design: AxisDesign, duty: Duty): Check {
  const { diameter, lead, maker, printedSpeedLimit } = offer;
  const { lubrication = "grease" } = design;
  if (lubrication === "dry") throw new InputError(message("ballSpeedLimit.dry"));
  const rpm = rpmFactor(duty, lead);
  if (rpm === undefined) return lacks(SPEED_LIMIT, message("lackingLabel.feed"));
  const speed = rpm * duty.topSpeed;
  const limit = printedSpeedLimit ?? SPEED_FACTOR[lubrication] / diameter;
  const hasRange = !printedSpeedLimit && maker === "Kammerer";
  const highest = hasRange ? HIGHEST_SPEED_FACTOR[lubrication] / diameter : (printedSpeedLimit ?? Infinity);
  const consulting = hasRange ? CONSULTING_SPEED : Infinity;

  const working = (): Working => {
    const quantities = {
      n: quantity(speed, "min⁻¹"),
      v: quantity(duty.topSpeed, "mm/s"),
      P_h: quantity(lead, "mm"),
      n_lim: quantity(limit, "min⁻¹"),
      K: quantity(SPEED_FACTOR[lubrication], "mm/min"),
      n_max: quantity(highest, "min⁻¹"),
      K_max: quantity(HIGHEST_SPEED_FACTOR[lubrication], "mm/min"),
      "d₀": quantity(diameter, "mm"),
    };
    const own = {
      steps: [
        duty.spectrum.motion === "feed" && equation("n = v / P_h", quantities),
        printedSpeedLimit
          ? message("ballSpeedLimit.printed", { limit: quantities.n_lim })
          : equation("n_lim = K / d₀", quantities),
        !printedSpeedLimit && !hasRange && !exceeds(speed, limit) && message("ballSpeedLimit.borrowed"),
        hasRange &&
          exceeds(speed, limit) &&
          equation("n_max = K_max / d₀", quantities, message("ballSpeedLimit.upperEnd")),
      ],
      assumed: [!printedSpeedLimit && !design.lubrication && term("grease")],
    };
    return extended(own, lubricationAdvice(offer, design, speed));
  };
  return judged(SPEED_LIMIT.on({ duty, speed, limit, highest, consulting }), {
    value: speed,
    limit,
    utilisation: speed / limit,
    verdict: exceeds(speed, highest) ? "FAIL" : "OK",
    working,
  });
}
