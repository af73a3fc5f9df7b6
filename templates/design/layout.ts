import type { Block, DropDown, PrintSetup, Template } from "../template";

/** In pixels. All tables share columns A to I; the wide H takes Working and Notes. */
export const COLUMN_WIDTHS = [122, 124, 84, 84, 74, 80, 90, 440, 130];

const LINE = 20;
const GAP = 10;

/** A design sheet in the making, filled from the top down. */
export class Layout {
  readonly blocks: Block[] = [];
  readonly dropDowns: DropDown[] = [];
  readonly names: Record<string, string> = {};
  readonly verdicts: string[] = [];
  readonly pageStarts: number[] = [];
  lastRow = 0;

  constructor(private readonly lastColumn = "I") {}

  /** Takes the next rows and returns the number of the first. */
  take(count = 1, height = LINE): number {
    const first = this.lastRow + 1;
    this.lastRow += count;
    this.add({ at: `A${first}:A${this.lastRow}`, height });
    return first;
  }

  add(...blocks: Block[]): void {
    this.blocks.push(...blocks);
  }

  /** Starts a section and returns the row of its heading. */
  heading(text: string): number {
    this.take(1, GAP);
    const row = this.take(1, 22);
    this.add({ at: `A${row}:${this.lastColumn}${row}`, values: [[text]], style: "heading", merge: true });
    return row;
  }

  /** A labelled cell for text across columns B to F, with a hint or its formula beside it. Returns the cell. */
  textInput(
    label: string,
    value: string | undefined,
    hint: string | ((cell: string) => string),
    height: number,
  ): string {
    const row = this.take(1, height);
    const note = typeof hint === "string" ? { values: [[hint]] } : { formula: hint(`B${row}`) };
    this.add(
      { at: `A${row}`, values: [[label]], style: "label" },
      { at: `B${row}:F${row}`, values: [[value ?? null]], style: "input", numberFormat: "@", merge: true },
      { at: `G${row}:I${row}`, ...note, style: "note", merge: true },
    );
    return `B${row}`;
  }

  note(text: string): void {
    const row = this.take();
    this.add({ at: `A${row}:${this.lastColumn}${row}`, values: [[text]], style: "note", merge: true });
  }

  /** All that was laid out, printed as a whole. */
  finish(
    orientation: PrintSetup["orientation"],
    margin = 12,
  ): Required<Pick<Template, "blocks" | "dropDowns" | "names" | "verdicts" | "print">> {
    const { blocks, dropDowns, names, verdicts, pageStarts } = this;
    const print = { area: `A1:${this.lastColumn}${this.lastRow}`, orientation, margin, pageStarts };
    return { blocks, dropDowns, names, verdicts, print };
  }
}
