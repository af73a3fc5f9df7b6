import { screwAndNutChecks } from "../ballscrew/check";
import { ballOfferOf } from "../ballscrew/offer";
import { judged, type Check } from "../design/check";
import type { Duty } from "../design/duty";
import { rule, UNBOUNDED } from "../design/rule";
import { message, type Text } from "../messages/message";
import type { Mounting } from "../shaft/mounting";
import { extended, remark } from "../working/working";
import type { JackDesign } from "./design";
import type { Jack } from "./jack";

const SIDE_LOAD = rule("jackSideLoad", "N", UNBOUNDED);

/** Rows that few designs have. They follow the gear's, so that those keep their places. */
const OCCASIONAL = ["screwLength", "sag", "overPeople"];

/** Servomech, section 1.9, knows Euler's cases I to III: the far end of a jack's screw is guided at best. */
function credited(mounting?: Mounting): Mounting | undefined {
  return mounting === "fixed-fixed" ? "fixed-pinned" : mounting;
}

function remarkOn({ subject: { key } }: Check, { model }: Jack, design: JackDesign): Text | false {
  if (key === "overPeople") return message("jackScrew.safetyNut", { code: model === "A" ? "MSA" : "SBC" });
  const mounting = key === "buckling" ? (design.bucklingMounting ?? design.mounting) : design.mounting;
  const restsOnMounting = key === "buckling" || key === "sag" || (key === "criticalSpeed" && model === "B");
  return restsOnMounting && mounting !== credited(mounting) && message("jackScrew.eulerThree");
}

/** The checks of any ball screw, on Servomech's terms. */
export function screwChecks(jack: Jack, design: JackDesign, duty: Duty): { always: Check[]; occasional: Check[] } {
  const held = { ...design, mounting: credited(design.mounting), bucklingMounting: credited(design.bucklingMounting) };
  const checks = screwAndNutChecks(ballOfferOf(jack.nut), held, duty).map((check) => {
    const step = remarkOn(check, jack, design);
    return step ? { ...check, working: () => extended(check.working(), { steps: [step] }) } : check;
  });
  const isOccasional = ({ subject }: Check): boolean => OCCASIONAL.includes(subject.key);
  return { always: checks.filter((check) => !isOccasional(check)), occasional: checks.filter(isOccasional) };
}

/** Servomech, section 4.1, permits no radial force on the screw. */
export function sideLoadRows({ sideLoad }: JackDesign): Check[] {
  if (!sideLoad) return [];
  const working = remark(message("jackSideLoad.none"));
  return [judged(SIDE_LOAD.on(), { value: sideLoad, limit: 0, verdict: "FAIL", working })];
}
