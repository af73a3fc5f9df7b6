import type { Calculation } from "../../src/design/calculation";
import type { SubjectKey } from "../../src/design/check";
import type { AxisDesign } from "../../src/design/design";
import { message, present, type Text } from "../../src/messages/message";
import type { Geometry } from "./facts";

/** The general sentences follow docs/limits.md. The others name what this design did not ask for. */
function judges({ checks }: Calculation, key: SubjectKey): boolean {
  return checks.some(({ subject, verdict }) => subject.key === key && verdict !== undefined);
}

export function uncheckedOfScrew({ kind, jacks = 1 }: Geometry, calculation: Calculation): Text[] {
  const omits = (key: SubjectKey): boolean => !judges(calculation, key);
  const ofKind = {
    sliding: [message("notChecked.slidingNut"), omits("nutSelfLocking") && message("notChecked.selfLocking")],
    ball: [
      message("notChecked.ballScrew"),
      omits("endBearingLoad") && message("notChecked.endBearing"),
      omits("axisStiffness") && message("notChecked.stiffness"),
      omits("naturalFrequency") && message("notChecked.frequency"),
      omits("positionError") && message("notChecked.accuracy"),
    ],
    jack: [
      message("notChecked.jack"),
      jacks > 1 && message("notChecked.lift"),
      omits("jackBrake") && message("notChecked.brake"),
    ],
  };
  return present([message("notChecked.anyScrew"), ...ofKind[kind]]);
}

export function uncheckedOfMotor({ kind }: Geometry): Text[] {
  return present([
    message("notChecked.motorTorque"),
    kind === "jack" && message("notChecked.gearInertia"),
    message("notChecked.motorHeat"),
    message("notChecked.motorDrive"),
  ]);
}

export function unstatedConditions({ sideLoad, temperature, overPeople }: AxisDesign): Text[] {
  return present([
    sideLoad === undefined && message("notChecked.sideLoad"),
    temperature === undefined && message("notChecked.temperature"),
    overPeople !== "no" && message("notChecked.overPeople"),
  ]);
}
