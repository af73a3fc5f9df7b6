import { figuresOf } from "../catalog/servomech/jacks/offer";
import type { Phrase } from "../design/text";
import { backTorque } from "../shaft/drive";
import type { NewtonMetres, Newtons } from "../units";
import type { Jack } from "./jack";

/** The margin in Servomech's brake formula. */
const BRAKE_MARGIN = 1.2;

export interface BrakeTorque {
  /** What a brake at the input must hold, which is never less than `floor` */
  torque: NewtonMetres;
  /** T_Fmin, since vibration and shock loosen even a gear that ideally locks */
  floor: NewtonMetres;
  working: Phrase;
}

/** Mod.A: the tabled torque · F/capacity. Mod.B: 1.2 · F · lead · η′_screw · η′_gear / (2000π · u). */
export function brakeTorque(jack: Jack, force: Newtons): BrakeTorque {
  const { brake, leastBrakeTorque: floor } = figuresOf(jack);
  const load = Math.abs(force);
  const atLeastFloor = (fromLoad: NewtonMetres, formula: Phrase): BrakeTorque => {
    const torque = Math.max(fromLoad, floor);
    return { torque, floor, working: (text) => text.math`T_F = max(${formula(text)}; ${floor}) = ${torque} N·m.` };
  };
  if ("atCapacity" in brake)
    return atLeastFloor(
      (brake.atCapacity * load) / jack.capacity,
      ({ math }) => math`${brake.atCapacity}·${load}/${jack.capacity}`,
    );
  const { screwReverse, gearReverse } = brake;
  if (gearReverse === undefined)
    return {
      torque: floor,
      floor,
      working: ({ math, say }) =>
        math`T_F = ${floor} N·m, ${say("the maker's minimum against vibration and shock", "der Mindestwert des Herstellers gegen Vibration und Stöße")}.`,
    };
  return atLeastFloor(
    (BRAKE_MARGIN * backTorque(load, jack.lead, screwReverse * gearReverse)) / jack.ratio,
    ({ math }) => math`${BRAKE_MARGIN}·${load}·${jack.lead}·${screwReverse}·${gearReverse}/(2000π·${jack.ratio})`,
  );
}
