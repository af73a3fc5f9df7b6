import { BUILT_IN, type Catalog } from "../catalog/catalog";
import { isStepper } from "../catalog/own-motor";
import { numberIn, textIn, type Entry } from "../catalog/table";
import { type Calculation } from "../design/calculation";
import { roomOn } from "../design/fold-rows";
import { loadWorking } from "../design/load";
import { selectionTable, type Candidate } from "../design/selection";
import { InputError, LookupError } from "../errors";
import { joined, message, sentences, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { write } from "../messages/write";
import type { Spectrum } from "../spectrum/spectrum";
import type { NewtonMetres, Rpm } from "../units";
import { axisOf, type Axis } from "./axis";
import { checkMotor } from "./check";
import type { MotorDesign } from "./design";
import { overloadRows } from "./jack-fit";
import { motorOf, type Motor } from "./motor";
import { unknownTorque } from "./peak-at-speed";
import { requestedMotors, unmetByMotor } from "./requests";

/** A user's catalog holds the motors, unless it is there for the design's screw alone. */
export function motorCatalog({ screw }: MotorDesign, own?: Catalog): Catalog {
  if (own?.ofType("motor").length) return own;
  if (!own || (screw && own.has(screw))) return BUILT_IN;
  throw new InputError(message("motorAxis.noMotor"));
}

export function motorTorque(name: string, speed: Rpm, voltage?: number, own?: Catalog): NewtonMetres {
  const part = (own?.ofType("motor").length ? own : BUILT_IN).find(name, ["motor"]);
  const { envelope, maxSpeed = Infinity } = motorOf(part, false, { voltage });
  if (speed > maxSpeed)
    throw new LookupError(message("torqueAtSpeed.tooFast", { part: part.id, most: quantity(maxSpeed, "min⁻¹") }));
  const torque = envelope.torqueAt(speed);
  if (torque !== undefined) return torque;
  throw new LookupError(message("torqueAtSpeed.unknown", { part: part.id, cause: unknownTorque(envelope, speed) }));
}

/** In a motor's design, `maker` is the motor's, and asks nothing of the screw. */
function drivenAxis(design: MotorDesign, spectrum?: Spectrum, own?: Catalog): Axis {
  return axisOf({ ...design, maker: undefined }, spectrum, own);
}

/** A named motor on the design's axis. */
export function motorCase(
  name: string,
  design: MotorDesign,
  spectrum?: Spectrum,
  own?: Catalog,
): { title: Text; axis: Axis; motor: Motor } {
  const part = motorCatalog(design, own).find(name, ["motor"]);
  const axis = drivenAxis(design, spectrum, own);
  return { title: joined([part.id, axis.mechanism.name]), axis, motor: motorOf(part, axis.hasBrake, design) };
}

export function motorCalculation(name: string, design: MotorDesign, spectrum?: Spectrum, own?: Catalog): Calculation {
  const { title, axis, motor } = motorCase(name, design, spectrum, own);
  const load = loadWorking(axis.design, axis.design.acceleration !== undefined);
  const room = isStepper(motor.part) ? undefined : roomOn("motor", design);
  const all = [...checkMotor(axis, motor), ...unmetByMotor(motor.part, { maker: design.maker })];
  // On a saved sheet, a row that only informs must not push a verdict out of sight.
  const checks = all.length < (room ?? Infinity) ? all : all.filter(({ subject }) => subject.key !== "brakingEnergy");
  return { title, load, checks, style: design, room };
}

export function motorSelectionTable(
  design: MotorDesign,
  spectrum?: Spectrum,
  own?: Catalog,
  count?: number,
): Entry[][] {
  const axis = drivenAxis(design, spectrum, own);
  const candidates = requestedMotors(motorCatalog(design, own).ofType("motor"), design).map((part): Candidate => {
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
      diameter: motor.ratedTorque ?? numberIn(part, "Holding torque") ?? Infinity,
      capacity: motor.peakTorque ?? Infinity,
      twins: `${maker} ${size}`,
      notes: part.notes,
      variant: remarks.some(Boolean) ? sentences(...remarks) : undefined,
      checks: checkMotor(axis, motor),
    };
  });
  return selectionTable(candidates, count, design);
}
