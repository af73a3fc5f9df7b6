import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { judged, type Check } from "./check";
import type { AxisDesign } from "./design";
import type { Duty } from "./duty";
import { rule } from "./rule";
import type { Screw } from "./screw";

/** No load over people lies within the range of our rules. */
const OVER_PEOPLE = rule<void>("overPeople", "", () => [message("overPeople.notChecked")]);

export function overPeopleRows({ maker }: Screw, { overPeople }: AxisDesign, { peak }: Duty): Check[] {
  if (overPeople !== "yes") return [];
  return [
    judged(OVER_PEOPLE.on(), {
      verdict: "OPEN",
      working: () => ({
        steps: [
          message("overPeople.provide", { load: quantity(peak, "N") }),
          maker?.toLowerCase() === "servomech" ? message("overPeople.servomech") : message("overPeople.askMaker"),
        ],
      }),
    }),
  ];
}
