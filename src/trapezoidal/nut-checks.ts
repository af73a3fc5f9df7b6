import type { AppliedRule } from "../design/check";
import { atMost, judged, lacks, worstOf, type Check, type Subject } from "../design/check";
import type { SlidingDesign } from "../design/design";
import { dutyCycleOf, hardestBy, rampsBreak, rpmFactor } from "../design/duty";
import { rule as declared } from "../design/rule";
import { message } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import { isFastening } from "../thread/thread";
import type { Megapascals, MetresPerMinute, Newtons } from "../units";
import { equation, extended, remark, type Working } from "../working/working";
import { unratedForm } from "./fastening";
import { frictionCoefficient, type FrictionState } from "./friction";
import { lockingAt, lockingFriction } from "./locking";
import { borrowsFigures, ratedAs } from "./material";
import {
  beyondMultiStartShare,
  beyondPolyamideSpeed,
  borrowedFigures,
  INTERMITTENT_DUTY,
  outsideFlankRatings,
  type NutCase,
} from "./nut-ranges";
import type { Derived, Limits, Rule, SlidingNut } from "./rules";
import { slidingSpeed } from "./sliding";
import { flankFactorOf } from "./torque";

const PRESSURE = declared(
  "surfacePressure",
  "N/mm²",
  (given: NutCase & { pressure: Megapascals; limit: Megapascals }) => [
    ...outsideFlankRatings(given),
    beyondMultiStartShare(given.nut, given.pressure, given.limit),
  ],
);
const SLIDING = declared(
  "slidingSpeed",
  "m/min",
  ({ nut, duty, sliding, limit }: NutCase & { sliding: MetresPerMinute; limit: MetresPerMinute }) => [
    borrowedFigures(nut),
    unratedForm(nut.thread),
    beyondPolyamideSpeed(nut, sliding),
    rampsBreak(duty, sliding / limit),
  ],
);
const DUTY_CYCLE = declared("nutDutyCycle", "%", ({ nut, rule, share }: NutCase & { share: number }) => [
  unratedForm(nut.thread),
  share > rule.dutyCycle + 1e-9 && message("nutDutyCycle.beyond"),
]);
const SELF_LOCKING = declared("nutSelfLocking", "", ({ nut, wanted }: { nut: SlidingNut; wanted: boolean }) => [
  wanted && borrowedFigures(nut),
]);

/** A row cites the maker whose rule it follows. */
function citing<Row extends Subject | AppliedRule>(row: Row, { source }: Rule): Row {
  return { ...row, source };
}

/** A part that stands in for the design's material has its own figures. */
function sayingWhatStandsIn(check: Check, { material }: SlidingNut, { nutMaterial }: SlidingDesign): Check {
  if (!nutMaterial || !borrowsFigures(nutMaterial) || material !== ratedAs(nutMaterial)) return check;
  const origin = message("slidingNut.standsIn", { unrated: term(nutMaterial), lender: term(ratedAs(nutMaterial)) });
  return { ...check, working: () => extended(check.working(), { steps: [origin] }) };
}

function notRated(subject: Subject, { nut, rule }: NutCase): Check {
  if (!nut.material) return lacks(subject, message("lackingLabel.nutMaterial"));
  return {
    subject,
    verdict: "OPEN",
    working: remark(message("slidingNut.notRated", { maker: rule.maker, material: term(nut.material) })),
  };
}

/** `state` is what the limit holds for: rest, any motion, or one sliding speed. */
function pressureRow(
  nutCase: NutCase,
  area: Derived,
  force: Newtons,
  limit: Megapascals,
  state: FrictionState | MetresPerMinute,
): Check {
  const { nut, rule, remarks } = nutCase;
  const pressure = force / area.value;
  return atMost(citing(PRESSURE.on({ ...nutCase, pressure, limit }), rule), pressure, limit, () => {
    const values = { material: term(nut.material ?? ""), limit: quantity(limit, "N/mm²") };
    const steps = [
      area.step(),
      equation("p = F / A", {
        p: quantity(pressure, "N/mm²"),
        F: quantity(force, "N"),
        A: quantity(area.value, "mm²"),
      }),
      typeof state === "number"
        ? message("surfacePressure.atSpeed", { ...values, speed: quantity(state, "m/min") })
        : message(state === "static" ? "surfacePressure.atRest" : "surfacePressure.inMotion", values),
    ];
    return extended({ steps }, remarks());
  });
}

function movingPressure(nutCase: NutCase, area: Derived, { pressure, slidingSpeed: most }: Limits): Check {
  const {
    nut: { thread },
    rule,
    duty,
  } = nutCase;
  if (typeof pressure === "number") return pressureRow(nutCase, area, duty.peakMoving, pressure, "moving");
  const rpm = rpmFactor(duty, thread.lead);
  if (rpm === undefined)
    return lacks(citing(PRESSURE, rule), message("lackingLabel.feed"), duty.peakMoving / area.value);
  const slidingAt = (speed: number): number => slidingSpeed(rpm * speed, thread.pitchDiameter);
  if (slidingAt(duty.topSpeed) > most.value) {
    const working = remark(message("surfacePressure.beyondTable"));
    return { subject: citing(PRESSURE, rule), value: duty.peakMoving / area.value, verdict: "OPEN", working };
  }
  const { force, speed } = hardestBy(duty.hardest, (point) => point.force / pressure(slidingAt(point.speed)));
  return pressureRow(nutCase, area, force, pressure(slidingAt(speed)), slidingAt(speed));
}

