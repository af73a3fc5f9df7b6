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
