import { LookupError } from "../errors";
import { message, oneOf } from "../messages/message";
import { term } from "../messages/write";
import { quote } from "../wording";
import { once } from "./lazy";
import { fitsSeveral } from "./names";
import { partsOf, type Part } from "./part";
import { PartNames } from "./part-names";
import { PART_TYPES, type PartType } from "./parts-table";
import { type Table } from "./table";
import { tablesOf } from "./tables";

/** Parts that are read together, and only when a question concerns their maker or their type. */
class Shelf {
  readonly parts: () => readonly Part[];
  readonly byId = once(() => new Map(this.parts().map((part) => [part.id.toLowerCase(), part])));

  constructor(
    read: () => readonly Part[],
    /** In lower case. Every id starts with it. */
    readonly maker = "",
    /** Left out where the parts are of several types */
    readonly type?: PartType,
  ) {
    this.parts = once(read);
  }
}

/** The parts to choose from: the makers' or a user's own. */
export class Catalog {
  private readonly shelves: Shelf[];
  private readonly byTypes = new Map<string, { parts: Part[]; names: PartNames }>();

  constructor(parts: readonly Part[], tables: readonly Table[] = []) {
    this.shelves = [
      new Shelf(() => parts),
      ...tables.map((table) => new Shelf(() => partsOf(table), table.maker.toLowerCase(), table.type)),
    ];
  }

  get parts(): readonly Part[] {
    return this.among().parts;
  }

  private among(types: readonly PartType[] = PART_TYPES): { parts: Part[]; names: PartNames } {
    const known = this.byTypes.get(types.join());
    if (known) return known;
    const parts = this.shelves
      .filter(({ type }) => !type || types.includes(type))
      .flatMap((shelf) => shelf.parts().filter(({ type }) => types.includes(type)));
    const selection = { parts, names: new PartNames(parts) };
    this.byTypes.set(types.join(), selection);
    return selection;
  }

  /** A whole id needs no index of words, and only its maker's tables. */
  private withId(text: string): Part | undefined {
    const id = text.toLowerCase();
    return this.shelves
      .find(({ maker, byId }) => id.startsWith(maker) && byId().has(id))
      ?.byId()
      .get(id);
  }

  /** The one part that the text names, among those of the given types. */
  find(text: string, types?: readonly PartType[]): Part {
    const matches = this.matches(text, types);
    if (matches.length === 1) return matches[0];
    if (types && matches.length === 0) {
      const [other] = this.matches(text);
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
    if (matches.length === 0) throw this.among(types).names.unknown(text);
    const ids = matches.map(({ id }) => id);
    throw fitsSeveral(text, "part", ids);
  }

  /** The parts of these types that the text fits. */
  matches(text: string, types?: readonly PartType[]): Part[] {
    const named = this.withId(text);
    if (named) return !types || types.includes(named.type) ? [named] : [];
    return this.among(types).names.matches(text);
  }

  ofType(type: PartType): readonly Part[] {
    return this.among([type]).parts;
  }

  has(text: string): boolean {
    return this.matches(text).length > 0;
  }
}

export const BUILT_IN = new Catalog([], tablesOf(PART_TYPES));
