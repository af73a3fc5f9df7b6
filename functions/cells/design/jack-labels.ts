import { InputError } from "../../../src/errors";
import type { JackDesign } from "../../../src/jack/design";
import { message } from "../../../src/messages/message";
import { shown } from "../errors";
import { readText } from "../parts/parts";
import { between, type Reader } from "../quantities/quantity";
import { KINDS } from "../quantities/units";
import { choice } from "./choices";
import { factorLabel, label, listLabel, quantityLabel, shareLabel, type Labels } from "./label";
import { AXIS_LABELS, LIFE_LABELS } from "./labels";

const readJackCount: Reader<number> = (value) => {
  const count = between(KINDS.factor, 1, 8)(value);
  if (Number.isInteger(count)) return count;
  throw new InputError(message("designBlock.notWhole", { value: shown(value) }));
};

export const JACK_LABELS: Labels<JackDesign> = {
  ...AXIS_LABELS,
  ...LIFE_LABELS,
  inputSpeed: quantityLabel(
    "input speed, Antriebsdrehzahl, Eintriebsdrehzahl, input rpm, Eingangsdrehzahl",
    KINDS.speed,
  ),
  model: label(
    "model, Bauart",
    choice({
      A: ["Mod.A", "travelling screw", "traveling screw", "translating screw"],
      B: ["Mod.B", "travelling nut", "traveling nut", "rotating screw", "Laufmutter"],
    }),
  ),
  ratio: listLabel("ratio, Untersetzung, worm ratio"),
  nut: label("nut, Mutter", readText),
  brakeTorque: quantityLabel("brake torque, Bremsmoment", KINDS.torque),
  jacks: label(
    "jacks, number of jacks, Getriebe, Anzahl Getriebe, Hubgetriebe, no of jacks, jack count, Anzahl Hubgetriebe",
    readJackCount,
  ),
  loadShare: shareLabel("load share, Lastanteil", 10),
  layout: label(
    "layout, Anordnung, arrangement",
    choice({ line: ["I", "in line", "Reihe"], centre: ["center", "T", "Mitte"], H: [] }),
  ),
  shaftEfficiency: shareLabel("shaft efficiency, Wellenwirkungsgrad", 10),
  bevelEfficiency: shareLabel("bevel efficiency, Kegelradwirkungsgrad", 10),
  bevelRatio: factorLabel("bevel ratio, Kegelradübersetzung", 0.1, 100),
  shaftTorque: quantityLabel("shaft torque, Wellenmoment", KINDS.torque),
  motorReserve: factorLabel("motor reserve, Motorreserve", 1, 10),
};
