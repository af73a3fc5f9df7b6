import { isUnit } from "./units";

export interface Heading {
  name: string;
  unit?: string;
}

/** A power of ten may stand before, inside or after the unit's brackets, or in brackets of its own. */
const POWER = String.raw`(10(?:\^[+−-]?\d\d?|[−-]\d\d?|⁻?[⁰¹²³⁴-⁹]+))`;
const SCALE = new RegExp(String.raw`\([x×*]? ?${POWER}\)|\[[x×*]? ?${POWER}\]|(?:×|\*|\bx) ?${POWER}`, "i");

/** The ways to read a heading, best first: "Force [kN]", "Force (kN)", "Force in kN", "F/kN", "Force_kN" or "Force kN". */
export function readingsOf(heading: string): Heading[] {
  const text = heading.replace(/\s+/g, " ").replace(/ ?:$/, "").trim();
  const scale = SCALE.exec(text);
  if (scale) {
    const rest = readingsOf(
      `${text.slice(0, scale.index)} ${text.slice(scale.index + scale[0].length)}`.replace(
        /([[(]) +| +(?=[\])])/g,
        "$1",
      ),
    );
    const scaled = rest.flatMap(({ name, unit }) =>
      unit ? [{ name, unit: `×${scale[1] ?? scale[2] ?? scale[3]} ${unit}` }] : [],
    );
    if (scaled.length > 0 && isUnit(scaled[0].unit)) return scaled;
  }
  const bracketed = /^(.*?) ?(?:\[([^[\]]*)\]|\(([^()]*)\))$/.exec(text);
  if (bracketed) {
    const inside = (bracketed[2] ?? bracketed[3]).trim();
    // The "in" of "(in kN)" is a word, and that of "(in lb)" an inch.
    const unit =
      /^in (?![/ ]|per |s|min)/i.test(inside) && isUnit(inside.slice(3)) && !/^in (?:lb|oz|pound|ounce)/i.test(inside)
        ? inside.slice(3)
        : inside;
    return [{ name: bracketed[1], unit: /^[-–1]?$/.test(unit) ? undefined : unit }];
  }
  const readings: Heading[] = [];
  for (const gap of text.matchAll(/ in | ?[/,_] ?| |(?=%)/gi)) {
    const unit = text.slice(gap.index + gap[0].length);
    if (gap.index > 0 && isUnit(unit)) readings.push({ name: text.slice(0, gap.index), unit });
  }
  // A heading with a known unit at its end must not lose that unit to a spelling that ignores punctuation.
  return [...readings, { name: text }];
}