export function pressureCheck(nutCase: NutCase): Check {
  const { nut, rule, design, duty } = nutCase;
  const subject = citing(PRESSURE, rule);
  if (nut.material === "steel" || nut.material === "stainless steel") {
    return {
      subject,
      verdict: "FAIL",
      working: remark(message("surfacePressure.steelSeizes")),
    };
  }
  const area = rule.area(nut);
  if (!area) return lacks(subject, message("lackingLabel.nutLength"));
  const limits = nut.material && rule.limits(nut.material);
  if (!limits) return { ...notRated(subject, nutCase), value: duty.peakMoving / area.value };
  const rows = [
    movingPressure(nutCase, area, limits),
    pressureRow(nutCase, area, duty.peak, limits.restingPressure, "static"),
  ];
  return sayingWhatStandsIn(worstOf(rows), nut, design);
}

export function slidingCheck(nutCase: NutCase): Check {
  const {
    nut: { thread, material },
    rule,
    duty,
  } = nutCase;
  const subject = citing(SLIDING, rule);
  const rpm = rpmFactor(duty, thread.lead);
  if (rpm === undefined) return lacks(subject, message("lackingLabel.feed"));
  const sliding = slidingSpeed(rpm * duty.topSpeed, thread.pitchDiameter);
  const limit = material && rule.limits(material)?.slidingSpeed;
  if (!limit) return { ...notRated(subject, nutCase), value: sliding };
  const check = atMost(
    citing(SLIDING.on({ ...nutCase, sliding, limit: limit.value }), rule),
    sliding,
    limit.value,
    () => ({
      steps: [
        equation("v = π·d₂·n", {
          v: quantity(sliding, "m/min"),
          "d₂": quantity(thread.pitchDiameter, "mm"),
          n: quantity(rpm * duty.topSpeed, "min⁻¹"),
        }),
        limit.step(),
      ],
    }),
  );
  return sayingWhatStandsIn(check, nutCase.nut, nutCase.design);
}

/** A duty cycle bounds where a rule holds and is no load, so the row has no utilisation. */
export function dutyCycleCheck(nutCase: NutCase): Check {
  const { rule, design, duty } = nutCase;
  const stated = dutyCycleOf(design, duty, rule.dutyCycle);
  const [percent, limit] = [100 * (stated?.share ?? INTERMITTENT_DUTY), 100 * rule.dutyCycle];
  const working = (): Working => {
    const [share, { maker }] = [quantity(percent, "%"), rule];
    return {
      steps: [
        stated?.origin,
        limit === 100
          ? message("nutDutyCycle.noLimit", { maker })
          : message("nutDutyCycle.upTo", { maker, limit: quantity(limit, "%") }),
      ],
      assumed: [!stated && message("nutDutyCycle.assumed", { share })],
    };
  };
  const applied = citing(DUTY_CYCLE.on({ ...nutCase, share: percent / 100 }), rule);
  return judged(applied, { value: percent, limit, verdict: "OK", working });
}

export function selfLockingCheck(nut: SlidingNut, design: SlidingDesign): Check {
  const { thread, material } = nut;
  const wanted = design.selfLocking === "no" ? undefined : design.selfLocking;
  if (!material) return lacks(SELF_LOCKING, message("lackingLabel.nutMaterial"));
  const lubricated = design.lubrication !== "dry";
  const tabled = (state: FrictionState): number => frictionCoefficient(material, state, lubricated);
  // A stated friction below the guide's lowest tells of a more slippery pair than the guide knows.
  const stated = design.friction !== undefined && design.friction < tabled("moving") ? design.friction : undefined;
  const [atRest, moving] = [stated ?? tabled("static"), stated ?? tabled("moving")];
  const locking = lockingAt(thread, atRest, moving);
  const working = (): Working => {
    const quantities = {
      μ_min: lockingFriction(thread),
      P_h: quantity(thread.lead, "mm"),
      "d₂": quantity(thread.pitchDiameter, "mm"),
      k: flankFactorOf(thread),
    };
    const caption = message("nutSelfLocking.needed");
    return {
      steps: [
        isFastening(thread)
          ? equation("μ_min = P_h / (k·π·d₂)", quantities, caption)
          : equation("μ_min = P_h / (π·d₂)", quantities, caption),
        stated === undefined
          ? message("nutSelfLocking.tabled", { atRest, moving })
          : message("nutSelfLocking.stated", { stated }),
        message("nutSelfLocking.noBrake"),
      ],
      assumed: [
        !design.selfLocking && message("nutSelfLocking.notRequired"),
        !design.lubrication && message("nutSelfLocking.lubricated"),
      ],
    };
  };
  const met = !wanted || locking === "dynamic" || locking === wanted;
  const check = judged(SELF_LOCKING.on({ nut, wanted: wanted !== undefined }), {
    value: locking,
    limit: wanted,
    verdict: met ? "OK" : "FAIL",
    working,
  });
  return wanted ? sayingWhatStandsIn(check, nut, design) : check;
}
