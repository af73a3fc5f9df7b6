import type { Jack } from "../../../jack/jack";
import { message, type Text } from "../../../messages/message";
import type { NewtonMetres, Rpm, Share } from "../../../units";
import { misprintsIn, noteOn } from "../../notes";
import { numberIn, type Row } from "../../table";
import { PRINTED, rowWhere } from "./printed";
import { SCREW_EFFICIENCY } from "./screws";

/** Points that rise in input speed. */
export type Curve = readonly (readonly [inputSpeed: Rpm, value: number])[];

/** What the tables give for one combination of gear, ratio and screw. */
export interface Figures {
  /** Of gear and screw together, from the starting value at speed 0 */
  efficiency: Curve;
  /** P_max, kW */
  power: Curve;
  /** Only Mod.A prints a torque. A gear that ideally locks has no reverse efficiency. */
  brake: { atCapacity?: NewtonMetres; screwReverse: Share; gearReverse: Share | undefined };
  leastBrakeTorque: NewtonMetres;
  notes: Text[];
}

type Combination = Pick<Jack, "series" | "size" | "model" | "ratioCode" | "screwSize" | "diameter" | "lead">;
type Performance = Omit<Figures, "leastBrakeTorque">;

function curveOf({ values }: Row, factor = 1): Curve {
  return Object.entries(values)
    .flatMap(([column, entry]): [Rpm, number][] => {
      const speed = column === "Starting" ? "0" : /^At (\d+)/.exec(column)?.[1];
      return speed && typeof entry === "number" ? [[Number(speed), entry * factor]] : [];
    })
    .sort(([one], [other]) => one - other);
}

/** 16x16 has none printed, and takes that of 20x20, whose lead angle is the same. */
function screwReverseOf(screwSize: string): Share {
  return Number(rowWhere(PRINTED.screwReverse, { Screw: screwSize === "16x16" ? "20x20" : screwSize }).values.Reverse);
}

function travellingScrew(gear: string, { screwSize, ratioCode }: Combination): Performance {
  const key = { Gear: gear, Screw: screwSize, Ratio: ratioCode };
  const borrows = gear === "MA 350";
  const power = borrows
    ? rowWhere(PRINTED.wormPower, { Gear: gear, Ratio: ratioCode })
    : rowWhere(PRINTED.modAPower, key);
  const brake = rowWhere(PRINTED.modABrake, { Gear: gear, Screw: screwSize });
  // MA 100 is not built as Mod.B. It has the centre distance and the ratios of MA 150.
  const worm = rowWhere(PRINTED.wormEfficiency, { Gear: gear === "MA 100" ? "MA 150" : gear, Ratio: ratioCode });
  return {
    efficiency: curveOf(rowWhere(PRINTED.modAEfficiency, key)),
    power: curveOf(power),
    brake: {
      atCapacity: Number(brake.values[ratioCode]),
      screwReverse: screwReverseOf(screwSize),
      gearReverse: numberIn(worm, "Reverse"),
    },
    notes: [
      ...(borrows ? [message("partNote.powerOfModB")] : []),
      ...misprintsIn(power).map((misprint) =>
        noteOn(misprint, message("misprint.maxPowerAt", { speed: misprint.column.replace("At ", "") })),
      ),
      ...misprintsIn(brake)
        .filter(({ column }) => column === ratioCode)
        .map((misprint) => noteOn(misprint, message("misprint.brakeTorque", { ratioCode }))),
    ],
  };
}

function turningScrew(gear: string, { series, screwSize, diameter, lead, ratioCode }: Combination): Performance {
  const screw = Number(rowWhere(SCREW_EFFICIENCY, { "Nominal diameter": diameter, Lead: lead }).values.Efficiency);
  const screwReverse = screwReverseOf(screwSize);
  if (series === "HS") {
    const [bevel] = PRINTED.bevelEfficiency.rows;
    const { values } = bevel;
    const power = curveOf(rowWhere(PRINTED.bevelPower, { Gear: gear, Ratio: ratioCode }));
    return {
      efficiency: [
        [0, screw * Number(values.Starting)],
        ...power.map(([speed]) => [speed, screw * Number(values.Running)] as const),
      ],
      power,
      brake: { screwReverse, gearReverse: Number(values.Reverse) },
      notes: misprintsIn(bevel).map((misprint) =>
        noteOn(misprint, misprint.column === "Starting" ? message("misprint.startingEfficiency") : undefined),
      ),
    };
  }
  const efficiency = rowWhere(PRINTED.wormEfficiency, { Gear: gear, Ratio: ratioCode });
  const borrows = gear === "SJ 250";
  return {
    efficiency: curveOf(efficiency, screw),
    power: curveOf(rowWhere(PRINTED.wormPower, { Gear: borrows ? "SJ 200" : gear, Ratio: ratioCode })),
    brake: { screwReverse, gearReverse: numberIn(efficiency, "Reverse") },
    notes: borrows ? [message("partNote.powerOfSj200")] : [],
  };
}

export function readFigures(gear: Row, combination: Combination): Figures {
  const read = combination.model === "A" ? travellingScrew : turningScrew;
  return {
    ...read(String(gear.values.Gear), combination),
    leastBrakeTorque: Number(gear.values["Least brake torque"]),
  };
}
