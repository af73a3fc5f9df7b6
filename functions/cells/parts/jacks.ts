import type { Jack } from "../../../src/jack/jack";
import { findJack } from "../../../src/jack/jacks";
import { declare, declareWithZero } from "../input";
import { magnitude, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { readText } from "./parts";

const readJack: Reader<Jack> = (value) => findJack(readText(value));

export const asJack = declare(readJack, 'a jack such as "MA 50 BS 40x10 Mod.A RV"');

/** Starting is the cautious case for efficiency and torque. For a power it is not, so that takes `asSpeed`. */
export const asSpeedOrStart = declareWithZero(magnitude(KINDS.speed), "an input speed in min⁻¹, or 0 for starting");
