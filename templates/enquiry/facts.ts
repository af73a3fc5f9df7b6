import { customFunctions } from "../../functions";
import type { Range } from "../../functions/cells/cell";
import { CellError } from "../../functions/cells/cell";
import { isGiven } from "../../functions/cells/input";
import { readSpectrum } from "../../functions/cells/spectrum/read";
import type { AxisDesign } from "../../src/design/design";
import { rpmFactor, type Duty } from "../../src/design/duty";
import { InputError } from "../../src/errors";
import { message } from "../../src/messages/message";
import type { Spectrum } from "../../src/spectrum/spectrum";
import type { Millimetres, Newtons } from "../../src/units";
import type { Answer, Source } from "./form";

/** The check's overall verdict. What the check refuses fills no form, and its message says why. */
export function verdictOf({ name, args }: Source): string {
  const table = customFunctions[name](...args);
  if (table[0][0] instanceof CellError)
    throw new InputError(table[0][0].text || message("enquiry.gives", { name, code: table[0][0].code }));
  return String(table[1][5]);
}

/** An optional argument, which an empty range leaves out. */
export function given(range?: Range | null): Range | undefined {
  return range && isGiven(range) ? range : undefined;
}

export function spectrumIn({ args }: Source): Spectrum | undefined {
  const range = given(args[2]);
  return range && readSpectrum(range);
}

export interface Loads {
  largest?: Newtons;
  tension?: Newtons;
  compression?: Newtons;
}

/** The largest loads of all phases and of the moving ones, each times `factor`. */
export function loadsOf({ spectrum }: Duty, { loadType }: AxisDesign, factor = 1): { all: Loads; moving: Loads } {
  const [hasPositive, hasNegative] = [1, -1].map((sign) => spectrum.phases.some(({ peak }) => sign * peak > 0));
  function among(phases: Spectrum["phases"]): Loads {
    const [positive, negative] = [1, -1].map(
      (sign) => factor * phases.reduce((most, { peak }) => Math.max(most, sign * peak), 0),
    );
    const largest = Math.max(positive, negative);
    if (loadType === "tension" && hasPositive)
      return { largest, tension: positive, compression: negative || undefined };
    // The checks take every force for compression here, which is cautious, but does not tell which sign pulls.
    if (loadType === "compression" && !(hasPositive && hasNegative)) return { largest, compression: largest };
    return { largest };
  }
  return { all: among(spectrum.phases), moving: among(spectrum.phases.filter(({ topSpeed }) => topSpeed > 0)) };
}

export const PHASE_COLUMNS = ["Force [N]", "Peak force [N]", "Screw speed [1/min]", "Feed [mm/min]", "Time share [%]"];

export function phaseRows(duty: Duty, lead: Millimetres): Answer[][] {
  const { phases } = duty.spectrum;
  const rpm = rpmFactor(duty, lead);
  const total = phases.reduce((sum, { time }) => sum + time, 0);
  return phases.map(({ force, peak, speed, time }) => [
    force,
    peak,
    rpm && rpm * speed,
    rpm && rpm * speed * lead,
    (100 * time) / total,
  ]);
}

export function percent(share?: number): Answer {
  return share && 100 * share;
}
