import { WordedError } from "../src/errors";
import { message, type Text } from "../src/messages/message";
import type { Style } from "../src/messages/write";
import { axisFromMovesTemplate } from "./axis-from-moves";
import { ballScrewAxisTemplate } from "./ball-screw-axis";
import { ballScrewLifeExample } from "./ball-screw-life";
import { kammererEnquiry } from "./enquiry/kammerer";
import { servomechEnquiries } from "./enquiry/servomech";
import { fourPointLiftTemplate } from "./four-point-lift";
import { isoTemplate } from "./iso/sheet";
import { jackTemplate } from "./jack";
import { leadInspectionTemplate } from "./lead-inspection";
import { liftTemplate } from "./lift";
import { servoAxisTemplate } from "./servo-axis";
import { spectrumByTime, spectrumByTravel, spectrumTemplate, spectrumWithRamps } from "./spectrum";
import { spectrumFromMoves } from "./spectrum-from-moves";
import { stepperAxisTemplate } from "./stepper-axis";
import type { Template } from "./template";

export const templateGroups = {
  designs: [
    liftTemplate,
    ballScrewAxisTemplate,
    axisFromMovesTemplate,
    servoAxisTemplate,
    stepperAxisTemplate,
    jackTemplate,
    fourPointLiftTemplate,
  ],
  standards: [isoTemplate, leadInspectionTemplate],
  spectra: [
    spectrumByTime,
    spectrumTemplate,
    spectrumByTravel,
    spectrumFromMoves,
    spectrumWithRamps,
    ballScrewLifeExample,
  ],
  enquiries: [kammererEnquiry, ...servomechEnquiries],
};

export const templates: Template[] = Object.values(templateGroups).flat();

export type Variant = Pick<Style, "language" | "units">;

/** Why a template does not come in a variant, if it does not. */
export function whyNoVariant(id: string, { language = "en", units = "metric" }: Variant): Text | undefined {
  const title = templates.find((template) => template.id === id)?.title;
  if (!title) return message("sheetVariant.unknown", { id });
  if (units !== "metric") return message("sheetVariant.metricOnly", { title });
  if (language !== "en") return message("sheetVariant.englishOnly", { title });
}

/** Throws a WordedError where the template does not come in that variant. */
export function templateFor(id: string, variant: Variant = {}): Template {
  const refusal = whyNoVariant(id, variant);
  if (refusal) throw new WordedError(refusal);
  return templates.find((template) => template.id === id)!;
}
