import { screwAndNutChecks } from "../ballscrew/check";
import { ballOfferOf } from "../ballscrew/offer";
import { judged, type Check } from "../design/check";
import type { Duty } from "../design/duty";
import { rule, UNBOUNDED } from "../design/rule";
import { screwRows } from "../design/screw-rows";
import { message, type Text } from "../messages/message";
import type { Mounting } from "../shaft/mounting";
import { extended, remark } from "../working/working";
import type { JackDesign } from "./design";
import type { Jack } from "./jack";

const SIDE_LOAD = rule("jackSideLoad", "N", UNBOUNDED);

/** Servomech, section 1.9, knows Euler's cases I to III: the far end of a jack's screw is guided at best. */
function credited(mounting?: Mounting): Mounting | undefined {
  return mounting === "fixed-fixed" ? "fixed-pinned" : mounting;
}

export function asCredited(design: JackDesign): JackDesign {
  return { ...design, mounting: credited(design.mounting), bucklingMounting: credited(design.bucklingMounting) };
}

function remarkOn({ subject: { key } }: Check, { model }: Jack, design: JackDesign): Text | false {
  if (key === "overPeople") return message("jackScrew.safetyNut", { code: model === "A" ? "MSA" : "SBC" });
  const mounting = key === "buckling" ? (design.bucklingMounting ?? design.mounting) : design.mounting;
  const restsOnMounting = key === "buckling" || key === "sag" || (key === "criticalSpeed" && model === "B");
  return restsOnMounting && mounting !== credited(mounting) && message("jackScrew.eulerThree");
}

/** The checks of any ball screw, on Servomech's terms. */
export function screwChecks(jack: Jack, design: JackDesign, duty: Duty): { always: Check[]; occasional: Check[] } {
  const held = asCredited(design);
  const offer = ballOfferOf(jack.nut);
  const remarked = (check: Check): Check => {
    const step = remarkOn(check, jack, design);
    return step ? { ...check, working: () => extended(check.working(), { steps: [step] }) } : check;
  };
  const screw = {
    maker: "Servomech",
    kind: "ball",
    diameter: jack.diameter,
    shaft: offer.shaft,
    inJack: true,
  } as const;
  return {
    always: screwAndNutChecks(offer, held, duty).map(remarked),
    occasional: screwRows(screw, held, duty).map(remarked),
  };
}

/** Servomech, section 4.1, permits no radial force on the screw. */
export function sideLoadRows({ sideLoad }: JackDesign): Check[] {
  if (!sideLoad) return [];
  const working = remark(message("jackSideLoad.none"));
  return [judged(SIDE_LOAD.on(), { value: sideLoad, limit: 0, verdict: "FAIL", working })];
}
