import { LookupError } from "../errors";
import { message, oneOf } from "../messages/message";
import { term } from "../messages/write";
import { quote } from "../wording";
import { NameIndex } from "./names";
import { partsOf, type Part } from "./part";
import type { PartType } from "./parts-table";
import { textIn } from "./table";
import { TABLES } from "./tables";
import { tradeSizeOf } from "./trade-size";
import { wordsOf } from "./words";

const SIZE_ADVICE = message("lookup.sizeOnly");

function spellingsOf(part: Part): string[] {
  const [maker, family, size, code] = ["Maker", "Family", "Size", "Order code"].map(
    (column) => textIn(part, column) ?? "",
  );
  const described = [maker, family, size].join(" ");
  return [part.id, `${maker} ${code.replace(/ /g, "")}`, described, ...(part.aliases ?? [])];
}

/** The parts to choose from: the makers' or a user's own. */
export class Catalog {
  private readonly names: NameIndex<Part>;
  private readonly byType = new Map<PartType, Part[]>();

  constructor(readonly parts: readonly Part[]) {
    this.names = new NameIndex(parts, spellingsOf);
  }

  /** The one part that the text names, among those of the given types. */
  find(text: string, types?: readonly PartType[]): Part {
    const accept = (part: Part): boolean => !types || types.includes(part.type);
    if (types && this.names.matches(text, accept).length === 0) {
      const [other] = this.names.matches(text);
      if (other)
        throw new LookupError(
          message("lookup.otherType", {
            name: quote(text),
            type: term(other.type),
            id: other.id,
            needed: oneOf(types.map(term)),
          }),
        );
    }
    const matches = this.matches(text, types);
    if (matches.length === 1) return matches[0];
    if (matches.length > 1) return this.names.find(text, "part", (part) => matches.includes(part));
    const size = tradeSizeOf(text);
    if (size?.kind !== "ball") return this.names.find(text, "part", accept);
    // A trade name is no slip of the hand, so only a part of its own series is worth suggesting.
    const series = wordsOf(size.series ?? text)[0];
    return this.names.find(text, "part", (part) => accept(part) && wordsOf(part.id).includes(series), SIZE_ADVICE);
  }

  /** The parts of these types that the text fits. */
  matches(text: string, types?: readonly PartType[]): Part[] {
    const accept = (part: Part): boolean => !types || types.includes(part.type);
    // A jack's id holds the size of its screw, and "Servomech 50x10" means the nut.
    const components = this.names.matches(text, (part) => accept(part) && part.type !== "jack");
    return components.length > 0 ? components : this.names.matches(text, accept);
  }

  ofType(type: PartType): readonly Part[] {
    if (!this.byType.has(type))
      this.byType.set(
        type,
        this.parts.filter((part) => part.type === type),
      );
    return this.byType.get(type) ?? [];
  }

  has(text: string): boolean {
    return this.names.matches(text).length > 0;
  }
}

export const BUILT_IN = new Catalog(TABLES.flatMap(partsOf));
