import { customFunctions } from "../../functions";
import { isError } from "../../functions/cells/cell";
import { calculationBehind } from "../../functions/cells/each";
import type { Calculation } from "../../src/design/calculation";
import { InputError } from "../../src/errors";
import { message, sentences } from "../../src/messages/message";
import { axisFacts, ballFacts, jackFacts, motorFacts, slidingFacts } from "./drives";
import type { Facts, ReportedCall } from "./facts";
import { dragTorqueFacts, inspectionFacts, stiffnessFacts } from "./measurements";

export type * from "./facts";
export { titleBlockIn } from "./title-block";

const FACTS_BY_FUNCTION = new Map<string, (args: ReportedCall["args"], calculation: Calculation) => Facts>([
  ["TR.CHECK", slidingFacts],
  ["BALLSCREW.CHECK", ballFacts],
  ["JACK.CHECK", jackFacts],
  ["JACK.SYSTEM", jackFacts],
  ["MOTOR.CHECK", motorFacts],
  ["AXIS.CHECK", axisFacts],
  ["BALLSCREW.INSPECT", inspectionFacts],
  ["BALLSCREW.DRAGTORQUE", dragTorqueFacts],
  ["BALLSCREW.MEASUREDSTIFFNESS", stiffnessFacts],
]);

/** The functions that give a check table. */
export const REPORTED_FUNCTIONS = [...FACTS_BY_FUNCTION.keys()];

/** A call that gives an error anywhere in its table has no facts, and throws that error. */
export function factsOf({ name, address, args }: ReportedCall): Facts {
  const gather = FACTS_BY_FUNCTION.get(name);
  const result = gather ? customFunctions[name](...args) : [];
  const error = result.flat().find(isError);
  if (error)
    throw new InputError(message("reportedCall.refused", { name, address, error: sentences(error.code, error.text) }));
  const calculation = calculationBehind(result);
  if (!gather || !calculation) throw new InputError(message("reportedCall.noCheck", { name, address }));
  return gather(args, calculation);
}
