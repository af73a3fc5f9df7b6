/** What a design can ask of a motor by name. */
import { isStepper } from "../catalog/own-motor";
import type { Part } from "../catalog/part";
import { textIn } from "../catalog/table";
import type { Check } from "../design/check";
import { meetingRequests, unmet, unmetRequests, type Offer } from "../design/requests";
import { message } from "../messages/message";
import type { MotorDesign } from "./design";

type Wishes = Pick<MotorDesign, "maker" | "motorType">;

function offerOf(part: Part): Offer & { part: Part } {
  return { part, maker: textIn(part, "Maker"), hand: "both", lead: 0 };
}

export function unmetByMotor(part: Part, { maker, motorType = "any" }: Wishes): Check[] {
  const rows = maker ? unmetRequests({ maker }, offerOf(part)) : [];
  if (motorType === "any") return rows;
  const type = isStepper(part) ? "stepper" : "servo";
  return type === motorType ? rows : [...rows, unmet(message("torqueAtSpeed.motorType"), type, motorType)];
}

export function requestedMotors(parts: readonly Part[], wishes: Wishes): Part[] {
  const unmetBy = ({ part }: { part: Part }): Check[] => unmetByMotor(part, wishes);
  return meetingRequests(parts.map(offerOf), { maker: wishes.maker }, unmetBy).map(({ part }) => part);
}
