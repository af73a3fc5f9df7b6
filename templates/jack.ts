import { message } from "../src/messages/message";
import { term, write } from "../src/messages/write";
import { addInputs } from "./design/inputs";
import { jackInputs } from "./design/jack-inputs";
import type { Layout } from "./design/layout";
import { finishSheet, startSheet, type About } from "./design/sheet";
import { addSizing } from "./design/sizing";
import { addField, addPartAndScrew, addVerdict, adviceOn, verdictOf } from "./design/summary";
import type { Template } from "./template";
import { exampleIn, type Variant } from "./variant";

/** Returns the input's cell. */
function addOptions(layout: Layout): string {
  layout.heading(message("sheetHeading.order"));
  const hint = message("sheetHint.orderOptions");
  layout.names.order_options = layout.textInput(message("sheetField.options"), "Vers.1 U-RH", hint, 22);
  return layout.names.order_options;
}

export function jackSheet(style: Variant = {}): Template {
  const about: About = {
    id: "jack",
    title: message("template.jack"),
    description: message("template.jackAbout"),
    sheetName: write(message("sheetName.jack"), style),
    style,
    example: exampleIn(message("sheetExample.jack"), style),
  };
  const { layout, resultRow } = startSheet(about, 3);
  const design = addInputs(layout, message("sheetLayout.design"), [
    { label: "Force", value: 7000, unit: "N", hint: message("sheetHint.jackForce") },
    ...jackInputs,
  ]);
  const options = addOptions(layout);
  const part = `B${resultRow}`;
  const jack = addSizing(layout, { prefix: "JACK" }, { design, part });

  const screw = addPartAndScrew(layout, resultRow, jack);
  const order = `=JACK.ORDERCODE(${part},${layout.names.stroke},${options})`;
  const orderCode = addField(layout, resultRow + 2, term("Order code"), order, "I");
  const noCode = layout.quote(message("sheetField.noOrderCode"));
  const passed = `IF(ISERROR(${orderCode}),${noCode},${layout.quote(message("sheetSummary.passes"))})`;
  const verdict = addVerdict(layout, resultRow, resultRow + 1, verdictOf(jack), adviceOn(jack, passed));
  return finishSheet(about, layout, { ...jack.cells, screw, verdict, orderCode });
}

export const jackTemplate = jackSheet();
