import type { FUniver } from "@univerjs/presets";

/** The workbench keeps nothing, so the browser asks before it discards a sheet that was typed or pasted in. */
export function warnBeforeLeaving(univerAPI: FUniver): void {
  const warn = (event: BeforeUnloadEvent): void => event.preventDefault();
  const arm = (): void => window.addEventListener("beforeunload", warn);
  univerAPI.addEvent(univerAPI.Event.SheetEditEnded, arm);
  univerAPI.addEvent(univerAPI.Event.ClipboardPasted, arm);
}
