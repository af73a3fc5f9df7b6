import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { drivingTorque, power } from "../shaft/drive";
import type { Millimetres, NewtonMetres, Share } from "../units";
import { equation, extended, type Working } from "../working/working";
import { subject, type Check } from "./check";
import type { DriveDesign } from "./design";
import { hardestBy, rpmFactor, type Duty } from "./duty";

/** The low end of ATLANTA's and PTS's 0.9 to 0.95. */
export const DEFAULT_BEARING_EFFICIENCY: Share = 0.9;

const EFFICIENCY = subject("efficiency");
const TORQUE = subject("drivingTorque", "N·m");
const POWER = subject("power", "kW");
const HOLDING = subject("holdingTorque", "N·m");

/** A screw as its motor and its brake feel it. */
export interface Drive {
  lead: Millimetres;
  /** Of the screw alone */
  efficiency: Share;
  /** Ends with η */
  efficiencyWorking(): Working;
  holdingTorque: NewtonMetres;
  holdingWorking(): Working;
}

/** The rows that end a check table. They inform, and have no verdict. */
export function driveRows(
  { lead, efficiency: own, efficiencyWorking, holdingTorque, holdingWorking }: Drive,
  design: DriveDesign,
  duty: Duty,
): Check[] {
  const { bearingEfficiency = DEFAULT_BEARING_EFFICIENCY } = design;
  const efficiency = own * bearingEfficiency;
  const torque = drivingTorque(duty.peakMoving, lead, efficiency);
  const rpm = rpmFactor(duty, lead);
  const point = hardestBy(duty.hardest, ({ force, speed }) => force * speed);
  const pointTorque = drivingTorque(point.force, lead, efficiency);
  const kilowatts = rpm && power(pointTorque, rpm * point.speed);
  const shared = { η_tot: efficiency, P_h: quantity(lead, "mm") };
  return [
    {
      subject: EFFICIENCY,
      value: efficiency,
      working: () =>
        extended(efficiencyWorking(), {
          steps: [
            equation(
              "η_tot = η·η_b",
              { ...shared, η: own, η_b: bearingEfficiency },
              message("efficiency.withBearings"),
            ),
          ],
          assumed: [design.bearingEfficiency === undefined && message("efficiency.bearings", { bearingEfficiency })],
        }),
    },
    {
      subject: TORQUE,
      value: torque,
      working: () => ({
        steps: [
          equation("T = F·P_h / (2·π·η_tot)", {
            ...shared,
            T: quantity(torque, "N·m"),
            F: quantity(duty.peakMoving, "N"),
          }),
          message("drivingTorque.without"),
        ],
      }),
    },
    {
      subject: POWER,
      value: kilowatts,
      working: () => ({
        steps: [
          rpm && kilowatts !== undefined
            ? equation("P = 2·π·n·T", {
                P: quantity(kilowatts, "kW"),
                n: quantity(rpm * point.speed, "min⁻¹"),
                T: quantity(pointTorque, "N·m"),
              })
            : message("power.needsFeed"),
        ],
      }),
    },
    { subject: HOLDING, value: holdingTorque, working: holdingWorking },
  ];
}
