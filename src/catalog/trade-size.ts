import { INCH_MARK, INCHES, inchesIn } from "../thread/inch-designation";
import { MOST_LEAD_PER_DIAMETER } from "../thread/metric-designation";
import { decimal, plainSpelling } from "../thread/stated";
import { MILLIMETRES_PER_INCH, type Millimetres } from "../units";

/** A screw's size as a name gives it, with no part behind it. */
export interface TradeSize {
  diameter: Millimetres;
  lead: Millimetres;
  /** "bare" is a size alone, such as 16x4, which a sliding screw may have too. "other" has words that we do not know. */
  kind: "ball" | "bare" | "other";
  /** The letters of a maker's series, such as sfu */
  series?: string;
}

/**
 * Series whose figures are diameter and lead. They are listed because others look alike and are not: NSK's W2005 is
 * 20 mm by 500 mm long, and a ZARN 2052 is a bearing.
 */
const SERIES = [
  "[sdo]f(?:n?[uih]|[aeksvym]|dr?)[rl]?|rm|sc[irn]|bsh|xsv", // TBI and its copies
  "bn[fkst]n?|bif|bl[krw]|btk|di[kr]|dkn|m[bdt][fk]|w[ght]f|sb[kn]|sd[an]|hbn|eb[abc]|ep[abc]|jpf|cnf", // THK
  "pss|fss|uss|rn[fcs][tb]l?|bss[a-z]?|fs[iuvwc][a-z]?", // NSK, Misumi, HIWIN and PMI
  "fem|fdm|fep|fsz|sem|zem|zev|kg[fmst](?:-[dn])?", // Rexroth, and the German abbreviations
].join("|");
const SERIES_NAME = new RegExp(`(?<![a-z])(?:${SERIES})(?![a-z])`);
const SERIES_CODE = new RegExp(String.raw`(?<![a-z])(?:${SERIES}|^r)[ -]?(\d{4,5}|\d{3}\.5)(?![\d.,]?\d)`);
const BALL_SCREW = /ball ?(?:screw|nut)|kugel(?:gewinde|umlauf)[a-z]*/;
const SLIDING = /p ?\d|start|gängig|trapez|lead ?screw/;

const NUMBER = String.raw`\d{1,3}(?:[.,]\d{1,2})?`;
/** HIWIN's R25-10T3-FSI: the hand, diameter and lead, then the circuits. */
const HYPHENATED = new RegExp(
  String.raw`^(?:hiwin )?(?:\d?[rl] ?|(?=[\d.-]+[abckstuv]\d))(${NUMBER})-(${NUMBER})(?:[abckstuv]\d|$|[ -])`,
);
const CROSSED = new RegExp(
  String.raw`^([a-zäöü][a-zäöü .-]*?)? ?[ø⌀]?(${NUMBER})(?: ?mm)? ?x ?(${NUMBER})(?: ?mm)?(?:$|[rl]h?(?![a-wyz])|[ x-])`,
);
const IN_INCHES = new RegExp(`^(${INCHES}) ?(${INCH_MARK})? ?x ?(${INCHES}) ?(${INCH_MARK})?$`);
/** 1605 alone, or with circuits, a class or a length after it */
const BARE_CODE = /^(\d{4})(?:-\d.*|[ -]*c\d.*)?$/;

/** ISO 3408-2's diameters and leads, with those that Asian makers add. Only these make a size of bare digits. */
const USUAL_DIAMETERS = [4, 6, 8, 10, 12, 14, 15, 16, 20, 25, 28, 32, 36, 40, 45, 50, 63, 80];
const USUAL_LEADS = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50];
/** THK's WTF 2060 is the steepest of the listed series. */
const MOST_BALL_LEAD_PER_DIAMETER = 3;
/** Without a unit, a diameter below the first is in inches, and from the second on in mm. Between, both are made. */
const [INCHES_BELOW, MILLIMETRES_FROM] = [1.8, 3];

type Figures = [diameter: number, lead: number];

/** 1605 and 082.5 begin with two digits of diameter, 01605 and 10020 with three, and 50100 with two again. */
function figuresOfCode(code: string): Figures {
  const digits = /^[01]\d{4}$/.test(code) ? 3 : 2;
  return [Number(code.slice(0, digits)), Number(code.slice(digits))];
}

function ifUsual([diameter, lead]: Figures, steepest: number): Figures | undefined {
  const isUsual = USUAL_DIAMETERS.includes(diameter) && USUAL_LEADS.includes(lead) && lead <= steepest * diameter;
  return isUsual ? [diameter, lead] : undefined;
}

function bareCode(text: string): Figures | undefined {
  const code = BARE_CODE.exec(text)?.[1];
  return code ? ifUsual(figuresOfCode(code), 2) : undefined;
}

/** 16-5. A larger second figure is more likely threads per inch. */
function barePair(text: string): Figures | undefined {
  const pair = /^(\d\d)-(\d\d?)$/.exec(text);
  return pair ? ifUsual([Number(pair[1]), Number(pair[2])], 1) : undefined;
}

function inchFigures(text: string): Figures | undefined {
  const match = IN_INCHES.exec(text);
  if (!match) return undefined;
  const [diameter, lead] = [inchesIn(match[1]), inchesIn(match[3])];
  // A second figure above 1 with no mark of its own may be threads per inch.
  const isInches = match[4] || ((match[2] || diameter < INCHES_BELOW) && lead <= 1);
  return isInches ? [diameter * MILLIMETRES_PER_INCH, lead * MILLIMETRES_PER_INCH] : undefined;
}

function sized([diameter, lead]: Figures, kind: TradeSize["kind"], series?: string): TradeSize | undefined {
  const steepest = kind === "ball" ? MOST_BALL_LEAD_PER_DIAMETER : MOST_LEAD_PER_DIAMETER;
  return diameter >= MILLIMETRES_FROM && lead > 0 && lead <= steepest * diameter
    ? { diameter, lead, kind, series }
    : undefined;
}

/** Reads 16x5, 1605, SFU1605-C7, KGT 25x10, R25-10T3-FSI or 0.631x0.200. */
export function tradeSizeOf(name: string): TradeSize | undefined {
  const plain = plainSpelling(name);
  const text = plain.replace(BALL_SCREW, "").trim();
  const series = SERIES_NAME.exec(text)?.[0];
  const code = SERIES_CODE.exec(text)?.[1];
  const hyphenated = HYPHENATED.exec(text);
  const ball = code
    ? figuresOfCode(code)
    : hyphenated
      ? ([decimal(hyphenated[1]), decimal(hyphenated[2])] as Figures)
      : (bareCode(text) ?? inchFigures(text));
  if (ball) return sized(ball, "ball", series);
  const crossed = CROSSED.exec(text);
  const figures: Figures | undefined = crossed ? [decimal(crossed[2]), decimal(crossed[3])] : barePair(text);
  if (!figures) return undefined;
  const kind = series || text !== plain ? "ball" : crossed?.[1] || SLIDING.test(text) ? "other" : "bare";
  return sized(figures, kind, series);
}
