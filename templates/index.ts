import { ballScrewLifeExample } from "./ball-screw-life";
import { spectrumTemplate } from "./spectrum";
import type { Template } from "./template";

export const templates: Template[] = [spectrumTemplate, ballScrewLifeExample];
