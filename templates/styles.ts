import type { StyleName } from "./template";

/** How a cell looks, in terms that every host can follow. Colours are #RRGGBB. */
export interface CellStyle {
  /** In points. */
  fontSize?: number;
  bold?: boolean;
  color?: string;
  fill?: string;
  /** Without it, text stands left and numbers right. */
  align?: "left" | "center" | "right";
  wrap?: boolean;
  /** The colour of a thin line around every cell. */
  border?: string;
}

const NAVY = "#1F3A5F";
const GREY = "#595959";
const RULE = "#C8CDD3";

export const styles: Record<StyleName, CellStyle> = {
  title: { fontSize: 15, bold: true, color: NAVY },
  note: { fontSize: 9, color: GREY },
  heading: { bold: true, color: "#FFFFFF", fill: NAVY },
  header: { bold: true, color: NAVY, fill: "#E4EAF2", align: "center", border: RULE },
  label: { align: "left" },
  unit: { color: GREY, align: "left" },
  // Blue on yellow is the usual mark of a cell that may be typed in.
  input: { color: "#0B3FBF", fill: "#FFF9DB", border: RULE },
  result: { bold: true, fill: "#F1F4F8", align: "right", border: RULE },
  table: { border: RULE },
};
