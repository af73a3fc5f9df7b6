import type { Text } from "../../src/messages/message";
import { write, type Style } from "../../src/messages/write";
import type { Block, DropDown, PrintSetup, Template } from "../template";

/** In pixels. All tables share columns A to I, which fit beside the pane on a screen 1366 wide. */
export const COLUMN_WIDTHS = [142, 160, 66, 80, 76, 76, 82, 186, 86];

const LINE = 20;
const GAP = 6;
/** In millimetres. */
const MARGIN = 12;
/** Upright A4 inside its margins, less a twentieth: printers round row heights and the scale. */
const PAGE_PROPORTION = (0.95 * (297 - 2 * MARGIN)) / (210 - 2 * MARGIN);

/** A design sheet in the making, filled from the top down. */
export class Layout {
  readonly blocks: Block[] = [];
  readonly dropDowns: DropDown[] = [];
  readonly names: Record<string, string> = {};
  readonly verdicts: string[] = [];
  readonly pageStarts: number[] = [];
  readonly rowGroups: NonNullable<Template["rowGroups"]> = [];
  lastRow = 0;
  private readonly sections = [{ row: 1, height: 0 }];

  constructor(
    private readonly lastColumn = "I",
    readonly style: Style = {},
  ) {}

  /** In the sheet's language and units. */
  write(text: Text): string {
    return write(text, this.style);
  }

  /** The same as a string in a formula. */
  quote(text: Text): string {
    return `"${this.write(text).replaceAll('"', '""')}"`;
  }

  /** Takes the next rows and returns the number of the first. */
  take(count = 1, height = LINE): number {
    const first = this.lastRow + 1;
    this.lastRow += count;
    this.sections[this.sections.length - 1].height += count * height;
    this.add({ at: `A${first}:A${this.lastRow}`, height });
    return first;
  }

  add(...blocks: Block[]): void {
    this.blocks.push(...blocks);
  }

  /** Starts a section and returns the row of its heading. */
  heading(text: Text): number {
    this.sections.push({ row: this.lastRow + 1, height: 0 });
    this.take(1, GAP);
    const row = this.take();
    this.add({ at: `A${row}:${this.lastColumn}${row}`, values: [[this.write(text)]], style: "heading", merge: true });
    return row;
  }

  /** A labelled cell for text across columns B to F, with a hint or its formula beside it. Returns the cell. */
  textInput(label: Text, value: string | undefined, hint: Text | ((cell: string) => string), height: number): string {
    const row = this.take(1, height);
    const note = typeof hint === "function" ? { formula: hint(`B${row}`) } : { values: [[this.write(hint)]] };
    this.add(
      { at: `A${row}`, values: [[this.write(label)]], style: "label" },
      { at: `B${row}:F${row}`, values: [[value ?? null]], style: "input", numberFormat: "@", merge: true },
      { at: `G${row}:I${row}`, ...note, style: "note", merge: true },
    );
    return `B${row}`;
  }

  note(text: Text): void {
    const row = this.take();
    this.add({ at: `A${row}:${this.lastColumn}${row}`, values: [[this.write(text)]], style: "note", merge: true });
  }

  /**
   * The rows that start upright pages, with every group expanded. A page starts with a section, since a break inside
   * one could leave a page with nothing but the room kept for a longer table.
   */
  pagesBySection(columnWidths: number[]): number[] {
    const pageHeight = PAGE_PROPORTION * columnWidths.reduce((sum, width) => sum + width);
    const starts: number[] = [];
    let filled = 0;
    for (const { row, height } of this.sections) {
      if (filled + height > pageHeight) {
        starts.push(row);
        filled = 0;
      }
      filled += height;
    }
    return starts;
  }

  /** All that was laid out, printed as a whole. */
  finish(
    orientation: PrintSetup["orientation"],
    margin = MARGIN,
  ): Required<Pick<Template, "blocks" | "dropDowns" | "names" | "verdicts" | "rowGroups" | "print">> {
    const { blocks, dropDowns, names, verdicts, rowGroups, pageStarts } = this;
    const print = { area: `A1:${this.lastColumn}${this.lastRow}`, orientation, margin, pageStarts };
    return { blocks, dropDowns, names, verdicts, rowGroups, print };
  }
}
