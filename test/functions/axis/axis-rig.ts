import { customFunctions } from "../../../functions";
import { calculationBehind } from "../../../functions/cells/each";
import { block } from "../design/design-tables";
import { catalogOf, ROUND } from "../motor/motor-rig";

/** THK's horizontal example, General Catalog */
export const THK_SCREW = "THK WTF 2040-2";
export const THK_AXIS = {
  mass: 80,
  orientation: "horizontal",
  "guide friction": 0.003,
  force: 15,
  length: 1100,
  mounting: 3,
  "life hours": 30000,
  shock: 1.5,
  "life method": "worse",
};
export const THK_MOVES = [
  [1000, 1000, 6667, 0, 0],
  [-1000, 1000, 6667, 0, 5.2],
];
export const MOTORS = catalogOf({ ...ROUND, "Rotor inertia": 1e-3, "Inertia with brake": 1e-3 });

export function axisTable(design, moves = THK_MOVES, screw = THK_SCREW) {
  return customFunctions["AXIS.CHECK"]([[screw]], [["Round"]], block(design), moves, MOTORS);
}

/** A table's rows by name. */
export function rowsOf(table) {
  return Object.fromEntries(
    table.slice(1).map(([name, value, limit, , , verdict]) => [name, { value, limit, verdict }]),
  );
}

export function checkAxis(design, moves?, screw?) {
  const table = axisTable(design, moves, screw);
  if (!calculationBehind(table)) throw new Error(table[0][0].message);
  return rowsOf(table);
}
