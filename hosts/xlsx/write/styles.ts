import { verdictColors } from "../../../templates/styles";
import type { BookStyle } from "./book";
import { counted, element, Pool, SPREADSHEET } from "./markup";

/** Lower numbers belong to Excel's built-in formats. */
const FIRST_OWN_FORMAT = 164;

/** Collects the styles that cells use, for styles.xml. */
export class StyleTable {
  private readonly formats = new Pool();
  private readonly fonts = new Pool(font({}));
  // Excel takes the first two fills to be these, whatever the file says.
  private readonly fills = new Pool(fill(undefined), element("fill", {}, '<patternFill patternType="gray125"/>'));
  private readonly borders = new Pool(border({}));
  private readonly cells = new Pool(element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0, xfId: 0 }));

  indexOf(style: BookStyle | undefined): number | undefined {
    if (!style) return undefined;
    const { numberFormat = "General", align, wrap } = style;
    const attributes = {
      numFmtId: numberFormat === "General" ? 0 : FIRST_OWN_FORMAT + this.formats.indexOf(numberFormat),
      fontId: this.fonts.indexOf(font(style)),
      fillId: this.fills.indexOf(fill(style.fill)),
      borderId: this.borders.indexOf(border(style)),
      xfId: 0,
      applyNumberFormat: true,
      applyFont: true,
      applyFill: true,
      applyBorder: true,
      applyAlignment: true,
    };
    const alignment = element("alignment", { horizontal: align, vertical: "center", wrapText: wrap });
    return this.cells.indexOf(element("xf", attributes, alignment));
  }

  toXml(): string {
    const formats = this.formats.entries.map((formatCode, index) =>
      element("numFmt", { numFmtId: FIRST_OWN_FORMAT + index, formatCode }),
    );
    return element("styleSheet", { xmlns: SPREADSHEET }, [
      counted("numFmts", formats),
      counted("fonts", this.fonts.entries),
      counted("fills", this.fills.entries),
      counted("borders", this.borders.entries),
      counted("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.cells.entries),
      counted("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      counted("dxfs", Object.values(verdictColors).map(verdictFormat)),
    ]);
  }
}

function colour(name: string, hex: string | undefined): string {
  return hex ? element(name, { rgb: `FF${hex.slice(1).toUpperCase()}` }) : "";
}

function font({ bold, italic, underline, fontSize = 10, color }: BookStyle): string {
  return element("font", {}, [
    bold ? "<b/>" : "",
    italic ? "<i/>" : "",
    underline ? "<u/>" : "",
    element("sz", { val: fontSize }),
    colour("color", color),
    '<name val="Arial"/><family val="2"/>',
  ]);
}

function fill(hex: string | undefined): string {
  return element("fill", {}, element("patternFill", { patternType: hex ? "solid" : "none" }, colour("fgColor", hex)));
}

function border({ border: around, rule }: BookStyle): string {
  const sides = { left: around, right: around, top: around, bottom: rule ?? around, diagonal: undefined };
  const lines = Object.entries(sides).map(([side, hex]) =>
    element(side, { style: hex && "thin" }, colour("color", hex)),
  );
  return element("border", {}, lines);
}

/** A conditional format takes its solid fill from bgColor, where a cell takes it from fgColor. */
function verdictFormat(colours: { color: string; fill: string }): string {
  return element("dxf", {}, [
    element("font", {}, colour("color", colours.color)),
    element("fill", {}, element("patternFill", {}, colour("bgColor", colours.fill))),
  ]);
}
