import { message } from "../src/messages/message";
import { addInputs } from "./design/inputs";
import { jackInputs } from "./design/jack-inputs";
import type { Layout } from "./design/layout";
import { finishSheet, startSheet, type About } from "./design/sheet";
import { addSizing } from "./design/sizing";
import { addField, addPartAndScrew, addVerdict, adviceOn, verdictOf } from "./design/summary";
import type { Template } from "./template";

const about: About = {
  id: "jack",
  title: message("template.jack"),
  description: message("template.jackAbout"),
  sheetName: "Jack",
  example: "Force, length and mounting are from Servomech's buckling example for Euler I; we added all other figures.",
};

/** Returns the input's cell. */
function addOptions(layout: Layout): string {
  layout.heading("Order");
  const hint = "Servomech's codes for input shaft, position and accessories. They are not part of the check.";
  layout.names.order_options = layout.textInput("Options", "Vers.1 U-RH", hint, 22);
  return layout.names.order_options;
}

function jackSheet(): Template {
  const { layout, resultRow } = startSheet(about, 3);
  const design = addInputs(layout, "Design", [
    { label: "Force", value: 7000, unit: "N", hint: "All that this jack carries." },
    ...jackInputs,
  ]);
  const options = addOptions(layout);
  const part = `B${resultRow}`;
  const jack = addSizing(layout, { prefix: "JACK", check: { room: 18 } }, { design, part });

  const screw = addPartAndScrew(layout, resultRow, jack);
  const order = `=JACK.ORDERCODE(${part},${layout.names.stroke},${options})`;
  const orderCode = addField(layout, resultRow + 2, "Order code", order, "I");
  const passed = `IF(ISERROR(${orderCode}),"The jack passes, but has no order code. Select that cell to read why.","Every check passes.")`;
  const verdict = addVerdict(layout, resultRow, resultRow + 1, verdictOf(jack), adviceOn(jack, "jack", passed));
  return finishSheet(about, layout, { ...jack.cells, screw, verdict, orderCode });
}

export const jackTemplate = jackSheet();
