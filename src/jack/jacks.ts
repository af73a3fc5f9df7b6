import { once } from "../catalog/lazy";
import { listedJacks } from "../catalog/servomech/jacks/offer";
import { LookupError } from "../errors";
import { joined, message, oneOf } from "../messages/message";
import { quote } from "../wording";
import { parseDesignation, type Designation } from "./designation";
import type { Jack } from "./jack";
import { strokeCodeIn } from "./ordered-stroke";

export const allJacks = once((): readonly Jack[] => listedJacks().map(({ jack }) => jack));

/** As many ids as fit into a message that Excel shows whole. */
const LISTED = 4;

/** In the order that narrows the choice, each with the message that refuses it. */
const CHOICES = [
  ["size", "jack.noSuchSize"],
  ["model", "jack.noSuchModel"],
  ["screwSize", "jack.noSuchScrew"],
  ["ratioCode", "jack.noSuchRatio"],
] as const;

function jacksFitting(designation: Designation): Jack[] {
  let jacks = allJacks().filter(({ series }) => series === designation.series);
  let name = designation.series;
  for (const [field, refusal] of CHOICES) {
    const wanted = designation[field];
    if (wanted === undefined) continue;
    const offered = [...new Set(jacks.map((jack) => String(jack[field])))];
    if (!offered.includes(wanted)) {
      if (field === "size") offered.sort((one, other) => Number(one) - Number(other));
      throw new LookupError(message(refusal, { name, wanted: wanted.slice(0, 20), offered: oneOf(offered) }));
    }
    jacks = jacks.filter((jack) => String(jack[field]) === wanted);
    if (field === "size") name += ` ${wanted}`;
    if (field === "model") name += ` Mod.${wanted}`;
  }
  return jacks;
}

/** Class 3 is made on request, as a whirled screw with the ratings of class 5. */
function ratedClass(toleranceClass: number): number {
  return toleranceClass === 3 ? 5 : toleranceClass;
}

function withNut(jack: Jack, { nutCode, toleranceClass }: Designation): Jack {
  if (nutCode === undefined && toleranceClass === undefined) return jack;
  if (jack.model === "A") {
    if (nutCode) throw new LookupError(message("jack.nutBuiltIn", { jack: jack.id, nut: quote(nutCode) }));
    // A finer class than the standard one is made on request, and has no ratings of its own.
    const classes = [3, 5, 7].filter((offered) => offered <= Number(jack.nut.values.Class));
    if (classes.includes(Number(toleranceClass))) return jack;
    throw new LookupError(
      message("jack.noSuchClass", { jack: jack.id, wanted: String(toleranceClass), offered: oneOf(classes) }),
    );
  }
  const nuts = jack.nuts.filter(
    ({ values }) =>
      (nutCode === undefined || values["Order code"] === nutCode) &&
      (toleranceClass === undefined || values.Class === ratedClass(toleranceClass)),
  );
  if (nuts.length === 0) {
    const wanted = [nutCode, toleranceClass !== undefined && `IT${toleranceClass}`].filter(Boolean).join(" ");
    const offered = jack.nuts.map(({ id }) => id.replace("Servomech ", ""));
    throw new LookupError(
      message("jack.noSuchNut", { screw: jack.screwSize, wanted: quote(wanted), offered: oneOf(offered) }),
    );
  }
  // A nut without a class may come on either screw, so it counts as the weaker, rolled one.
  if (nutCode !== undefined || nuts.length === 1) return { ...jack, nut: nuts[0], nutIsNamed: true };
  return { ...jack, nuts, nut: nuts[nuts.length - 1] };
}

/** The one jack that a name or a whole order code stands for. */
export function findJack(text: string): Jack {
  const designation = parseDesignation(text);
  const jacks = jacksFitting(designation);
  if (jacks.length === 1) {
    const jack = withNut(jacks[0], designation);
    const strokeCode = strokeCodeIn(text);
    return strokeCode ? { ...jack, strokeCode } : jack;
  }
  const ids = jacks.slice(0, LISTED).map(({ id }) => id);
  const fits = { text: quote(text), count: jacks.length, ids: joined(ids, "; ") };
  const more = jacks.length - LISTED;
  throw new LookupError(more > 0 ? message("jack.veryAmbiguous", { ...fits, more }) : message("jack.ambiguous", fits));
}
