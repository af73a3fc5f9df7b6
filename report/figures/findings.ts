import type { Finding } from "../../src/diagrams/chart";
import { message, type Text } from "../../src/messages/message";
import { quantity } from "../../src/messages/quantity";

export function sentenceOf({ subject: { name, unit }, value = "", limit, verdict }: Finding): Text {
  const shown = (figure: number | string): Text => (typeof figure === "number" ? quantity(figure, unit) : figure);
  const values = { name, value: shown(value), verdict: verdict ? `: ${verdict}` : "" };
  return limit === undefined
    ? message("diagram.finding", values)
    : message("diagram.findingWithLimit", { ...values, limit: shown(limit) });
}
