import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import "@univerjs/preset-sheets-core/lib/index.css";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import "@univerjs/preset-sheets-drawing/lib/index.css";
import type { FUniver } from "@univerjs/presets";
import { createRoot } from "react-dom/client";
import { setDisplayLanguage } from "../../functions/display-language";
import type { Language } from "../../src/messages/catalogs";
import { message } from "../../src/messages/message";
import { write } from "../../src/messages/write";
import { LanguageContext } from "../../taskpane/language";
import { firstLanguage } from "../../taskpane/LanguageSwitch";
import { Pane } from "../../taskpane/Pane";
import type { Workbook } from "../../workbook/workbook";
import { FileBar } from "./FileBar";
import { createGrid } from "./grid";
import { Marks } from "./marks";
import { MessageBar } from "./MessageBar";
import { Notices } from "./Notices";
import { OpenWorkbook } from "./open-workbook";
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
  const language = firstLanguage(navigator.language);
  setDisplayLanguage(language);
  const grid = createGrid("grid", language);
  const openWorkbook = new OpenWorkbook(grid);
  await openWorkbook.resume();
  const { univerAPI, messages } = grid;
  const marks = new Marks(grid);
  const workbook = univerWorkbook(grid, openWorkbook);
  const [files, pane, cause] = ["files", "pane", "message"].map((id) => createRoot(document.getElementById(id)!));

  function showBars(language: Language): void {
    document.getElementById("tagline")!.textContent = write(message("workbench.tagline"), { language });
    files.render(
      <LanguageContext value={language}>
        <FileBar workbook={openWorkbook} />
      </LanguageContext>,
    );
    // Above the grid, a notice would move the cells from under the pointer as it comes and goes.
    cause.render(
      <LanguageContext value={language}>
        <Notices marks={marks} />
        <MessageBar univerAPI={univerAPI} messages={messages} marks={marks} />
      </LanguageContext>,
    );
  }

  function switchTo(chosen: Language): void {
    showBars(chosen);
    setDisplayLanguage(chosen);
    // An error's message is written when its cell is calculated.
    univerAPI.getFormula().executeCalculation();
  }

  showBars(language);
  pane.render(<Pane workbook={workbook} locale={navigator.language} onLanguage={switchTo} />);
  window.paneWorkbook = workbook;
  window.univerAPI = univerAPI;
}

void start();
