import type { Alignment, StyleName } from "./template";

/** How a cell looks, in terms that every host can follow. Colours are #RRGGBB. */
export interface CellStyle {
  /** In points. */
  fontSize?: number;
  bold?: boolean;
  color?: string;
  fill?: string;
  /** Without it, text stands left and numbers right. */
  align?: Alignment;
  wrap?: boolean;
  /** The colour of a thin line around every cell. */
  border?: string;
  /** The colour of a thin line under every cell. */
  rule?: string;
}

const NAVY = "#1F3A5F";
const GREY = "#595959";
const RULE = "#C8CDD3";

export const styles: Record<StyleName, CellStyle> = {
  title: { fontSize: 15, bold: true, color: NAVY },
  note: { fontSize: 9, color: GREY },
  heading: { fontSize: 10, bold: true, color: "#FFFFFF", fill: NAVY },
  header: { fontSize: 10, bold: true, color: NAVY, fill: "#E4EAF2", align: "center", border: RULE },
  label: { fontSize: 10, align: "left" },
  advice: { fontSize: 9, align: "left", wrap: true },
  unit: { fontSize: 10, color: GREY, align: "left" },
  // Blue on yellow is the usual mark of a cell that may be typed in.
  input: { fontSize: 10, color: "#0B3FBF", fill: "#FFF9DB", border: RULE },
  result: { fontSize: 10, bold: true, fill: "#F1F4F8", align: "right", border: RULE },
  field: { fontSize: 10, bold: true, fill: "#F1F4F8", align: "left", rule: RULE },
  verdict: { fontSize: 15, bold: true, align: "center", border: RULE },
  columns: { fontSize: 9, bold: true, color: NAVY, fill: "#E4EAF2", wrap: true },
  table: { fontSize: 9, wrap: true, rule: RULE },
  line: { fontSize: 9, rule: RULE },
  prose: { fontSize: 8, wrap: true, rule: RULE },
};

/** The word itself is always shown, so a print in black and white loses nothing. */
export const verdictColors: Record<string, { color: string; fill: string }> = {
  OK: { color: "#0E5A1F", fill: "#D5EFD9" },
  OPEN: { color: "#7A4A00", fill: "#FFDFA8" },
  FAIL: { color: "#9C0006", fill: "#FFC7CE" },
  ERROR: { color: "#9C0006", fill: "#FFC7CE" },
};
