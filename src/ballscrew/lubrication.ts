import { oilTable } from "../catalog/kammerer/running/tables";
import { numberIn } from "../catalog/table";
import type { AxisDesign } from "../design/design";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import type { Kilometres, Rpm } from "../units";
import type { Working } from "../working/working";
import type { BallOffer } from "./offer";
import { greaseQuantity } from "./running";

/** Kammerer's figures: the travel that one charge of grease lasts, and the °C up to which grease lasts longest. */
const REGREASING_TRAVEL: Kilometres = 150;
const GREASE_TEMPERATURE = 70;

/** Below this, Kammerer advises an oil with additives against wear. */
const CREEPING_SPEED: Rpm = 20;

/** What Kammerer advises for its own nuts. */
export function lubricationAdvice(
  { maker, diameter, part }: BallOffer,
  { lubrication, temperature = -Infinity }: AxisDesign,
  speed: Rpm,
): Working {
  if (maker !== "Kammerer") return { steps: [] };
  if (lubrication === "oil") {
    const { values } = oilTable.rows[0];
    const drops = { least: Number(values["Drops from"]), most: Number(values["Drops to"]) };
    return {
      steps: [
        message("ballLubrication.oil", drops),
        speed < CREEPING_SPEED && message("ballLubrication.creeping", { speed: quantity(CREEPING_SPEED, "min⁻¹") }),
      ],
    };
  }
  const nutLength = numberIn(part, "Nut length");
  return {
    steps: [
      nutLength !== undefined &&
        message("ballLubrication.grease", {
          volume: quantity(greaseQuantity(diameter, nutLength), "cm³"),
          travel: quantity(REGREASING_TRAVEL, "km"),
        }),
      temperature > GREASE_TEMPERATURE &&
        message("ballLubrication.warm", { temperature: quantity(GREASE_TEMPERATURE, "°C") }),
    ],
  };
}
