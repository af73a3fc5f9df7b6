import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import type { FUniver } from "@univerjs/presets";
import { createRoot } from "react-dom/client";
import { Pane } from "../../taskpane/Pane";
import type { Workbook } from "../../taskpane/workbook";
import { ballScrewLifeExample } from "../../templates/ball-screw-life";
import { createGrid } from "./grid";
import { MessageBar } from "./MessageBar";
import { warnBeforeLeaving } from "./unsaved";
import "./workbench.css";
import { univerWorkbook } from "./workbook";

declare global {
  interface Window {
    /** Univer's facade, for tests and the browser's console. It is set once the example is open. */
    univerAPI: FUniver;
    /** The workbook as the pane sees it, likewise. */
    paneWorkbook: Workbook;
  }
}

async function start(): Promise<void> {
  const grid = await createGrid("grid", ballScrewLifeExample);
  const { univerAPI, messages } = grid;
  const workbook = univerWorkbook(grid);
  warnBeforeLeaving(univerAPI);
  createRoot(document.getElementById("pane")!).render(<Pane workbook={workbook} locale={navigator.language} />);
  createRoot(document.getElementById("message")!).render(<MessageBar univerAPI={univerAPI} messages={messages} />);
  window.paneWorkbook = workbook;
  window.univerAPI = univerAPI;
}

void start();
