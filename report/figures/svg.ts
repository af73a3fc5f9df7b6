import { escaped } from "../markup";

/** Finished markup. Any plain string in an element is text, and is escaped. */
export interface Shape {
  markup: string;
}

export type Attributes = Record<string, string | number | undefined>;
type Content = Shape | string | false | undefined | Content[];

/** Any CSS colours, and a font family. */
export interface Palette {
  ink: string;
  faint: string;
  main: string;
  failed: string;
  paper: string;
  grid: string;
  font: string;
}

/** For white paper. */
export const PRINT: Palette = {
  ink: "#242424",
  faint: "#616161",
  main: "#0f6cbd",
  failed: "#b10e1c",
  paper: "#ffffff",
  grid: "#e0e0e0",
  font: "'Segoe UI', 'Helvetica Neue', Arial, sans-serif",
};

function markupOf(content: Content): string {
  if (!content) return "";
  if (Array.isArray(content)) return content.map(markupOf).join("");
  return typeof content === "string" ? escaped(content) : content.markup;
}

export function element(name: string, attributes: Attributes, ...content: Content[]): Shape {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escaped(value)}"`,
  );
  return { markup: `<${name}${written.join("")}>${markupOf(content)}</${name}>` };
}

interface Sheet {
  width: number;
  height: number;
  fontSize: number;
  /** What a screen reader says */
  description: string;
  palette: Palette;
}

/** A whole picture, which scales to its container. Its texts are centred unless they say otherwise. */
export function svgOf({ width, height, fontSize, description, palette }: Sheet, ...content: Content[]): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": description,
    "font-family": palette.font,
    "font-size": fontSize,
    "text-anchor": "middle",
    fill: palette.ink,
  };
  return element("svg", attributes, content).markup;
}
