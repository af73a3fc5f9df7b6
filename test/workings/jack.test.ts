import { block } from "../functions/design/design-tables";
import { DESIGN, MA, MIXED, SJ } from "../functions/jack/jack-figures";
import { holdWorkings } from "./hold";

const design = (labels) => block({ ...DESIGN, ...labels });
const UNDER_SPECTRUM = { force: undefined, "input speed": undefined };

holdWorkings(
  ["src/jack"],
  [
    ["JACK.CHECK", MA, design({ "brake torque": 5 })],
    ["JACK.CHECK", MA, design({ force: -1000, "input speed": 50 })],
    ["JACK.CHECK", MA, design({ "input speed": 3001, model: "B" })],
    ["JACK.CHECK", MA, design(UNDER_SPECTRUM), MIXED],
    ["JACK.CHECK", "MA 50 BS 40x10 Mod.A RL", design({ temperature: 40, "side load": 10, mounting: 4 })],
    ["JACK.CHECK", SJ, design({})],
    ["JACK.CHECK", "SJ 50 BS 40x10 Mod.B RL", design({ "duty cycle": 0.3 })],
    ["JACK.SYSTEM", MA, design({ jacks: 2, "shaft torque": 50 })],
    ["JACK.SYSTEM", SJ, design({ jacks: 5, "input speed": undefined })],
    ["JACK.SYSTEM", MA, design({ jacks: 8, force: 80000, "bevel ratio": 2 })],
    ["JACK.SYSTEM", MA, design({ ...UNDER_SPECTRUM, jacks: 4, "load share": 0.5 }), MIXED],
  ],
);
