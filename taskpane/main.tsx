import { createRoot } from "react-dom/client";
import { excelWorkbook } from "./excel";
import { Pane } from "./Pane";

/** Shows the pane in Excel. Call it once Office is ready. */
export function mount(element: HTMLElement): void {
  const { displayLanguage, officeTheme } = Office.context;
  createRoot(element).render(
    <Pane workbook={excelWorkbook} locale={displayLanguage} dark={officeTheme?.isDarkTheme} />,
  );
}
