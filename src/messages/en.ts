/**
 * Every English text, in groups. A check is one group, with its name, its source and its remarks.
 * {slots} are filled when a message is written.
 */
export const en = {
  buckling: {
    name: "Buckling",
    source: "Euler; Johnson for a short screw",
    tensionOnly: "The screw is in tension only.",
    euler: "Euler, {mounting}",
    negativeCompresses: "Negative forces compress.",
    safety: "buckling safety {safety}",
    yieldStrength: "yield strength {strength}",
  },
  check: {
    assumed: "Assumed: {defaults}.",
    lacks: "Not checked: {missing} is missing.",
    fails: "Fails: {names}.",
    open: "Open: {names}.",
    allPass: "Every check passes.",
    leastReserve: "Least reserve: {name}.",
    overallRule: "FAIL if any row fails, else OPEN if any is open",
  },
  coreStress: {
    name: "Core stress",
    source: "von Mises, on the root section",
  },
  criticalSpeed: {
    name: "Critical speed",
    source: "First bending mode of a beam under compression",
    standsStill: "The screw does not turn.",
    worstPhase: "In the worst phase",
    buckles: "The screw buckles under {force}.",
  },
  drivingTorque: {
    name: "Driving torque",
    source: "ATLANTA; Kammerer",
    without: "Without preload drag and the inertia of turning parts.",
  },
  efficiency: {
    name: "Efficiency",
    source: "ATLANTA; Kammerer",
    withBearings: "With bearings",
    bearings: "bearing efficiency {bearingEfficiency}",
  },
  grammar: {
    decimalMark: ".",
    and: "and",
    or: "or",
  },
  holdingTorque: {
    name: "Holding torque",
    source: "Least friction; no credit for bearings",
  },
  load: {
    kilonewtonsMeant: "The largest load is only {load}. Was kN meant?",
    tonnesMeant: "The largest load is only {load}. Were tonnes meant?",
    asGiven: "The load is taken as given: orientation acts on a mass only.",
    verticalGuide: "A vertical guide bears no weight, so it adds no friction.",
    vertical: "vertical orientation",
    noGuideFriction: "no guide friction",
    noAcceleration: "no force to accelerate",
  },
  notes: {
    name: "Notes",
    source: "Catalog audit",
  },
  power: {
    name: "Power",
    source: "ATLANTA; Kammerer",
    needsFeed: "Needs a feed.",
  },
  request: {
    source: "The design's request",
    unmet: "The part is not what the design asks for.",
    maker: "Maker",
    family: "Family",
    hand: "Hand",
    lead: "Lead",
    speedNeedsLead: "A speed in min⁻¹ holds for one lead only. Add lead to the design, or give feeds instead.",
    noPartOfKind: "catalog: it holds no part of this kind.",
    none: "none",
    conflict: "{name} {offered} instead of {wanted}",
    noneMeets: "design: no part meets all of its requests. One that comes near has {conflicts}.",
    unknownMaker: 'design: no part has the maker "{unknown}". There are: {known}.',
    unknownFamily: 'design: no part has the family "{unknown}". There are: {known}.',
  },
  selection: {
    also: "Also: {names}{more}.",
  },
  term: {
    "fixed-free": "fixed-free",
    "pinned-pinned": "pinned-pinned",
    "fixed-pinned": "fixed-pinned",
    "fixed-fixed": "fixed-fixed",
    compression: "compression",
    tension: "tension",
    grease: "grease",
    oil: "oil",
    dry: "dry",
  },
} as const;
