import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quantity } from "../../../src/messages/quantity";
import { isMains } from "../../../src/motor/envelope";
import { positive } from "./quantity";
import { KINDS } from "./units";

const readVolts = positive(KINDS.voltage);

/** A drive's supply, which may be marked AC or DC. Its size alone tells the engine which it is. */
export const readVoltage: typeof readVolts = (value, ...rest) => {
  const marked = typeof value === "string" && /^(.*V) ?([AD])C\s*$/i.exec(value);
  const volts = readVolts(marked ? marked[1] : value, ...rest);
  if (marked && /d/i.test(marked[2]) && isMains(volts))
    throw new InputError(message("torqueAtSpeed.busLikeMains", { voltage: quantity(volts, "V") }));
  return volts;
};
