import type { LookupError } from "../errors";
import { message } from "../messages/message";
import { DesignationIndex } from "./designations";
import { once } from "./lazy";
import { NameIndex } from "./names";
import type { Part } from "./part";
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

const isJack = ({ type }: Part): boolean => type === "jack";

function spellingsOf(part: Part): string[] {
  const [maker, family, size, code] = ["Maker", "Family", "Size", "Order code"].map(
    (column) => textIn(part, column) ?? "",
  );
  const described = [maker, family, size].join(" ");
  return [part.id, `${maker} ${code.replace(/ /g, "")}`, described, ...(part.aliases ?? [])];
}

/** Which parts a text names that is no whole id. */
export class PartNames {
  private readonly byWords = once(() => new NameIndex(this.parts.filter(goesByWords), spellingsOf));
  private readonly byDesignation = once(() => new DesignationIndex(this.parts.filter((part) => !goesByWords(part))));

  constructor(private readonly parts: readonly Part[]) {}

  matches(text: string): Part[] {
    const fitting = this.byWords().matches(text);
    // A jack's id holds the size of its screw, and "Servomech 50x10" means the nut.
    const components = fitting.some(isJack) ? this.byWords().matches(text, (part) => !isJack(part)) : fitting;
    const worded = components.length > 0 ? components : fitting;
    return worded.length === 1 ? worded : [...worded, ...this.byDesignation().matches(text)];
  }

  /** The error for a text that fits no part. */
  unknown(text: string): LookupError {
    const kin = this.byDesignation().kin(text);
    const names = kin.length > 0 ? new NameIndex(kin, ({ id }) => [id]) : this.byWords();
    const size = tradeSizeOf(text);
    if (size?.kind !== "ball") return names.unknown(text, "part");
    // A trade name is no slip of the hand, so only a part of its own series is worth suggesting.
    const series = wordsOf(size.series ?? text)[0];
    return names.unknown(text, "part", (part) => wordsOf(part.id).includes(series), SIZE_ADVICE);
  }
}
