import { isError, type Cell, type Range } from "../../functions/cells/cell";
import type { Calculation } from "../../src/design/calculation";
import type { Verdict } from "../../src/design/check";
import { CATALOGS } from "../../src/messages/catalogs";
import { message, type Key, type Text } from "../../src/messages/message";
import { quantity } from "../../src/messages/quantity";
import { write } from "../../src/messages/write";
import type { FactTable } from "./facts";
import { tableOf } from "./load-tables";

const MOST_ALTERNATIVES = 4;
/** The `count` to ask a selection for: the checked part may be among its rows. */
export const ROWS_TO_SELECT: Range = [[MOST_ALTERNATIVES + 1]];

/** A selection names a check in English, as formulas look it up. */
function checkNamed(name: string, { checks }: Calculation): Text {
  const own = checks.find(({ subject }) => write(subject.name) === name);
  if (own) return own.subject.name;
  const group = Object.keys(CATALOGS.en).find((one) => CATALOGS.en[one].name === name);
  return group ? { key: `${group}.name` as Key } : name;
}

/** The best other rows of a selection, if it ran. `chosen` has the checked ids, as the selection's first columns would. */
export function alternativesIn(
  [header, ...rows]: Range,
  chosen: string[],
  calculation: Calculation,
): FactTable | undefined {
  if (header.some(isError)) return undefined;
  const others = rows.filter((row) => chosen.some((id, column) => row[column] !== id)).slice(0, MOST_ALTERNATIVES);
  if (others.length === 0) return undefined;
  const text = (row: Cell[], head: string): string => String(row[header.indexOf(head)] ?? "");
  const isPair = header.includes("Motor");
  const table = tableOf(message("alternative.title"), others, [
    [message(isPair ? "orderedPart.nut" : "alternative.part"), ([id]) => String(id)],
    [message("alternative.size"), (row) => text(row, "Size")],
    isPair && [message("orderedPart.motor"), (row) => text(row, "Motor")],
    [message("alternative.governing"), (row) => checkNamed(text(row, "Governing check"), calculation)],
    [
      message("alternative.utilisation"),
      (row) => text(row, "Utilisation") && quantity(Math.round(1000 * Number(text(row, "Utilisation"))) / 10, "%"),
    ],
    [message("alternative.verdict"), (row) => message(`alternative.${text(row, "Verdict") as Verdict}`)],
  ]);
  const nonePasses = rows.every((row) => text(row, "Verdict") === "FAIL");
  return { ...table, note: message(nonePasses ? "alternative.nearestMisses" : "alternative.ranked") };
}
