import { LookupError } from "../errors";
import { message } from "../messages/message";
import { quote } from "../wording";

/** What a jack's name or order code says. Any part but the series may be left out. */
export interface Designation {
  series: string;
  size?: string;
  screwSize?: string;
  model?: string;
  ratioCode?: string;
  toleranceClass?: number;
  /** With the DIN flange, whose ratings the other flange shares: "SFN-D.40.10.5R" */
  nutCode?: string;
}

const GEAR = /^(?:SERVOMECH)?\W*(MA|SJ|HS)\W*(\d+(?![\d.]| ?X))?/;

/** MA and SJ put the ratio last and HS puts it first, so these are read in any order. */
const FIELDS = [
  ["screwSize", /^\W*(?:BS)?\W*(\d+ ?X ?\d+(?:\.\d+)?)/],
  ["model", /^\W*MOD(?:EL)?\W*([A-Z])/],
  ["ratioCode", /^\W*(R ?\d(?:\.\d+)?|R[A-Z])/],
] as const;

/** How an order code goes on: with the input version, the input shaft of an HS, the stroke, the class or the nut. */
const ORDER_CODE_REST = /^\W*(?:$|BS\W*$|VERS|(?:S|R|MF|MA)\b|[UDH]-[RL]H|C ?\d|IT ?\d|SFN)/;

export function parseDesignation(text: string): Designation {
  const plain = text
    .normalize("NFKC")
    .toUpperCase()
    .replace(/\s+/g, " ")
    .replace(/[×*]/g, "X")
    .replace(/[‐-―−]/g, "-")
    .replace(/(\d),(?=\d)/g, "$1.")
    .trim();
  const gear = GEAR.exec(plain);
  if (!gear) throw new LookupError(message("jack.unknown", { text: quote(text) }));
  const designation: Designation = { series: gear[1], size: gear[2] };
  let rest = plain.slice(gear[0].length);
  for (let pass = 0; pass < FIELDS.length; pass++) {
    for (const [field, pattern] of FIELDS) {
      const found = designation[field] === undefined && pattern.exec(rest);
      if (!found) continue;
      designation[field] = found[1].replace(/ /g, "").replace(/(\d)X/, "$1x");
      rest = rest.slice(found[0].length);
    }
  }
  if (!ORDER_CODE_REST.test(rest))
    throw new LookupError(message("jack.notUnderstood", { rest: quote(rest.trim()), text: quote(text) }));
  const toleranceClass = /(?:^|[^A-Z])IT ?(\d+)/.exec(rest)?.[1];
  return {
    ...designation,
    toleranceClass: toleranceClass === undefined ? undefined : Number(toleranceClass),
    nutCode: /SFN(?:[^ ,;]*R(?:-[2F]\b)?|[^ ,;]*)/.exec(rest)?.[0].replace(/^SFN-?[DS_]/, "SFN-D"),
  };
}
