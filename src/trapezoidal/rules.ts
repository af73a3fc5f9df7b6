import type { RuleMaker } from "../design/design";
import { phrase, type Phrase } from "../design/text";
import type { Thread } from "../thread/thread";
import type { Megapascals, MetresPerMinute, Millimetres, Share, SquareMillimetres } from "../units";
import { ratedAs, type NutMaterial } from "./material";
import { bearingArea } from "./pressure";
import { findPvLimit, highestSlidingSpeed, permissiblePressure } from "./sliding";

export interface SlidingNut {
  thread: Thread;
  length?: Millimetres;
  printedArea?: SquareMillimetres;
  material?: NutMaterial;
}

export interface Derived {
  value: number;
  working: Phrase;
}

/** What a maker permits a nut of one material. */
export interface Limits {
  /** In motion: a figure, or one that falls with the sliding speed */
  pressure: Megapascals | ((speed: MetresPerMinute) => Megapascals);
  restingPressure: Megapascals;
  slidingSpeed: Derived;
}

/** How a maker rates its sliding nuts. */
export interface Rule {
  maker: RuleMaker;
  source: Phrase;
  flankFactor: number;
  /** Above this the rule says nothing */
  dutyCycle: Share;
  area(nut: SlidingNut): Derived | undefined;
  /** Undefined for a material that the maker does not rate */
  limits(material: NutMaterial): Limits | undefined;
}

function flankArea({ pitchDiameter }: Thread, length: Millimetres, share: Share, remark: Phrase = () => ""): Derived {
  const value = bearingArea(length, pitchDiameter, share);
  return {
    value,
    working: (text) =>
      text.math`A = ${share < 1 ? text.math`${share}·` : ""}${length}·${pitchDiameter}·π/2 = ${value} mm²${remark(text)}`,
  };
}

function speedFromPv(pv: number, pressure: Megapascals): Derived {
  return { value: pv / pressure, working: ({ math }) => math`pv / p = ${pv} / ${pressure} = ${pv / pressure}` };
}

const ATLANTA_BEARING_THREADS = 8;
/** Moving, and at rest. ATLANTA's 30 N/mm² at rest is for its bronzes only. */
const ATLANTA_PRESSURE: Partial<Record<NutMaterial, [Megapascals, Megapascals]>> = {
  Rg7: [5, 30],
  CuSn12: [10, 30],
  "grey iron": [15, 15],
};
/** ATLANTA divides pv by this whatever the material. */
const ATLANTA_PV_PRESSURE: Megapascals = 5;

const ATLANTA: Rule = {
  maker: "ATLANTA",
  source: phrase("ATLANTA, pp. H-7 and H-8", "ATLANTA, S. H-7 und H-8"),
  flankFactor: 1,
  dutyCycle: 0.2,
  area({ thread, length }) {
    const most = ATLANTA_BEARING_THREADS * thread.pitch;
    if (length === undefined) return undefined;
    return length > most
      ? flankArea(thread, most, 1, phrase(" (8 threads bear)", " (8 Gänge tragen)"))
      : flankArea(thread, length, 1);
  },
  limits(material) {
    const [pressures, pv] = [ATLANTA_PRESSURE[ratedAs(material)], findPvLimit(material)];
    return pressures && pv
      ? { pressure: pressures[0], restingPressure: pressures[1], slidingSpeed: speedFromPv(pv, ATLANTA_PV_PRESSURE) }
      : undefined;
  },
};

const PTS_BEARING_SHARE: Share = 0.7;
const PTS_PRESSURE: Megapascals = 10;

const PTS: Rule = {
  maker: "PTS",
  source: phrase("PTS, formulas I to III", "PTS, Formeln I bis III"),
  flankFactor: 1.07,
  dutyCycle: 1,
  area({ thread, length, printedArea }) {
    if (printedArea === undefined)
      return length === undefined ? undefined : flankArea(thread, length, PTS_BEARING_SHARE);
    return {
      value: printedArea,
      working: ({ math, say }) => math`A = ${printedArea} mm² (${say("catalog", "Katalog")})`,
    };
  },
  limits(material) {
    const pv = findPvLimit(material);
    return pv
      ? { pressure: PTS_PRESSURE, restingPressure: PTS_PRESSURE, slidingSpeed: speedFromPv(pv, PTS_PRESSURE) }
      : undefined;
  },
};

const KAMMERER: Rule = {
  maker: "Kammerer",
  source: phrase("Kammerer, pressure against sliding speed", "Kammerer, Pressung über Gleitgeschwindigkeit"),
  flankFactor: 1,
  dutyCycle: 1,
  area: ({ thread, length }) => (length === undefined ? undefined : flankArea(thread, length, 1)),
  limits: (material) => ({
    pressure: (speed) => permissiblePressure(material, speed),
    restingPressure: permissiblePressure(material, 0),
    slidingSpeed: {
      value: highestSlidingSpeed(material),
      working: phrase("the end of the table", "das Ende der Tabelle"),
    },
  }),
};

export const RULES: readonly Rule[] = [ATLANTA, PTS, KAMMERER];
