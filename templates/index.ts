import { axisFromMovesTemplate } from "./axis-from-moves";
import { ballScrewAxisTemplate } from "./ball-screw-axis";
import { ballScrewLifeExample } from "./ball-screw-life";
import { fourPointLiftTemplate } from "./four-point-lift";
import { isoTemplate } from "./iso/sheet";
import { jackTemplate } from "./jack";
import { leadInspectionTemplate } from "./lead-inspection";
import { liftTemplate } from "./lift";
import { servoAxisTemplate } from "./servo-axis";
import { spectrumTemplate } from "./spectrum";
import type { Template } from "./template";

export const templates: Template[] = [
  liftTemplate,
  ballScrewAxisTemplate,
  axisFromMovesTemplate,
  servoAxisTemplate,
  jackTemplate,
  fourPointLiftTemplate,
  isoTemplate,
  leadInspectionTemplate,
  spectrumTemplate,
  ballScrewLifeExample,
];
