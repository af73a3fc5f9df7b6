import type { Block, DropDown } from "../template";

/** In pixels. All tables share columns A to H; the wide ones at the right take Working, Source and Notes. */
export const COLUMN_WIDTHS = [126, 126, 80, 86, 76, 84, 290, 180];

export const LINE = 20;
const GAP = 10;

/** A design sheet in the making, filled from the top down. */
export class Layout {
  readonly blocks: Block[] = [];
  readonly dropDowns: DropDown[] = [];
  readonly names: Record<string, string> = {};
  readonly verdicts: string[] = [];
  lastRow = 0;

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
    this.add({ at: `A${row}:H${row}`, values: [[text]], style: "heading", merge: true });
    return row;
  }

  note(text: string): void {
    const row = this.take();
    this.add({ at: `A${row}:H${row}`, values: [[text]], style: "note", merge: true });
  }
}
