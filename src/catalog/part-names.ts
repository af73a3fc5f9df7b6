import { LookupError } from "../errors";
import { message, oneOf } from "../messages/message";
import { term } from "../messages/write";
import { quote } from "../wording";
import { DesignationIndex } from "./designations";
import { fitsSeveral, NameIndex } from "./names";
import type { Part } from "./part";
import type { PartType } from "./parts-table";
import { textIn } from "./table";
import { tradeSizeOf } from "./trade-size";
import { wordsOf } from "./words";

const SIZE_ADVICE = message("lookup.sizeOnly");

/** Saved workbooks name these makers' parts by any of their words, so no other maker's part may contest such a name. */
const FIRST_MAKERS = new Set(["ATLANTA", "Kammerer", "PTS", "Servomech"]);

/** Whether any words of its name find a part, as they do in a user's own catalog. Other parts go by designation. */
export function goesByWords(part: Part): boolean {
  return part.rowNumber !== undefined || FIRST_MAKERS.has(String(part.values.Maker));
}

function spellingsOf(part: Part): string[] {
  const [maker, family, size, code] = ["Maker", "Family", "Size", "Order code"].map(
    (column) => textIn(part, column) ?? "",
  );
  const described = [maker, family, size].join(" ");
  return [part.id, `${maker} ${code.replace(/ /g, "")}`, described, ...(part.aliases ?? [])];
}

/** Which parts a text names. An id needs neither index, so each is built when a text first does. */
export class PartNames {
  private readonly byId = new Map<string, Part>();
  private wordIndex?: NameIndex<Part>;
  private designationIndex?: DesignationIndex;

  constructor(private readonly parts: readonly Part[]) {
    for (const part of parts) this.byId.set(part.id.toLowerCase(), part);
  }

  private get byWords(): NameIndex<Part> {
    return (this.wordIndex ??= new NameIndex(this.parts.filter(goesByWords), spellingsOf));
  }

  private get byDesignation(): DesignationIndex {
    return (this.designationIndex ??= new DesignationIndex(this.parts.filter((part) => !goesByWords(part))));
  }

  /** The parts of these types that the text fits. */
  matches(text: string, types?: readonly PartType[]): Part[] {
    const accept = (part: Part): boolean => !types || types.includes(part.type);
    const named = this.byId.get(text.toLowerCase());
    if (named) return [named].filter(accept);
    // A jack's id holds the size of its screw, and "Servomech 50x10" means the nut.
    const components = this.byWords.matches(text, (part) => accept(part) && part.type !== "jack");
    const worded = components.length > 0 ? components : this.byWords.matches(text, accept);
    return worded.length === 1 ? worded : [...worded, ...this.byDesignation.matches(text).filter(accept)];
  }

  /** The one part that the text names, among those of the given types. */
  find(text: string, types?: readonly PartType[]): Part {
    const matches = this.matches(text, types);
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) {
      const ids = matches.map(({ id }) => id);
      throw fitsSeveral(text, "part", ids);
    }
    const [other] = types ? this.matches(text) : [];
    if (!types || !other) throw this.unknown(text, (part) => !types || types.includes(part.type));
    const needed = oneOf(types.map(term));
    throw new LookupError(
      message("lookup.otherType", { name: quote(text), type: term(other.type), id: other.id, needed }),
    );
  }

  private unknown(text: string, accept: (part: Part) => boolean): LookupError {
    const kin = this.byDesignation.kin(text);
    const names = kin.length > 0 ? new NameIndex(kin, ({ id }) => [id]) : this.byWords;
    const size = tradeSizeOf(text);
    if (size?.kind !== "ball") return names.unknown(text, "part", accept);
    // A trade name is no slip of the hand, so only a part of its own series is worth suggesting.
    const series = wordsOf(size.series ?? text)[0];
    return names.unknown(text, "part", (part) => accept(part) && wordsOf(part.id).includes(series), SIZE_ADVICE);
  }
}
