import { write, type Style } from "../../src/messages/write";
import { chartSvg } from "./chart-svg";
import { diagramsOfCall, DRAWN_CALLS } from "./diagrams-of-call";
import { sentenceOf } from "./findings";

export { sketchSvg } from "./sketch";

export interface Figure {
  id: string;
  /** Plain text, as are the note and the caption */
  title: string;
  svg: string;
  /** How to read it */
  note: string;
  /** The checks that it shows, and then the note */
  caption: string;
}

/** The diagrams that a call's inputs allow. A kind of call without diagrams gives none. */
export function diagramsOf(call: Parameters<typeof diagramsOfCall>[0], style: Style): Figure[] {
  if (!DRAWN_CALLS.test(call.name)) return [];
  const { diagrams, units } = diagramsOfCall(call, style);
  return diagrams.flatMap(({ id, title, drawing }) => {
    if (typeof drawing === "string") return [];
    const findings = drawing.findings.map((finding) => write(sentenceOf(finding), { ...style, units }));
    const svg = chartSvg(drawing, { title, id: call.address + id, language: style.language });
    return [{ id, title, svg, note: drawing.note, caption: [...findings, drawing.note].join(" ") }];
  });
}
