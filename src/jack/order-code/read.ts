import { InputError } from "../../errors";
import { joined, message, oneOf, type Message } from "../../messages/message";
import { quote } from "../../wording";
import type { Jack } from "../jack";
import { buildOf } from "../motor-flanges";
import { codesOf, LAYOUTS, optionsOf, type Option } from "./options";

const patterns = new Map<string, RegExp>();

/** How much of the text's start is this spelling, in any case, spacing and punctuation. */
function matchLength(spelling: string, text: string): number {
  let pattern = patterns.get(spelling);
  if (!pattern) {
    const gap = spelling.includes("/") ? "[\\s/-]*" : "[\\s._()-]*";
    pattern = new RegExp(`^${spelling.match(/\p{L}+|\d+/gu)?.join(gap)}(?![\\p{L}\\d])`, "iu");
    patterns.set(spelling, pattern);
  }
  return pattern.exec(text)?.[0].length ?? 0;
}

function longestMatch(options: readonly Option[], text: string): { option?: Option; length: number } {
  let best: { option?: Option; length: number } = { length: 0 };
  for (const option of options) {
    const length = Math.max(...[option.code, ...(option.spellings ?? [])].map((word) => matchLength(word, text)));
    if (length > best.length) best = { option, length };
  }
  return best;
}

function unknown(jack: Jack, text: string): Message {
  const [word] = text.split(/[\s,;]/);
  const given = quote(word);
  const build = buildOf(jack);
  if (/^C\d/i.test(word)) return message("orderCode.strokeAsOption", { code: given });
  if (/^(IT|SFN)/i.test(word) && jack.model === "A") return message("orderCode.nutOnModelA", { code: given });
  const field = (
    [
      [/^SFN/i, "Nut"],
      [/^IT/i, "Class"],
      [/^Vers/i, "Input"],
      [/^(SBC|MSA)/i, "Safety nut"],
      [/^SC\b/i, "Trunnion plate"],
      [/^[UDH]\b/i, "Position"],
    ] as const
  ).find(([start]) => start.test(word))?.[1];
  const offered = field ? codesOf(jack, field).filter((code) => code !== "MSA") : [];
  if (offered.length > 0) return message("orderCode.foreignCode", { code: given, build, offered: oneOf(offered) });
  const owners = Object.entries(LAYOUTS).filter(
    ([, { gear, accessories }]) => longestMatch([...gear, ...accessories], text).option,
  );
  if (owners.length > 0)
    return message("orderCode.onlyOn", { code: given, build, others: oneOf(owners.map(([name]) => name)) });
  if (field) return message("orderCode.notOn", { code: given, build });
  const accessories = LAYOUTS[build].accessories
    .map(({ code }) => code.split(/[ -]/)[0])
    .filter((code) => code.length < 6);
  return message("orderCode.noOption", { code: given, build, accessories: joined([...new Set(accessories)]) });
}

/** Motor data are free text, from the word that holds "motor" to the end of its line. */
function motorIn(text: string, offered: readonly Option[]): Option {
  const words = text.trim().split(/\s+/);
  // An option that slipped into the free text would escape the rules. One letter may be a unit or an insulation class.
  const stray = words.find(
    (word) => word.length > 1 && offered.some(({ code }) => code.split(" ")[0] === word && !/^\d/.test(word)),
  );
  if (stray) throw new InputError(message("orderCode.optionInMotor", { code: stray }));
  return { field: "Motor", code: words.join(" "), meaning: message("orderMeaning.motor") };
}

/** On a Mod.A, a bare MSA or SC takes its side from where it stands. */
function placed(option: Option, written: string, side: "near" | "far" | undefined): string {
  if (option.code === "SC" && written.length === 2 && side === "near") return "SC (TF-Seite)";
  if (option.code !== "MSA" || side === "near") return option.code;
  if (side === "far") return "MSA Zug";
  throw new InputError(message("orderCode.safetyNutDirection"));
}

function withoutShorthands(jack: Jack, text: string): string {
  const plain = text.replace(/\.{3}/g, " ").replace(/\s*\([^\S\n]*/g, " (");
  if (jack.model === "A") return plain.replace(/\b(G\s*-\s*)?TG\b/gi, "G T");
  return plain.replace(/(?<!(?:Seite|side)\s*)\bB\b(?!\s*\d)/gi, "B2 B1");
}

/** Subscripts as digits, and every dash as a hyphen. */
export function plainText(text: string): string {
  return text
    .replace(/º/g, "°")
    .normalize("NFKC")
    .replace(/[\u2010-\u2015\u2212]/g, "-");
}

/** The options that a text names. It refuses what this jack's series lacks, and a field that is filled twice. */
export function readOptions(jack: Jack, text: string): Option[] {
  const offered = optionsOf(jack);
  const found: Option[] = [];
  const add = (option: Option): void => {
    const earlier = found.find(({ field }) => field === option.field);
    if (earlier === option) throw new InputError(message("orderCode.twice", { code: option.code }));
    if (earlier)
      throw new InputError(
        message("orderCode.sameField", { first: earlier.code, second: option.code, field: option.field }),
      );
    found.push(option);
  };
  const codes = plainText(text).replace(/\S*motor.*/gi, (motor) => {
    add(motorIn(motor, offered));
    return "";
  });

  let rest = withoutShorthands(jack, codes);
  let side: "near" | "far" | undefined = rest.includes("/") ? "near" : undefined;
  let guidesMayRepeat = false;
  while ((rest = rest.replace(/^[\s,;+()°]+/, ""))) {
    if (rest.startsWith("/")) {
      if (side === "far") throw new InputError(message("orderCode.twoSlashes"));
      side = "far";
      guidesMayRepeat = found.some(({ code }) => code === "G");
      rest = rest.slice(1);
      continue;
    }
    const { option, length } = longestMatch(offered, rest);
    if (!option || rest[length] === "-") throw new InputError(unknown(jack, rest));
    const code = placed(option, rest.slice(0, length), side);
    if (code === "G" && guidesMayRepeat) guidesMayRepeat = false;
    else add(offered.find((other) => other.code === code) ?? option);
    rest = rest.slice(length);
  }
  return found;
}
