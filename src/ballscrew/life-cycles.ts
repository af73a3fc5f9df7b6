import type { AxisDesign } from "../design/design";
import { rpmFactor, type Duty } from "../design/duty";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { feedAtSpeed } from "../shaft/drive";
import type { Spectrum } from "../spectrum/spectrum";
import type { Millimetres } from "../units";
import { equation, type Equation } from "../working/working";

/** What `life cycles` counts. */
interface Cycle {
  travel: Millimetres;
  origin(): Equation | Text;
}

/** A selection asks once a part, and a trace has a million phases. */
const durations = new WeakMap<Spectrum, number>();

function travelOfPass(duty: Duty, lead: Millimetres): Millimetres {
  const { spectrum, meanSpeed } = duty;
  const rpm = rpmFactor(duty, lead);
  if (!spectrum.timed || !rpm) return 0;
  const duration = durations.get(spectrum) ?? spectrum.phases.reduce((sum, { time }) => sum + time, 0);
  durations.set(spectrum, duration);
  return feedAtSpeed(rpm * meanSpeed, lead) * duration;
}

/** The stroke out and back, else one pass through a spectrum with real times. A cycle of moves counts if it is longer. */
export function cycleOf({ stroke }: AxisDesign, duty: Duty, lead: Millimetres): Cycle | undefined {
  const pass = !stroke || duty.spectrum.showsMoves ? travelOfPass(duty, lead) : 0;
  if (pass > 2 * (stroke ?? 0))
    return { travel: pass, origin: () => message("lifeCycles.onePass", { travel: quantity(pass, "mm") }) };
  if (!stroke) return undefined;
  const travel = 2 * stroke;
  return {
    travel,
    origin: () =>
      equation(
        "s_c = 2·s",
        { s_c: quantity(travel, "mm"), s: quantity(stroke, "mm") },
        message("lifeCycles.outAndBack"),
      ),
  };
}
