import type { Part } from "../catalog/part";
import { numberIn } from "../catalog/table";
import { atLeast, lacks, type Check, type Subject } from "../design/check";
import type { BallDesign } from "../design/design";
import type { Duty } from "../design/duty";
import { phrase, type Phrase } from "../design/text";
import { axialStiffness, seriesStiffness } from "../shaft/axial";
import type { Newtons, NewtonsPerMicrometre } from "../units";
import { KAMMERER_UNLOADED_TURNS, nutStiffness } from "./nut-stiffness";
import { printedPreloadShare, type BallOffer } from "./offer";
import { raceway } from "./raceway";

const source = phrase(
  "Screw, nut and bearing in series, as Kammerer",
  "Spindel, Mutter und Lager in Reihe, nach Kammerer",
);
const STIFFNESS: Subject = { name: ["Stiffness", "Steifigkeit"], unit: "N/µm", source };
const DEFLECTION: Subject = { name: ["Deflection", "Einfederung"], unit: "µm", source };

interface Spring {
  stiffness: NewtonsPerMicrometre;
  working: Phrase;
}

/** The printed stiffness, scaled to the actual preload by its cube root; else the one from geometry. */
function nutSpring({ part, rating, lead, shaft }: BallOffer, preload: Newtons): Spring | undefined {
  const [printed, share] = [numberIn(part, "Stiffness"), printedPreloadShare(part)];
  if (printed && !(share && rating)) return { stiffness: printed, working: ({ math }) => math`${printed}` };
  if (preload === 0) return undefined;
  if (printed && share && rating) {
    const stiffness = printed * Math.cbrt(preload / (share * rating));
    return { stiffness, working: ({ math }) => math`${printed}·∛(${preload}/${share * rating}) = ${stiffness}` };
  }
  const [ball, turns, outside, toleranceClass = 5] = ["Ball diameter", "Turns", "Nut diameter", "Class"].map((name) =>
    numberIn(part, name),
  );
  if (!shaft || !ball || !turns || !outside || toleranceClass > 5) return undefined;
  const track = raceway(shaft.rootDiameter + ball, lead, ball, turns);
  const stiffness = nutStiffness(track, outside, preload, toleranceClass, "nut", KAMMERER_UNLOADED_TURNS);
  return { stiffness, working: ({ math, say }) => math`${stiffness} (${say("from geometry", "aus der Geometrie")})` };
}

/**
 * The axis's stiffness at the nut's worst position, and its deflection. Unless the design asks for a stiffness they
 * only inform, and appear only where every spring is known.
 */
export function stiffnessRows(
  offer: BallOffer,
  preload: Newtons,
  bearing: Part | undefined,
  design: BallDesign,
  { peak }: Duty,
): Check[] {
  const { length, mounting, stiffness: wanted } = design;
  const root = offer.shaft?.rootDiameter;
  if (!length || !mounting || !root)
    return wanted ? [lacks(STIFFNESS, !length ? "length" : !mounting ? "mounting" : "Root diameter")] : [];
  const screw = axialStiffness(root, length, mounting);
  const nut = nutSpring(offer, preload);
  const oneBearing = design.bearingStiffness ?? (bearing && numberIn(bearing, "Stiffness"));
  const ends = mounting === "fixed-fixed" ? 2 : 1;
  const springs = [screw, nut?.stiffness, oneBearing && ends * oneBearing].filter((spring) => spring !== undefined);
  const stiffness = seriesStiffness(springs);
  const working: Phrase = (text) => {
    const { math, say } = text;
    return (
      math`${say("Screw", "Spindel")}: ${ends ** 2}·π·${root}²/4·210 / ${length} = ${screw}; ` +
      math`${say("nut", "Mutter")}: ${nut?.working(text) ?? "?"}; ${say("bearing", "Lager")}: ${oneBearing ? math`${ends}·${oneBearing}` : "?"}; ` +
      math`1 / Σ(1/R) = ${stiffness}. ${say("Without housing and backlash.", "Ohne Gehäuse und Spiel.")}`
    );
  };
  if (springs.length < 3) {
    if (!wanted) return [];
    // A missing spring can only soften the axis, so the known ones may already fail it.
    if (stiffness < wanted) return [atLeast(STIFFNESS, stiffness, wanted, working)];
    const open = lacks(STIFFNESS, nut ? "bearing stiffness" : preload > 0 ? "the nut's Stiffness" : "preload");
    return [{ ...open, limit: wanted, working: (text) => `${open.working(text)} ${working(text)}` }];
  }
  return [
    wanted ? atLeast(STIFFNESS, stiffness, wanted, working) : { subject: STIFFNESS, value: stiffness, working },
    {
      subject: DEFLECTION,
      value: peak / stiffness,
      working: ({ math }) => math`F_max / R = ${peak} / ${stiffness} = ${peak / stiffness}.`,
    },
  ];
}
