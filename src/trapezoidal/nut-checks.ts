import { atMost, lacks, worstOf, type Check, type Subject } from "../design/check";
import type { SlidingDesign } from "../design/design";
import { dutyCycleOf, hardestBy, rpmFactor, type Duty } from "../design/duty";
import { phrase, type Phrase } from "../design/text";
import { unproven } from "../design/unproven";
import type { Megapascals, Newtons, Share } from "../units";
import { frictionCoefficient, type FrictionState } from "./friction";
import { lockingAt } from "./locking";
import { borrowsFigures, ratedAs } from "./material";
import type { Derived, Limits, Rule, SlidingNut } from "./rules";
import { slidingSpeed } from "./sliding";
import { threadLeadAngle } from "./torque";

/** What ATLANTA takes as normal for a trapezoidal screw. */
const DEFAULT_DUTY_CYCLE: Share = 0.2;

const pressureSubject = ({ source }: Rule): Subject => ({
  name: ["Surface pressure", "Flächenpressung"],
  unit: "N/mm²",
  source,
});
const slidingSubject = ({ source }: Rule): Subject => ({
  name: ["Sliding speed", "Gleitgeschwindigkeit"],
  unit: "m/min",
  source,
});
const dutyCycleSubject = ({ source }: Rule): Subject => ({ name: ["Duty cycle", "Einschaltdauer"], unit: "%", source });
const SELF_LOCKING: Subject = {
  name: ["Self-locking", "Selbsthemmung"],
  unit: "",
  source: phrase("DIN 103 guide, friction pairs", "DIN-103-Leitfaden, Reibpaarungen"),
};

/** A nut under one rule and one duty. `remarks` name what was assumed about the nut. */
export interface NutCase {
  nut: SlidingNut;
  rule: Rule;
  design: SlidingDesign;
  duty: Duty;
  remarks: Phrase;
}

/** Borrowed figures can fail a nut, but not pass it. A part that stands in for the design's material has its own. */
function sayingWhatIsBorrowed(check: Check, { material }: SlidingNut, { nutMaterial }: SlidingDesign): Check {
  const unrated = [material, nutMaterial].find((one) => one && borrowsFigures(one));
  if (!unrated || (material !== unrated && material !== ratedAs(unrated))) return check;
  const lender = ratedAs(unrated);
  const isBorrowed = material === unrated;
  const remark = isBorrowed
    ? phrase(
        `No maker rates ${unrated}: it borrows the figures of ${lender}, which cannot pass it. Ask the nut's maker.`,
        `Kein Hersteller nennt Werte für ${unrated}: Die Werte von ${lender} sind geliehen und kein Nachweis. Beim Hersteller der Mutter anfragen.`,
      )
    : phrase(
        `This nut is of ${lender}, which stands in for ${unrated}. The figures hold for ${lender} only.`,
        `Diese Mutter ist aus ${lender} statt ${unrated}. Die Werte gelten nur für ${lender}.`,
      );
  const verdict = isBorrowed && check.verdict === "OK" ? "OPEN" : check.verdict;
  return { ...check, verdict, working: (text) => `${check.working(text)} ${remark(text)}` };
}

function notRated(subject: Subject, { nut, rule }: NutCase): Check {
  if (!nut.material) return lacks(subject, "nut material");
  return {
    subject,
    verdict: "OPEN",
    working: phrase(
      `${rule.maker} does not rate ${nut.material}.`,
      `${rule.maker} nennt keinen Wert für ${nut.material}.`,
    ),
  };
}

function pressureRow(
  { nut, rule, remarks }: NutCase,
  area: Derived,
  force: Newtons,
  limit: Megapascals,
  state: Phrase,
): Check {
  const pressure = force / area.value;
  return atMost(
    pressureSubject(rule),
    pressure,
    limit,
    (text) =>
      text.math`${area.working(text)}; p = ${force} / ${area.value} = ${pressure}. ${nut.material ?? ""} ${state(text)}: ${limit}.${remarks(text)}`,
  );
}

function movingPressure(nutCase: NutCase, area: Derived, { pressure, slidingSpeed: most }: Limits): Check {
  const {
    nut: { thread },
    rule,
    duty,
  } = nutCase;
  if (typeof pressure === "number")
    return pressureRow(nutCase, area, duty.peakMoving, pressure, phrase("in motion", "in Bewegung"));
  const rpm = rpmFactor(duty, thread.lead);
  if (rpm === undefined) return lacks(pressureSubject(rule), "feed", duty.peakMoving / area.value);
  const slidingAt = (speed: number): number => slidingSpeed(rpm * speed, thread.pitchDiameter);
  if (slidingAt(duty.topSpeed) > most.value) {
    const working = phrase(
      "The sliding speed is beyond the table.",
      "Die Gleitgeschwindigkeit liegt außerhalb der Tabelle.",
    );
    return { subject: pressureSubject(rule), value: duty.peakMoving / area.value, verdict: "OPEN", working };
  }
  const { force, speed } = hardestBy(duty.hardest, (point) => point.force / pressure(slidingAt(point.speed)));
  return pressureRow(
    nutCase,
    area,
    force,
    pressure(slidingAt(speed)),
    ({ math, say }) => math`${say("at", "bei")} ${slidingAt(speed)} m/min`,
  );
}

