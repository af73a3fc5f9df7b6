import type { Range } from "../../functions/cells/cell";
import { message, type Text } from "../../src/messages/message";
import { Layout } from "../design/layout";
import type { Template } from "../template";
import { headIn, wordIn, type Variant } from "../variant";

/** A call of a check, with the values of its arguments. */
export interface Source {
  name: string;
  place: { sheet: string };
  args: (Range | null)[];
}

/** As a template it is the blank form. */
export interface EnquiryForm extends Template {
  /** The names of the checks that it can be filled from */
  calls: RegExp;
  /** Throws an InputError where the design cannot fill it. */
  filledFrom(source: Source): Template;
}

export type Answer = string | number | undefined;

/** Without a unit the answer is text; a list in its place offers choices. */
export type Question = [label: string, unit?: string | string[], answer?: Answer];

export const YES_NO = ["yes", "no"];

const LEAST_PHASE_ROWS = 6;
const MOST_PHASE_ROWS = 50;

/** Five digits are more than any load is known to. */
function entryOf(answer: Answer): string | number | null {
  return typeof answer === "number" ? Number(answer.toPrecision(5)) : (answer ?? null);
}

/** A form in the making, filled from the top down. */
export class Form {
  private readonly layout: Layout;

  constructor(
    private readonly about: Pick<Template, "id" | "title" | "description" | "sheetName">,
    language: Variant["language"],
    source?: Source,
  ) {
    this.layout = new Layout("F", { language });
    const row = this.layout.take(1, 32);
    this.layout.add({ at: `A${row}:F${row}`, values: [[this.layout.write(about.title)]], style: "title", merge: true });
    this.note(message("enquirySheet.howTo"));
    if (source) this.note(message("enquirySheet.filledFrom", { sheet: source.place.sheet }));
  }

  private word(english: string): string {
    return wordIn(english, this.layout.style);
  }

  note(text: Text): void {
    this.layout.note(text);
  }

  section(heading: string, questions: Question[]): void {
    this.layout.heading(this.word(heading));
    for (const [label, unit, answer] of questions) {
      const row = this.layout.take();
      const isFigure = typeof unit === "string";
      this.layout.add(
        { at: `A${row}`, values: [[this.word(label)]], style: "label" },
        {
          at: `B${row}:${isFigure ? "C" : "F"}${row}`,
          values: [[entryOf(Array.isArray(unit) && typeof answer === "string" ? this.word(answer) : answer)]],
          style: "input",
          align: "left",
          merge: true,
          // As text, or a telephone number would lose its first 0.
          ...(!isFigure && { numberFormat: "@" }),
        },
      );
      if (isFigure && unit)
        this.layout.add({ at: `D${row}:F${row}`, values: [[this.word(unit)]], style: "unit", merge: true });
      if (Array.isArray(unit))
        this.layout.dropDowns.push({ at: `B${row}`, choices: unit.map((choice) => this.word(choice)), open: true });
    }
  }

  /** `columns` are the five after that of the phases' numbers. */
  spectrum(heading: string, columns: string[], phases: Answer[][] = []): void {
    this.layout.heading(this.word(heading));
    const fits = phases.length <= MOST_PHASE_ROWS;
    this.note(
      fits ? message("enquirySheet.forces") : message("enquirySheet.tooMany", { count: String(phases.length) }),
    );
    const values = fits ? phases.map((phase, index) => [index + 1, ...phase].map(entryOf)) : [];
    const header = this.layout.take(1, 34);
    const first = this.layout.take(Math.max(values.length, LEAST_PHASE_ROWS));
    this.layout.add(
      {
        at: `A${header}:F${header}`,
        values: [["Phase", ...columns].map((head) => headIn(head, this.layout.style))],
        style: "columns",
        align: "center",
      },
      {
        at: `A${first}:F${this.layout.lastRow}`,
        ...(values.length > 0 && { values }),
        style: "input",
        align: "center",
      },
    );
  }

  finish(): Template {
    const { blocks, dropDowns, print } = this.layout.finish("portrait", 15);
    return {
      ...this.about,
      columnWidths: [330, 96, 96, 96, 96, 96],
      blocks,
      firstInput: blocks.find(({ style }) => style === "input")!.at.split(":")[0],
      dropDowns,
      print,
    };
  }
}

export const SENDER: Question[] = [
  ["Company"],
  ["Address"],
  ["Contact"],
  ["Department"],
  ["Telephone"],
  ["Fax"],
  ["Email"],
];
