import { HostError } from "./requests";

/** Undo groups, after Microsoft's page on undo capabilities. */
export class UndoModel {
  /** The methods and properties that this build of Excel refuses inside a group */
  unsupported: string[] = [];
  /** How many groups Undo can take back, each as one step */
  steps = 0;
  private open?: { whole: boolean };

  async group(run) {
    const group = (this.open = { whole: true });
    try {
      const result = await run();
      if (group.whole) this.steps++;
      return result;
    } finally {
      this.open = undefined;
    }
  }

  admit(name) {
    if (this.open && this.unsupported.includes(name)) throw new HostError("UndoNotSupported", "It cannot be undone.");
  }

  /** What reading merges does on the desktop (OfficeDev/office-js, issue 5918). */
  drop() {
    this.steps = 0;
    if (this.open) this.open.whole = false;
  }
}