export function pressureCheck(nutCase: NutCase): Check {
  const { nut, rule, design, duty } = nutCase;
  const subject = pressureSubject(rule);
  if (nut.material === "steel" || nut.material === "stainless steel") {
    return {
      subject,
      verdict: "FAIL",
      working: phrase(
        "A steel nut seizes on a steel screw: it is not for motion.",
        "Eine Stahlmutter frisst auf der Stahlspindel: kein Bewegungsgewinde.",
      ),
    };
  }
  const area = rule.area(nut);
  if (!area) return lacks(subject, "nut length");
  const limits = nut.material && rule.limits(nut.material);
  if (!limits) return { ...notRated(subject, nutCase), value: duty.peakMoving / area.value };
  const rows = [
    movingPressure(nutCase, area, limits),
    pressureRow(nutCase, area, duty.peak, limits.restingPressure, phrase("at rest", "in Ruhe")),
  ];
  const worst = sayingWhatIsBorrowed(worstOf(rows), nut, design);
  if (design.lubrication !== "dry") return worst;
  return unproven(worst, phrase("The limit holds only with lubrication.", "Der Grenzwert gilt nur mit Schmierung."));
}

export function slidingCheck(nutCase: NutCase): Check {
  const {
    nut: { thread, material },
    rule,
    duty,
  } = nutCase;
  const subject = slidingSubject(rule);
  const rpm = rpmFactor(duty, thread.lead);
  if (rpm === undefined) return lacks(subject, "feed");
  const sliding = slidingSpeed(rpm * duty.topSpeed, thread.pitchDiameter);
  const limit = material && rule.limits(material)?.slidingSpeed;
  if (!limit) return { ...notRated(subject, nutCase), value: sliding };
  const check = atMost(
    subject,
    sliding,
    limit.value,
    (text) =>
      text.math`v = ${rpm * duty.topSpeed}·${thread.pitchDiameter}·π / 1000 = ${sliding}. ${text.say("Limit for", "Grenze für")} ${material}: ${limit.working(text)}.`,
  );
  return sayingWhatIsBorrowed(check, nutCase.nut, nutCase.design);
}

/** A duty cycle bounds where a rule holds and is no load, so the row has no utilisation. */
export function dutyCycleCheck({ rule, design, duty }: NutCase): Check {
  const stated = dutyCycleOf(design, duty);
  const [percent, limit] = [100 * (stated?.share ?? DEFAULT_DUTY_CYCLE), 100 * rule.dutyCycle];
  const working: Phrase = ({ math, say, assumed }) =>
    (stated?.from === "spectrum"
      ? math`${say("The spectrum moves for", "Das Kollektiv läuft zu")} ${percent} %. `
      : "") +
    (limit === 100
      ? say(
          `${rule.maker}'s rule sets no limit; watch the nut's temperature.`,
          `${rule.maker} nennt keine Grenze; Muttertemperatur beachten.`,
        )
      : say(
          `${rule.maker}'s loads hold up to ${limit} % of 10 min. Above it, ask the maker.`,
          `Die Lasten von ${rule.maker} gelten bis ${limit} % von 10 min. Darüber beim Hersteller anfragen.`,
        )) +
    assumed(!stated && math`${say("duty cycle", "Einschaltdauer")} ${percent} %`);
  return {
    subject: dutyCycleSubject(rule),
    value: percent,
    limit,
    verdict: percent <= limit + 1e-9 ? "OK" : "OPEN",
    working,
  };
}

export function selfLockingCheck(nut: SlidingNut, design: SlidingDesign): Check {
  const { thread, material } = nut;
  const wanted = design.selfLocking === "no" ? undefined : design.selfLocking;
  if (!material) return lacks(SELF_LOCKING, "nut material");
  const lubricated = design.lubrication !== "dry";
  const tabled = (state: FrictionState): number => frictionCoefficient(material, state, lubricated);
  // A stated friction below the guide's lowest tells of a more slippery pair than the guide knows.
  const stated = design.friction !== undefined && design.friction < tabled("moving") ? design.friction : undefined;
  const [atRest, moving] = [stated ?? tabled("static"), stated ?? tabled("moving")];
  const locking = lockingAt(thread, atRest, moving);
  const working: Phrase = ({ math, say, assumed }) =>
    math`tan α = ${thread.lead} / (π·${thread.pitchDiameter}) = ${Math.tan(threadLeadAngle(thread))}; ` +
    math`μ = ${atRest} ${say("at rest", "in Ruhe")}, ` +
    math`${moving} ${say("in motion", "in Bewegung")}. ` +
    (stated ? say("This is the design's friction. ", "Das ist der Reibwert der Auslegung. ") : "") +
    say("Self-locking never replaces a brake.", "Selbsthemmung ersetzt nie eine Bremse.") +
    assumed(
      !design.selfLocking && say("not required", "nicht gefordert"),
      !design.lubrication && say("lubricated", "geschmiert"),
    );
  const met = !wanted || locking === "dynamic" || locking === wanted;
  const check: Check = { subject: SELF_LOCKING, value: locking, limit: wanted, verdict: met ? "OK" : "FAIL", working };
  return wanted ? sayingWhatIsBorrowed(check, nut, design) : check;
}
