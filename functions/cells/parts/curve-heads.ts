import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { withoutNoise } from "../../../src/rounding";
import type { Rpm } from "../../../src/units";
import { quote } from "../../../src/wording";
import type { Heading } from "../quantities/heading";
import { readQuantity } from "../quantities/quantity";
import { KINDS, sizeOf } from "../quantities/units";

/** Rated, continuous and holding torques are left out: the curve is the most that the motor gives. */
const TORQUE = String.raw`(?:(?:pull[- ]?out|peak|max\.?|maximum|dynamic|running) )?torque|(?:dreh|kipp|spitzen(?:dreh)?)?moment|[TM](?= ?(?:at|bei|@))`;
const CURVE_HEAD = new RegExp(
  String.raw`^(?:${TORQUE}) (?:(\D*?) )??(?:(?:at|bei|@) ?)?(?:n ?= ?)?(\d+(?:[.,' ]\d{3}(?!\d))*(?:[.,]\d+)?)(.*)$`,
  "i",
);
const STEP_RATE = /^(?:k?pps|k?Hz|(?:full |half )?steps?\b.*|Schritte.*)$/i;

interface CurveHead extends Heading {
  figure: string;
  speedUnit: string;
}

const plain = (text: string): string =>
  text
    .replace(/[[\]()_]|,(?!\d)/g, " ")
    .replace(/(\S)@/, "$1 @")
    .replace(/\s+/g, " ")
    .trim();

function unitFrom(text: string): string | undefined {
  return [text, text.replace(/^(?:in |\/ ?)/, "")].find((unit) => sizeOf(unit, KINDS.torque));
}

/** A head such as "Torque at 600 rpm [N·cm]". Its name is the head without the unit of the torque. */
export function curveHead(text: string): CurveHead | undefined {
  const [, before = "", figure, rest] = CURVE_HEAD.exec(plain(text)) ?? [];
  if (!figure || (before && !unitFrom(before))) return undefined;
  const words = rest.trim().split(" ");
  for (let cut = words.length; cut >= 0; cut--) {
    const [speedUnit, after] = [words.slice(0, cut).join(" "), words.slice(cut).join(" ")];
    const isSpeed = !speedUnit || STEP_RATE.test(speedUnit) || sizeOf(speedUnit, KINDS.speed);
    // What follows a unit of speed must be the torque's unit, and is refused later if it is not.
    if (isSpeed && (speedUnit || !after || unitFrom(after))) {
      const unit = unitFrom(after || before) ?? (after || undefined);
      return { name: `Torque at ${figure} ${speedUnit}`.trim(), unit, figure, speedUnit };
    }
  }
  return undefined;
}

export function speedOfHead({ name, figure, speedUnit }: CurveHead): Rpm {
  // A drive's pulses may be full steps or microsteps.
  if (STEP_RATE.test(speedUnit)) throw new InputError(message("curveColumn.stepRate", { head: quote(name) }));
  // No curve has a point at 1.200 min⁻¹ to three decimals.
  const digits = figure.replace(/(?<!^0)[.,' ](?=\d{3}(?!\d))/g, "").replace(",", ".");
  return withoutNoise(readQuantity(Number(digits), KINDS.speed, undefined, speedUnit || undefined));
}
