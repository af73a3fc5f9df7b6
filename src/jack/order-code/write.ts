import { message, type Text } from "../../messages/message";
import { quantity } from "../../messages/quantity";
import { buildOf } from "../motor-flanges";
import { LAYOUTS, optionsOf, type Option } from "./options";
import type { Order } from "./order";

const SERIES = {
  MA: message("orderMeaning.seriesMA"),
  SJ: message("orderMeaning.seriesSJ"),
  HS: message("orderMeaning.seriesHS"),
};
const MODELS = { A: message("orderMeaning.modelA"), B: message("orderMeaning.modelB") };

function jackFields({ jack }: Order): Option[] {
  const rows: [string, string, Text][] = [
    ["Series", jack.series, SERIES[jack.series]],
    ["Size", String(jack.size), message("orderMeaning.size", { capacity: quantity(jack.capacity / 1000, "kN") })],
    [
      "Screw",
      `BS ${jack.screwSize}`,
      message("orderMeaning.screw", { diameter: quantity(jack.diameter, "mm"), lead: quantity(jack.lead, "mm") }),
    ],
    ["Model", `Mod.${jack.model}`, MODELS[jack.model]],
    ["Ratio", jack.ratioCode, message("orderMeaning.ratio", { ratio: jack.ratio })],
  ];
  const [series, size, screw, model, ratio] = rows.map(([field, code, meaning]) => ({ field, code, meaning }));
  return jack.series === "HS" ? [series, size, ratio, screw] : [series, size, screw, model, ratio];
}

/** Every field of the order, in the sequence of its code. */
export function fieldsOf(order: Order): Option[] {
  const { jack, stroke, options } = order;
  const sequence = [...optionsOf(jack).map(({ field }) => field), "Motor"];
  const sorted = [...options].sort((a, b) => sequence.indexOf(a.field) - sequence.indexOf(b.field));
  const { gear } = LAYOUTS[buildOf(jack)];
  return [
    ...jackFields(order),
    ...sorted.filter((option) => gear.includes(option)),
    ...(stroke === undefined ? [] : [{ field: "Stroke", code: `C${stroke}`, meaning: quantity(stroke, "mm") }]),
    ...sorted.filter((option) => !gear.includes(option)),
  ];
}

function printed({ field, code }: Option): string {
  return field === "Motor flange" ? `(${code})` : code;
}

/** The code as sections 2.15 and 3.16 of Servomech's catalog lay it out. */
export function writeOrder(order: Order): string {
  const fields = fieldsOf(order);
  const first = fields.findIndex(({ side }) => side);
  if (first < 0) return fields.map(printed).join(" ");
  const near = fields.filter(({ side }) => side === "near" || side === "both");
  const far = fields.filter(({ side }) => side === "far" || side === "both");
  // Only the slash tells which load a bare MSA holds.
  const slash = far.length > 0 || near.some(({ code }) => code === "MSA") ? ["/"] : [];
  const last = fields.slice(first).filter(({ side }) => !side);
  return [...[...fields.slice(0, first), ...near].map(printed), ...slash, ...[...far, ...last].map(printed)].join(" ");
}
