import { WordedError } from "../src/errors";
import { message, type Text } from "../src/messages/message";
import { axisFromMovesSheet } from "./axis-from-moves";
import { ballScrewAxisSheet } from "./ball-screw-axis";
import { ballScrewLifeSheet } from "./ball-screw-life";
import { kammererSheet } from "./enquiry/kammerer";
import { servomechSheets } from "./enquiry/servomech";
import { fourPointLiftSheet } from "./four-point-lift";
import { isoSheet } from "./iso/sheet";
import { jackSheet } from "./jack";
import { leadInspectionSheet } from "./lead-inspection";
import { liftSheet } from "./lift";
import { servoAxisSheet } from "./servo-axis";
import { byShareSheet, byTimeSheet, byTravelSheet, withRampsSheet } from "./spectrum";
import { fromMovesSheet } from "./spectrum-from-moves";
import { stepperAxisSheet } from "./stepper-axis";
import type { Template } from "./template";
import type { Variant } from "./variant";

export type { Variant };

type Builder<Sheet = Template> = (variant?: Variant) => Sheet;

const builders = new Map<string, Builder>();

/** Builds the English, metric sheets, and remembers how to build the others. */
function listed<Sheet extends Template>(sheets: Builder<Sheet>[]): Sheet[] {
  return sheets.map((build) => {
    const template = build();
    builders.set(template.id, build);
    return template;
  });
}

export const templateGroups = {
  designs: listed([
    liftSheet,
    ballScrewAxisSheet,
    axisFromMovesSheet,
    servoAxisSheet,
    stepperAxisSheet,
    jackSheet,
    fourPointLiftSheet,
  ]),
  standards: listed([isoSheet, leadInspectionSheet]),
  spectra: listed([byTimeSheet, byShareSheet, byTravelSheet, fromMovesSheet, withRampsSheet, ballScrewLifeSheet]),
  enquiries: listed([kammererSheet, ...servomechSheets]),
};

export const templates: Template[] = Object.values(templateGroups).flat();

/** Why a template does not come in a variant, if it does not. */
export function whyNoVariant(id: string, { units }: Variant): Text | undefined {
  const title = templates.find((template) => template.id === id)?.title;
  if (!title) return message("sheetVariant.unknown", { id });
  if (units !== "inch") return undefined;
  if (builders.get(id) === isoSheet) return message("sheetVariant.metricStandard", { title });
  if (templateGroups.enquiries.some((form) => form.id === id)) return message("sheetVariant.metricForm", { title });
}

/** Throws a WordedError where the template does not come in that variant. */
export function templateFor(id: string, variant: Variant = {}): Template {
  const refusal = whyNoVariant(id, variant);
  if (refusal) throw new WordedError(refusal);
  return builders.get(id)!(variant);
}
