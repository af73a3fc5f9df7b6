import { dutyOf, sharedDuty, type Duty } from "../design/duty";
import type { Spectrum } from "../spectrum/spectrum";
import type { JackDesign } from "./design";
import type { Jack } from "./jack";
import type { Lift } from "./system";

/** The load of the whole lift, and that of its most loaded jack. For a jack that stands alone they are one. */
export interface Duties {
  whole: Duty;
  own: Duty;
}

export function dutiesOf({ ratio, lead }: Jack, design: JackDesign, spectrum?: Spectrum, lift?: Lift): Duties {
  const { inputSpeed } = design;
  const whole = dutyOf(inputSpeed ? { ...design, speed: inputSpeed / ratio, lead } : design, spectrum);
  return { whole, own: lift ? sharedDuty(whole, lift.loadShare) : whole };
}
