import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import type { FUniver } from "@univerjs/presets";
import { createRoot } from "react-dom/client";
import { Pane } from "../../taskpane/Pane";
import type { Workbook } from "../../workbook/workbook";
import { Desk } from "./desk";
import { FileBar } from "./FileBar";
import { createGrid } from "./grid";
import { MessageBar } from "./MessageBar";
import "./workbench.css";
import { univerWorkbook } from "./workbook";

declare global {
  interface Window {
    /** Univer's facade, for tests and the browser's console. It is set once a workbook is open. */
    univerAPI: FUniver;
    /** The workbook as the pane sees it, likewise. */
    paneWorkbook: Workbook;
  }
}

async function start(): Promise<void> {
  const grid = createGrid("grid");
  const desk = new Desk(grid);
  await desk.resume();
  const { univerAPI, messages } = grid;
  const workbook = univerWorkbook(grid);
  createRoot(document.getElementById("files")!).render(<FileBar desk={desk} />);
  createRoot(document.getElementById("pane")!).render(<Pane workbook={workbook} locale={navigator.language} />);
  createRoot(document.getElementById("message")!).render(<MessageBar univerAPI={univerAPI} messages={messages} />);
  window.paneWorkbook = workbook;
  window.univerAPI = univerAPI;
}

void start();
