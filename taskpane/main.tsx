import { createRoot } from "react-dom/client";
import { excelWorkbook } from "./excel";
import { Pane } from "./Pane";
import { runSelfTest } from "./self-test/run";

/** Shows the pane in Excel. Call it once Office is ready. */
export function mount(element: HTMLElement): void {
  const { displayLanguage, officeTheme } = Office.context;
  createRoot(element).render(
    <Pane
      workbook={{ ...excelWorkbook, selfTest: runSelfTest }}
      locale={displayLanguage}
      dark={officeTheme?.isDarkTheme}
    />,
  );
}
