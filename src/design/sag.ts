import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { sag, SAG_FACTOR, weightPerLength } from "../shaft/sag";
import { YOUNGS_MODULUS } from "../shaft/steel";
import type { Millimetres } from "../units";
import { equation } from "../working/working";
import { judged, type Check } from "./check";
import type { AxisDesign } from "./design";
import { rule } from "./rule";
import type { Screw } from "./screw";

/** Ours, as no catalog prints a limit. PTS's screws are straight to between 0.3 and 1.7 thousandths. */
const SAG_PER_LENGTH = 1 / 1000;

/** A guided nut carries some of the weight, so more sag than our limit opens the check and does not fail it. */
const SAG = rule<{ value: Millimetres; limit: Millimetres }>("sag", "mm", ({ value, limit }) => [
  value > limit && message("sag.tooMuch"),
]);

/** For a screw that is stated not to be vertical. Where data are missing, the critical speed asks for them. */
export function sagRows({ shaft }: Screw, { inclination = 90, length, mounting }: AxisDesign): Check[] {
  const slope = Math.abs(inclination);
  if (slope === 90 || !shaft || length === undefined || mounting === undefined) return [];
  const value = sag(shaft, length, mounting) * Math.cos((slope * Math.PI) / 180);
  const limit = SAG_PER_LENGTH * length;
  return [
    judged(SAG.on({ value, limit }), {
      value,
      limit,
      verdict: "OK",
      working: () => ({
        steps: [
          equation(
            "w = 64·c·q·cos(β)·L⁴ / (π·E·d₃⁴)",
            {
              w: quantity(value, "mm"),
              c: SAG_FACTOR[mounting],
              q: quantity(weightPerLength(shaft), "N/mm"),
              β: quantity(slope, "°"),
              L: quantity(length, "mm"),
              E: quantity(YOUNGS_MODULUS, "N/mm²"),
              "d₃": quantity(shaft.rootDiameter, "mm"),
            },
            term(mounting),
          ),
          message("sag.ourLimit"),
        ],
      }),
    }),
  ];
}
