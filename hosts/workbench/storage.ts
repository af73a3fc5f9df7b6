import type { IWorkbookData } from "@univerjs/core";
import { createStore, get, set, type UseStore } from "idb-keyval";
import type { Text } from "../../src/messages/message";

/** The file that a workbook was opened from. */
export interface Origin {
  bytes: Uint8Array;
  /** The workbook as it stood in the grid before any edit. */
  opened: IWorkbookData;
  /** What the file holds that the grid does not. */
  losses: Text[];
  /** The addresses of the formulas that stand in the grid as their last values. */
  foreign: string[];
}

/** All that a reload must bring back. */
export interface Work {
  fileName: string;
  unsaved: boolean;
  snapshot: IWorkbookData;
  origin?: Origin;
}

let store: UseStore | undefined;

/** Opened on first use, since a browser that forbids storage throws at once. */
function workStore(): UseStore {
  return (store ??= createStore("spindlesheet", "work"));
}

export async function storedWork(): Promise<Work | undefined> {
  return get<Work>("latest", workStore());
}

export async function storeWork(work: Work): Promise<void> {
  await set("latest", work, workStore());
}

/** Calls `listener` when another tab has stored its work over this one's. The result announces this tab's turn. */
export function shareStorage(listener: () => void): () => void {
  const channel = new BroadcastChannel("spindlesheet-work");
  channel.addEventListener("message", listener);
  return () => channel.postMessage("stored");
}
