import { IGNORE, type ColumnChoice } from "../../files/columns";
import { isTravelColumn } from "../../functions/cells/inspection/travel";
import { readingsOf } from "../../functions/cells/quantities/heading";
import { readHeading } from "../../functions/cells/spectrum/roles";
import { standardColumnNamed } from "../../src/catalog/column-names";
import { fold } from "../../src/wording";
import { UsageError } from "./exit-status";

/** Reads ROLE=HEADER. A record's unknown columns are ignored, so a mistyped role must not get that far. */
export function readColumnOption(option: string): ColumnChoice {
  const [, role, column] = (/^([^=]+)=(.+)$/s.exec(option) ?? []).map((part) => part.trim());
  if (!role || !column)
    throw new UsageError(`--column got "${option}". Give ROLE=HEADER, such as "force [kN]=Channel 2" or time=1.`);
  const [{ name }] = readingsOf(role);
  if (fold(name) === IGNORE || readHeading(name) || isTravelColumn(name) || standardColumnNamed(name))
    return { role, column };
  throw new UsageError(
    `--column: "${role}" is no role. Give force, torque, current, speed, feed, position, timestamp, duration, ` +
      `share, nominal, actual, deviation, a column of a catalog, or ${IGNORE}. The role stands before the =.`,
  );
}
