import { figure } from "../wording";

export type Language = "en" | "de";
export type Bilingual = readonly [english: string, german: string];

/** Writes a check's working in one language. */
export interface Text {
  say(english: string, german: string): string;
  /** A template tag that writes the numbers in it as figures of this language. */
  math(strings: TemplateStringsArray, ...values: (number | string)[]): string;
  /** A sentence naming the defaults that were taken. Entries that are false were given, and drop out. */
  assumed(...defaults: (string | false)[]): string;
}

/** Text is written only when a table shows it, so a selection over hundreds of parts pays for none. */
export type Phrase = (text: Text) => string;

export function writerFor(language: Language = "en"): Text {
  const say = (english: string, german: string): string => (language === "de" ? german : english);
  const write = (value: number | string): string =>
    typeof value === "string" ? value : figure(value).replace(".", say(".", ","));
  return {
    say,
    math: (strings, ...values) => strings.reduce((line, part, index) => line + write(values[index - 1]) + part),
    assumed: (...defaults) => {
      const taken = defaults.filter(Boolean);
      return taken.length > 0 ? ` ${say("Assumed", "Angenommen")}: ${taken.join("; ")}.` : "";
    },
  };
}

export function phrase(english: string, german: string): Phrase {
  return ({ say }) => say(english, german);
}
