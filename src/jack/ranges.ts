import { rpmFactor, type Duty } from "../design/duty";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { feedAtSpeed } from "../shaft/drive";
import type { Hours } from "../units";
import type { JackDesign } from "./design";
import type { Jack } from "./jack";

/** °C. The ambient temperature for which Servomech prints its duty cycles. */
const RATED_TEMPERATURE = 25;

/** The gear life for which Servomech prints its powers. */
const RATED_GEAR_LIFE: Hours = 10_000;

const SECONDS_AN_HOUR = 3600;
const MILLIMETRES_A_KILOMETRE = 1e6;

export interface GearUse {
  jack: Jack;
  design: JackDesign;
  duty: Duty;
  /** Value over limit, of the row in question */
  utilisation: number;
}

export function tooWarm({ temperature = RATED_TEMPERATURE }: JackDesign): Text | false {
  return (
    temperature > RATED_TEMPERATURE && message("jackDutyCycle.tooWarm", { rated: quantity(RATED_TEMPERATURE, "°C") })
  );
}

/** How long the gear turns in the life that the design asks for. */
function runningHours({ jack, design, duty }: GearUse): Hours {
  const { lifeHours = 0, lifeKm = 0, lifeCycles = 0, utilisation = 1 } = design;
  const meanFeed = feedAtSpeed((rpmFactor(duty, jack.lead) ?? 0) * duty.meanSpeed, jack.lead);
  const travel = Math.max(lifeKm * MILLIMETRES_A_KILOMETRE, 2 * lifeCycles * (duty.longestStroke ?? 0));
  return (duty.movingShare ?? 1) * Math.max(lifeHours * utilisation, travel / meanFeed / SECONDS_AN_HOUR);
}

/** That a gear lasts longer in proportion as it carries less is our judgement: its wear goes with load times travel. */
export function gearOutlived(use: GearUse): Text | false {
  const hours = runningHours(use);
  return (
    hours > RATED_GEAR_LIFE &&
    hours * use.utilisation > RATED_GEAR_LIFE &&
    message("jackPower.longerLife", { rated: quantity(RATED_GEAR_LIFE, "h"), hours: quantity(hours, "h") })
  );
}
