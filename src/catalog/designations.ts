import { message } from "../messages/message";
import type { Part } from "./part";
import { textIn } from "./table";
import { wordsOf } from "./words";

/** Words that say what a part is, and not which. */
const FILLER = /^(?:bosch|ball(?:screw|nut)?|screw|nut|dw|kgt|kugelgewinde\p{L}+|support|unit|(?:servo)?motor|servo)$/u;

const PROCESSES = new Map([
  ["ground", "ground"],
  ["geschliffen", "ground"],
  ["rolled", "rolled"],
  ["gerollt", "rolled"],
]);

/** What follows a ball nut in an order and leaves its figures alone: lengths, class, lead error, seals and play. */
const SCREW_OPTIONS =
  /^(?!\d)(?:-?(?:[xl]?[1-9]\d{2,3}(?!\d)(?:mm|l)?|c(?:10|[0-7])t?|0\.0\d+|rh|qz|rr|ww|zz|g[0-3t]))+$/;
/** Yaskawa's encoder, revision and shaft end, then the seal and brake. A gearmotor's code is longer. */
const MOTOR_OPTIONS = /^[67f][a-d]-?[26b]-?([1sce])$/;
/** 0601, 1605 and 16x5 hold both diameter and lead. HIWIN's 100 is a diameter alone. */
const WHOLE_SIZE = /^[4-9]\d\d$|.{4}/;

/** Words as one text. A hyphen stands only where two figures would run together. */
function runTogether(words: readonly string[]): string {
  return words.join("-").replace(/(?<!\d)-|-(?!\d)/g, "");
}

function tellingWords(text: string): string[] {
  return wordsOf(text.replace(/ball(?=\d)/i, " ")).filter((word) => !FILLER.test(word) && !PROCESSES.has(word));
}

function squeezed(text: string): string {
  return tellingWords(text).join("");
}

/** What is left of a designation without its series, and without the R of a right hand. */
function withoutSeries(designation: string, series: string): string {
  return (series ? designation.replace(series, "-") : designation).replace(/^-?(?:1?r(?=\d))?|-$/g, "");
}

/** The text after a word that starts it. HIWIN writes both 05 and 5. */
function after(text: string, word: string): string | undefined {
  const rest = text.replace(/^-?(?:0(?=\d))?/, "");
  return rest.startsWith(word) ? rest.slice(word.length) : undefined;
}

/** The part, if the text is the first of these words, or all of them, with at most the options of an order after them. */
function ordered(part: Part, words: readonly string[], text: string): Part | undefined {
  let rest: string | undefined = text;
  for (const [index, word] of words.entries()) {
    rest = after(rest, word);
    if (rest === undefined) return undefined;
    if (rest === "") return part;
    const isWhole = index === words.length - 1;
    if (part.type === "ball nut" && (isWhole || WHOLE_SIZE.test(words[0])) && SCREW_OPTIONS.test(rest)) return part;
    const option = part.type === "motor" && isWhole && MOTOR_OPTIONS.exec(rest)?.[1];
    if (option) return option === "1" ? part : { ...part, notes: [...part.notes, message("lookup.motorOptions")] };
  }
  return undefined;
}

/** One maker's parts of one family. */
interface Series {
  maker: string;
  /** The family, then its first letters where those are a name too, as FEM is of FEM-E-S */
  names: string[];
  parts: Part[];
}

/**
 * Finds parts by their maker's designation, with or without spaces and hyphens. No figure may be skipped, or R32-5-FSC
 * would be R32-10K5-FSC. The text must name the series or the maker, so a bare size fits nothing.
 */
export class DesignationIndex {
  private readonly series: Series[];
  private readonly makers: string[];
  private readonly spellings = new Map<Part, string[][]>();
  private codes?: Map<string, Part[]>;

