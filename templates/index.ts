import { axisFromMovesTemplate } from "./axis-from-moves";
import { ballScrewAxisTemplate } from "./ball-screw-axis";
import { ballScrewLifeExample } from "./ball-screw-life";
import { isoTemplate } from "./iso/sheet";
import { leadInspectionTemplate } from "./lead-inspection";
import { liftTemplate } from "./lift";
import { spectrumTemplate } from "./spectrum";
import type { Template } from "./template";

export const templates: Template[] = [
  liftTemplate,
  ballScrewAxisTemplate,
  axisFromMovesTemplate,
  isoTemplate,
  leadInspectionTemplate,
  spectrumTemplate,
  ballScrewLifeExample,
];
