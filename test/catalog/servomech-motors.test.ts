import { misprintsIn } from "../../src/catalog/notes";
import { servomechMotorTables } from "../../src/catalog/servomech/motors/tables";

const [motors, dimensions] = servomechMotorTables;
const rows = motors.rows.map(({ values }) => values);
const idsWhere = (isOff) => rows.filter(isOff).map(({ Part }) => Part);

/** Within 5 %, beside the rounding of the printed figure's last digit. */
function agrees(printed, derived) {
  const decimals = String(printed).split(".")[1]?.length ?? 0;
  return Math.abs(printed - derived) <= 0.05 * printed + (decimals > 0 ? 0.5 * 10 ** -decimals : 0);
}

test("eight sizes come in nineteen windings", () => {
  expect([dimensions.rows.length, new Set(rows.map(({ Part }) => Part)).size]).toEqual([8, 19]);
});

test("the page of dimensions repeats the torques", () => {
  const torques = (values) =>
    [values.Size, values["Rated torque"], values["Stall torque"], values["Peak torque"]].join();
  expect(new Set(rows.map(torques))).toEqual(new Set(dimensions.rows.map(({ values }) => torques(values))));
});

test("electrical power equals torque times speed: k_T is k_E in SI units, times √3 for a sine", () => {
  const derived = (row) => (row["Voltage constant"] * (row.Winding.endsWith("ac") ? Math.sqrt(3) : 1) * 0.03) / Math.PI;
  expect(idsWhere((row) => !agrees(row["Torque constant"], derived(row)))).toEqual([]);
});

test("the torque constant is stall torque over stall current, except where the current is flagged", () => {
  const flagged = motors.rows.filter((row) => misprintsIn(row).some(({ column }) => column === "Stall current"));
  expect(idsWhere((row) => !agrees(row["Torque constant"], row["Stall torque"] / row["Stall current"]))).toEqual(
    flagged.map(({ values }) => values.Part),
  );
});

test("the peak current suffices for the peak torque", () => {
  expect(idsWhere((row) => row["Peak current"] * row["Torque constant"] < row["Peak torque"])).toEqual([]);
});

test("the supply exceeds the induced voltage at maximum speed", () => {
  expect(idsWhere((row) => (row["Voltage constant"] * row["Max speed"]) / 1000 > parseInt(row.Winding))).toEqual([]);
});

test("the electric time constant is L / R", () => {
  const derived = (row) => row["Winding inductance"] / row["Winding resistance"];
  expect(idsWhere((row) => !agrees(row["Electric time constant"], derived(row)))).toEqual([]);
});

test.each([
  ["Rated torque", "Stall torque"],
  ["Stall torque", "Peak torque"],
  ["Stall torque", "Brake torque"],
  ["Rated speed", "Max speed"],
  ["Rotor inertia", "Inertia with brake"],
  ["Mass", "Mass with brake"],
  ["L1", "L2"],
])("%s is below %s", (lesser, greater) => {
  expect(idsWhere((row) => !(row[lesser] < row[greater]))).toEqual([]);
});
