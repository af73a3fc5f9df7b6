import { webLightTheme } from "@fluentui/react-components";
import { HEIGHT, WIDTH } from "../../report/figures/chart-svg";
import type { Picture } from "../../workbook/workbook";

/** Pixels on the sheet for one of the chart's, and pixels of the PNG for one on the sheet */
const [ZOOM, DENSITY] = [1.4, 3];
const MARGIN = 10;
const LINE = 13;

/** Firefox draws no SVG on a canvas unless it states its size. */
async function imageOf(svg: string): Promise<HTMLImageElement> {
  const copy = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  copy.setAttribute("width", String(WIDTH * ZOOM * DENSITY));
  copy.setAttribute("height", String(HEIGHT * ZOOM * DENSITY));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
  await image.decode();
  return image;
}

function wrap(context: CanvasRenderingContext2D, paragraph: string): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const longer = `${lines[lines.length - 1]} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** A PNG on white that stands on its own: title and part above the chart, and the caption below. */
export async function pictureOf(svg: string, title: string, part: string, caption: string[]): Promise<Picture> {
  const image = await imageOf(svg);
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const { fontFamilyBase, colorNeutralBackground1, colorNeutralForeground1 } = webLightTheme;
  const small = `10px ${fontFamilyBase}`;
  context.font = small;
  const [above, below] = [wrap(context, part), caption.flatMap((paragraph) => wrap(context, paragraph))];
  const chartTop = MARGIN + 22 + LINE * above.length;
  const width = Math.round(ZOOM * (WIDTH + 2 * MARGIN));
  const height = Math.round(ZOOM * (chartTop + HEIGHT + LINE * below.length + 4 + MARGIN));
  [canvas.width, canvas.height] = [DENSITY * width, DENSITY * height];
  context.fillStyle = colorNeutralBackground1;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(ZOOM * DENSITY, ZOOM * DENSITY);
  context.drawImage(image, MARGIN, chartTop, WIDTH, HEIGHT);
  context.fillStyle = colorNeutralForeground1;
  context.font = `600 13px ${fontFamilyBase}`;
  context.fillText(title, MARGIN, MARGIN + 11, WIDTH);
  context.font = small;
  above.forEach((line, index) => context.fillText(line, MARGIN, MARGIN + 13 + LINE * (index + 1), WIDTH));
  below.forEach((line, index) => context.fillText(line, MARGIN, chartTop + HEIGHT + 2 + LINE * (index + 1), WIDTH));
  const png = canvas.toDataURL("image/png").split(",")[1];
  return { png, width, height, description: [`${title}: ${part}.`, ...caption].join(" ") };
}
