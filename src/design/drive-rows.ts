import { drivingTorque, power } from "../shaft/drive";
import type { Millimetres, NewtonMetres, Share } from "../units";
import type { Check, Subject } from "./check";
import type { DriveDesign } from "./design";
import { hardestBy, rpmFactor, type Duty } from "./duty";
import { phrase, type Phrase } from "./text";

/** The low end of ATLANTA's and PTS's 0.9 to 0.95. */
export const DEFAULT_BEARING_EFFICIENCY: Share = 0.9;

const source = phrase("ATLANTA; Kammerer", "ATLANTA; Kammerer");
const EFFICIENCY: Subject = { name: ["Efficiency", "Wirkungsgrad"], unit: "", source };
const TORQUE: Subject = { name: ["Driving torque", "Antriebsmoment"], unit: "N·m", source };
const POWER: Subject = { name: ["Power", "Leistung"], unit: "kW", source };
const HOLDING: Subject = {
  name: ["Holding torque", "Haltemoment"],
  unit: "N·m",
  source: phrase("Least friction; no credit for bearings", "Kleinste Reibung; ohne Lagerreibung"),
};

/** A screw as its motor and its brake feel it. */
export interface Drive {
  lead: Millimetres;
  /** Of the screw alone */
  efficiency: Share;
  efficiencyWorking: Phrase;
  holdingTorque: NewtonMetres;
  holdingWorking: Phrase;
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
  return [
    {
      subject: EFFICIENCY,
      value: efficiency,
      working: (text) =>
        text.math`${efficiencyWorking(text)} ${text.say("With bearings", "Mit Lagern")}: ${own}·${bearingEfficiency} = ${efficiency}.` +
        text.assumed(
          design.bearingEfficiency === undefined &&
            text.math`${text.say("bearing efficiency", "Lagerwirkungsgrad")} ${bearingEfficiency}`,
        ),
    },
    {
      subject: TORQUE,
      value: torque,
      working: ({ math, say }) =>
        math`T = ${duty.peakMoving}·${lead} / (2000π·${efficiency}) = ${torque}. ` +
        say(
          "Without preload drag and the inertia of turning parts.",
          "Ohne Leerlaufmoment und Trägheit der drehenden Teile.",
        ),
    },
    {
      subject: POWER,
      value: kilowatts,
      working: ({ math, say }) =>
        rpm && kilowatts !== undefined
          ? math`P = ${pointTorque}·${rpm * point.speed}·π / 30000 = ${kilowatts}.`
          : say("Needs a feed.", "Dazu fehlt feed."),
    },
    { subject: HOLDING, value: holdingTorque, working: holdingWorking },
  ];
}
