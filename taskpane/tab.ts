import type { Workbook } from "../workbook/workbook";

/** A tab keeps its state while another shows; `active` tells it when to rest. */
export interface TabProps {
  workbook: Workbook;
  active: boolean;
}