  constructor(private readonly parts: readonly Part[]) {
    const series = new Map<string, Series>();
    for (const part of parts) {
      const [maker, family] = [textIn(part, "Maker") ?? "", textIn(part, "Family") ?? ""];
      const key = `${maker} ${family}`;
      const found = series.get(key) ?? {
        // An SFU nut has no maker before its designation.
        maker:
          part.id.startsWith(`${maker.split(" ").at(-1)} `) || part.id.startsWith(`${maker} `) ? squeezed(maker) : "",
        names: [...new Set([family, family.split("-")[0]].map(squeezed))].filter(Boolean),
        parts: [],
      };
      found.parts.push(part);
      series.set(key, found);
    }
    this.series = [...series.values()];
    this.makers = [...new Set(this.series.map(({ maker }) => maker))].filter(Boolean);
  }

  matches(text: string): Part[] {
    const { maker, designation, possible } = this.read(text);
    const fitting = possible.flatMap((series) => {
      const name = series.names.find((name) => designation.includes(name));
      if (!name && !maker) return [];
      const rest = withoutSeries(designation, name ?? "");
      if (rest === "") return series.parts;
      return series.parts.flatMap(
        (part) =>
          this.spellingsOf(part, series)
            .map((words) => ordered(part, words, rest))
            .find(Boolean) ?? [],
      );
    });
    const processes = wordsOf(text).flatMap((word) => PROCESSES.get(word) ?? []);
    const found = fitting.length > 0 ? fitting : this.coded(designation, possible);
    return found.filter((part) => processes.every((process) => process === textIn(part, "Process")));
  }

  /** The parts of the maker that a text names, else of its series. Only these may be suggested for it. */
  kin(text: string): Part[] {
    const { maker, designation, possible } = this.read(text);
    const letters = /^[rl\d]?[\d-]/.test(designation) ? wordsOf(text) : [];
    const isNamed = (name: string): boolean =>
      letters.includes(name) ||
      (designation.startsWith(name) && (/\d/.test(name) || /^(?:[rl]?\d|$)/.test(designation.slice(name.length))));
    const named = possible.filter(
      // Any seller's name may stand before a series that has no one maker.
      (series) => series.names.some((name) => isNamed(name) || (!series.maker && designation.includes(name))),
    );
    return (maker && named.length === 0 ? possible : named).flatMap(({ parts }) => parts);
  }

  private read(text: string): { maker?: string; designation: string; possible: Series[] } {
    const whole = runTogether(tellingWords(text));
    const maker = this.makers.find((maker) => whole.startsWith(maker) || whole.endsWith(maker));
    if (!maker) return { designation: whole, possible: this.series };
    const possible = this.series.filter((series) => series.maker === maker);
    return { maker, designation: whole.replace(maker, ""), possible };
  }

  /** The figures and single letters of the designation without leading zeros, and the size. */
  private spellingsOf(part: Part, { maker, names }: Series): string[][] {
    let spellings = this.spellings.get(part);
    if (!spellings) {
      const designation = withoutSeries(runTogether(tellingWords(part.id)).replace(maker, ""), names[0]);
      const size = runTogether(wordsOf(textIn(part, "Size") ?? ""));
      spellings = [designation.match(/(?!0\d)[\d.]+(?:x[\d.]+)?|\p{L}/gu) ?? [], size.includes("x") ? [size] : []];
      this.spellings.set(part, spellings);
    }
    return spellings;
  }

  /** The parts with this order code or other name. */
  private coded(designation: string, possible: readonly Series[]): Part[] {
    if (!this.codes) {
      this.codes = new Map();
      for (const part of this.parts) {
        const names = [textIn(part, "Order code") ?? [], part.aliases ?? []].flat();
        for (const code of new Set(names.map((name) => this.read(name).designation.replaceAll("-", ""))))
          this.codes.set(code, [...(this.codes.get(code) ?? []), part]);
      }
    }
    const coded = this.codes.get(designation.replaceAll("-", "")) ?? [];
    return coded.filter((part) => possible.some(({ parts }) => parts.includes(part)));
  }
}
