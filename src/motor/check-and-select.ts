import { BUILT_IN, type Catalog } from "../catalog/catalog";
import { textIn, type Entry } from "../catalog/table";
import { type Calculation } from "../design/calculation";
import { roomOn } from "../design/fold-rows";
import { loadWorking } from "../design/load";
import { selectionTable, type Candidate } from "../design/selection";
import { InputError } from "../errors";
import { joined, message, sentences, type Text } from "../messages/message";
import { write } from "../messages/write";
import type { Spectrum } from "../spectrum/spectrum";
import { axisOf, type Axis } from "./axis";
import { checkMotor } from "./check";
import type { MotorDesign } from "./design";
import { overloadRows } from "./jack-fit";
import { motorOf, type Motor } from "./motor";

/** A user's catalog holds the motors, unless it is there for the design's screw alone. */
function motorCatalog({ screw }: MotorDesign, own?: Catalog): Catalog {
  if (own?.ofType("motor").length) return own;
  if (!own || (screw && own.has(screw))) return BUILT_IN;
  throw new InputError(message("motorAxis.noMotor"));
}

/** A named motor on the design's axis. */
export function motorCase(
  name: string,
  design: MotorDesign,
  spectrum?: Spectrum,
  own?: Catalog,
): { title: Text; axis: Axis; motor: Motor } {
  const part = motorCatalog(design, own).find(name, ["motor"]);
  const axis = axisOf(design, spectrum, own);
  return { title: joined([part.id, axis.mechanism.name]), axis, motor: motorOf(part, axis.hasBrake, design) };
}

export function motorCalculation(name: string, design: MotorDesign, spectrum?: Spectrum, own?: Catalog): Calculation {
  const { title, axis, motor } = motorCase(name, design, spectrum, own);
  const load = loadWorking(axis.design, axis.design.acceleration !== undefined);
  return { title, load, checks: checkMotor(axis, motor), style: design, room: roomOn("motor", design) };
}

export function motorSelectionTable(
  design: MotorDesign,
  spectrum?: Spectrum,
  own?: Catalog,
  count?: number,
): Entry[][] {
  const axis = axisOf(design, spectrum, own);
  const candidates = motorCatalog(design, own)
    .ofType("motor")
    .map((part): Candidate => {
      const motor = motorOf(part, axis.hasBrake, design);
      const [maker, size] = [textIn(part, "Maker") ?? "", textIn(part, "Size") ?? part.id];
      const remarks = [
        axis.hasBrake && message("motorAxis.withBrake"),
        overloadRows(axis, motor).length > 0 && message("motorAxis.limitTorque"),
      ];
      return {
        id: part.id,
        maker,
        size,
        screw: () => write(axis.mechanism.screwSize, design),
        // Every candidate turns the same screw, so torque alone ranks them.
        diameter: motor.ratedTorque ?? Infinity,
        capacity: motor.peakTorque ?? Infinity,
        twins: `${maker} ${size}`,
        notes: part.notes,
        variant: remarks.some(Boolean) ? sentences(...remarks) : undefined,
        checks: checkMotor(axis, motor),
      };
    });
  return selectionTable(candidates, count, design);
}
