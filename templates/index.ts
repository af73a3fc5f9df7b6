import { axisFromMovesTemplate } from "./axis-from-moves";
import { ballScrewAxisTemplate } from "./ball-screw-axis";
import { ballScrewLifeExample } from "./ball-screw-life";
import { liftTemplate } from "./lift";
import { spectrumTemplate } from "./spectrum";
import type { Template } from "./template";

export const templates: Template[] = [
  liftTemplate,
  ballScrewAxisTemplate,
  axisFromMovesTemplate,
  spectrumTemplate,
  ballScrewLifeExample,
];
