import { CommandType, type IWorkbookData, ObjectMatrix } from "@univerjs/core";
import type { FWorkbook } from "@univerjs/preset-sheets-core";
import { joined, message, sentences, type Text } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { download } from "../../taskpane/download";
import { firstLanguage } from "../../taskpane/LanguageSwitch";
import { PaneError } from "../../workbook/workbook";
import { valuesCopy } from "../xlsx/values-copy";
import { doubtsOf } from "./doubts";
import { type Grid, showWorkbook } from "./grid";
import { readFile, showExample, showFile } from "./opening";
import { fileToSave } from "./saving";
import { type Origin, shareStorage, storedWork, storeWork } from "./storage";

export interface Status {
  fileName: string;
  /** It has changes that are in no file. */
  unsaved: boolean;
  /** The browser's storage holds its latest state. */
  kept: boolean;
  storageFault?: Text;
  foreign: string[];
}

const EXAMPLE_NAME = "Spindlesheet.xlsx";
/** In milliseconds. One paste or one inserted sheet is many mutations. */
const PAUSE = 250;
const edit = /^(sheet|data-validation)\.mutation\.(?!.*auto-height)|^formula\.mutation\.(set|remove)-defined-name$/;

/** The one workbook that is being worked on: where it came from, and whether it is safe. */
export class OpenWorkbook {
  private current: Status = { fileName: EXAMPLE_NAME, unsaved: false, kept: false, foreign: [] };
  private origin?: Origin;
  private replacing = true;
  private changes = 0;
  private timer?: number;
  private readonly listeners = new Set<() => void>();
  private readonly announce = shareStorage(() => {
    if (this.current.unsaved) this.notKept(message("storage.otherTab"));
  });

  constructor(private readonly grid: Grid) {
    const { univerAPI } = grid;
    univerAPI.addEvent(univerAPI.Event.CommandExecuted, ({ id, type, options }) => {
      // Results of formulas are local mutations.
      if (!this.replacing && type === CommandType.MUTATION && !options?.onlyLocal && edit.test(id)) this.changed();
    });
    window.addEventListener("beforeunload", (event) => {
      if ((this.current.unsaved && !this.current.kept) || this.workbook()?.isCellEditing()) event.preventDefault();
    });
  }

  readonly status = (): Status => this.current;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Brings back the stored work, or shows the example. */
  async resume(): Promise<void> {
    try {
      const work = await storedWork();
      if (work) await showWorkbook(this.grid, withoutResults(work.snapshot));
      else await showExample(this.grid);
      this.origin = work?.origin;
      if (work) this.update({ fileName: work.fileName, unsaved: work.unsaved, kept: true, foreign: this.foreign() });
    } catch (error) {
      await showExample(this.grid);
      this.notKept(message("storage.unreadable", { cause: String(error) }));
    }
    this.replacing = false;
  }

  async open(file: File, mayReplace: () => Promise<boolean>): Promise<void> {
    const read = await readFile(file);
    await this.replace(file.name, mayReplace, () => showFile(this.grid, read));
  }

  async startOver(mayReplace: () => Promise<boolean>): Promise<void> {
    await this.replace(EXAMPLE_NAME, mayReplace, () => showExample(this.grid).then(() => undefined));
  }

  async save(mayLose: (losses: Text[]) => Promise<boolean>): Promise<void> {
    await this.finishEntry();
    const changes = this.changes;
    const { bytes, name, losses } = await fileToSave(this.grid, this.current.fileName, this.origin);
    if (losses.length > 0 && !(await mayLose(losses))) return;
    download(bytes, name);
    this.update({ unsaved: changes !== this.changes });
    await this.keep();
  }

  /** Downloads a copy with values. The work counts as unsaved still, because the copy lacks its formulas. */
  async saveValues(): Promise<Text> {
    await this.finishEntry();
    const { bytes, name, losses } = await fileToSave(this.grid, this.current.fileName, this.origin);
    const [marked] = doubtsOf(this.grid, this.workbook()!).cells.values();
    if (marked) throw new PaneError(sentences(message("handover.copyNotProven"), marked.toNativeArray()[0]));
    const language = firstLanguage(navigator.language);
    const ending = /\.xl\w+$/i.exec(name)?.[0] ?? "";
    const copy = write(message("handover.copyName", { name: name.replace(/\.xl\w+$/i, ""), ending }), { language });
    download(valuesCopy(bytes), copy);
    const lacks = losses.length > 0 && message("handover.copyLacks", { losses: joined(losses, "; ") });
    return sentences(message("handover.fileCopied", { name: copy }), lacks);
  }

  private async replace(
    fileName: string,
    mayReplace: () => Promise<boolean>,
    show: () => Promise<Origin | undefined>,
  ): Promise<void> {
    await this.finishEntry();
    if (this.current.unsaved && !(await mayReplace())) return;
    const previous = structuredClone(this.workbook()!.save());
    clearTimeout(this.timer);
    this.replacing = true;
    try {
      this.origin = await show();
      this.update({ fileName, unsaved: false, foreign: this.foreign() });
    } catch (error) {
      await showWorkbook(this.grid, withoutResults(previous));
      throw error;
    } finally {
      this.replacing = false;
      await this.keep();
    }
  }

  private changed(): void {
    this.changes++;
    this.update({ unsaved: true, kept: false });
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.keep(), PAUSE);
  }

  private async keep(): Promise<void> {
    const { fileName, unsaved } = this.current;
    const changes = this.changes;
    try {
      await storeWork({ fileName, unsaved, snapshot: this.workbook()!.save(), origin: this.origin });
      this.update({ kept: changes === this.changes, storageFault: undefined });
      this.announce();
    } catch (error) {
      this.notKept(message("storage.unwritable", { cause: String(error) }));
    }
  }

  private notKept(cause: Text): void {
    this.update({ kept: false, storageFault: sentences(cause, message("storage.saveFirst")) });
  }

  private async finishEntry(): Promise<void> {
    if (this.workbook()?.isCellEditing()) await this.workbook()?.endEditingAsync(true);
  }

  private workbook(): FWorkbook | null {
    return this.grid.univerAPI.getActiveWorkbook();
  }

  private foreign(): string[] {
    return this.origin?.foreign ?? [];
  }

  private update(change: Partial<Status>): void {
    this.current = { ...this.current, ...change };
    this.listeners.forEach((listener) => listener());
  }
}

/** A snapshot may be older than its last calculation, and an old result must never pass for a new one. */
function withoutResults(snapshot: IWorkbookData): IWorkbookData {
  for (const { cellData = {} } of Object.values(snapshot.sheets)) {
    new ObjectMatrix(cellData).forValue((_row, _column, cell) => {
      if (cell?.f || cell?.si) cell.v = undefined;
    });
  }
  return snapshot;
}
