import type { Jack } from "../../../src/jack/jack";
import { findJack } from "../../../src/jack/jacks";
import { message } from "../../../src/messages/message";
import { declare, declareWithZero } from "../input";
import { magnitude, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { readText } from "./parts";

const readJack: Reader<Jack> = (value) => findJack(readText(value));

export const asJack = declare(readJack, message("jack.expected"));

/** Starting is the cautious case for efficiency and torque. For a power it is not, so that takes `asSpeed`. */
export const asSpeedOrStart = declareWithZero(magnitude(KINDS.speed), message("jack.expectedSpeed"));
