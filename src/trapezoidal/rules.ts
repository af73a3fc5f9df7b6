import type { RuleMaker } from "../design/design";
import { message, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { term } from "../messages/write";
import type { Thread } from "../thread/thread";
import type { Megapascals, MetresPerMinute, Millimetres, Share, SquareMillimetres } from "../units";
import { equation, type Equation } from "../working/working";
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
  step(): Equation | Text;
}

/** What a maker permits a nut of one material. */
export interface Limits {
  /** In motion: a figure, or one that falls with the sliding speed */
  pressure: Megapascals | ((speed: MetresPerMinute) => Megapascals);
  restingPressure: Megapascals;
  slidingSpeed: Derived;
  /** What the maker's own table permits at a speed, where that may exceed the material's p·v. 0 beyond the table. */
  tabledPressure?(speed: MetresPerMinute): Megapascals;
}

/** How a maker rates its sliding nuts. */
export interface Rule {
  maker: RuleMaker | "THK";
  source: Text;
  flankFactor: number;
  /** Above this the rule says nothing */
  dutyCycle: Share;
  area(nut: SlidingNut): Derived | undefined;
  /** Undefined for a material that the maker does not rate */
  limits(material: NutMaterial): Limits | undefined;
}

function flankArea({ pitchDiameter }: Thread, length: Millimetres, share: Share, caption?: Text): Derived {
  const value = bearingArea(length, pitchDiameter, share);
  const step = (): Equation => {
    const quantities = {
      A: quantity(value, "mm²"),
      k: share,
      l: quantity(length, "mm"),
      "d₂": quantity(pitchDiameter, "mm"),
    };
    return share < 1
      ? equation("A = k·l·d₂·π / 2", quantities, caption)
      : equation("A = l·d₂·π / 2", quantities, caption);
  };
  return { value, step };
}

function speedFromPv(material: NutMaterial, pv: number, pressure: Megapascals): Derived {
  const value = pv / pressure;
  const step = (): Equation =>
    equation(
      "v_lim = pv / p",
      { v_lim: quantity(value, "m/min"), pv: quantity(pv, "N/mm²·m/min"), p: quantity(pressure, "N/mm²") },
      message("slidingSpeed.limitFor", { material: term(material) }),
    );
  return { value, step };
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

/** The speed of its selection table, which has loads for the bronzes only. */
const ATLANTA_TABLE_SPEED: MetresPerMinute = 60;

const ATLANTA: Rule = {
  maker: "ATLANTA",
  source: message("nutRule.atlanta"),
  flankFactor: 1,
  dutyCycle: 0.2,
  area({ thread, length }) {
    const most = ATLANTA_BEARING_THREADS * thread.pitch;
    if (length === undefined) return undefined;
    return length > most
      ? flankArea(thread, most, 1, message("surfacePressure.threadsBear", { count: ATLANTA_BEARING_THREADS }))
      : flankArea(thread, length, 1);
  },
  limits(material) {
    const [pressures, pv] = [ATLANTA_PRESSURE[ratedAs(material)], findPvLimit(material)];
    return pressures && pv
      ? {
          pressure: pressures[0],
          restingPressure: pressures[1],
          slidingSpeed: speedFromPv(material, pv, ATLANTA_PV_PRESSURE),
          tabledPressure: (speed) => (material === "CuSn12" && speed <= ATLANTA_TABLE_SPEED ? pressures[0] : 0),
        }
      : undefined;
  },
};

const PTS_BEARING_SHARE: Share = 0.7;
const PTS_PRESSURE: Megapascals = 10;

const PTS: Rule = {
  maker: "PTS",
  source: message("nutRule.pts"),
  flankFactor: 1.07,
  dutyCycle: 1,
  area({ thread, length, printedArea }) {
    if (printedArea === undefined)
      return length === undefined
        ? undefined
        : flankArea(thread, length, PTS_BEARING_SHARE, message("surfacePressure.shareBears"));
    return {
      value: printedArea,
      step: () => message("surfacePressure.printedArea", { area: quantity(printedArea, "mm²") }),
    };
  },
  limits(material) {
    const pv = findPvLimit(material);
    return pv
      ? { pressure: PTS_PRESSURE, restingPressure: PTS_PRESSURE, slidingSpeed: speedFromPv(material, pv, PTS_PRESSURE) }
      : undefined;
  },
};

function endOfTable(material: NutMaterial): Derived {
  return {
    value: highestSlidingSpeed(material),
    step: () => message("slidingSpeed.endOfTable", { material: term(material) }),
  };
}

const KAMMERER: Rule = {
  maker: "Kammerer",
  source: message("nutRule.kammerer"),
  flankFactor: 1,
  dutyCycle: 1,
  area: ({ thread, length }) => (length === undefined ? undefined : flankArea(thread, length, 1)),
  limits: (material) => ({
    pressure: (speed) => permissiblePressure(material, speed),
    tabledPressure: (speed) => (speed <= highestSlidingSpeed(material) ? permissiblePressure(material, speed) : 0),
    restingPressure: permissiblePressure(material, 0),
    slidingSpeed: endOfTable(material),
  }),
};

/** At which THK prints a nut's permissible thrust, pp. B-786 to B-789. */
const THK_PRESSURE: Megapascals = 9.8;

/** THK's own limits of speed and p·v are not in our tables. The borrowed ones leave its nuts open at best. */
const THK: Rule = {
  maker: "THK",
  source: message("nutRule.thk"),
  flankFactor: 1,
  dutyCycle: 1,
  area: PTS.area,
  limits: (material) =>
    material === "zinc alloy"
      ? { pressure: THK_PRESSURE, restingPressure: THK_PRESSURE, slidingSpeed: endOfTable(ratedAs(material)) }
      : undefined,
};

export const RULES: readonly Rule[] = [ATLANTA, PTS, KAMMERER, THK];
