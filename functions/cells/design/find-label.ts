import { closest, distance } from "fastest-levenshtein";
import { InputError } from "../../../src/errors";
import { joined, message, oneOf, type Text } from "../../../src/messages/message";
import { fold, quote } from "../../../src/wording";
import { readingsOf, type Heading } from "../quantities/heading";
import { sizeOf } from "../quantities/units";
import { indexOfSpellings } from "./choices";
import type { Label } from "./label";
import { typable } from "./typable";

type AnyLabels = Record<string, Label<unknown>>;

export interface Found {
  field: string;
  label: Label<unknown>;
  /** The unit in the label's own cell */
  unit?: string;
}

/** A second slip is forgiven only in a word this long. */
const LONG_WORD = 10;
const LABELS_IN_A_HINT = 6;
const MOST_WORDS = 8;

const indexByLabels = new WeakMap<AnyLabels, Map<string, string>>();

/** Each field by the folded names of its label. */
export function fieldsByName(labels: AnyLabels): Map<string, string> {
  const index =
    indexByLabels.get(labels) ??
    indexOfSpellings(Object.fromEntries(Object.entries(labels).map(([field, { names }]) => [field, names])));
  indexByLabels.set(labels, index);
  return index;
}

function measures(unit: string | undefined, { kind }: Label<unknown>): boolean {
  return unit !== undefined && kind !== undefined && sizeOf(unit, kind) !== undefined;
}

function claimants(name: string, labels: AnyLabels): string[] {
  const folded = fold(name);
  return Object.keys(labels).filter((field) => labels[field].namesByUnit?.some((one) => fold(one) === folded));
}

/** A slip of the hand keeps the first letter: "height" is another word than "weight". */
function isSlip(typed: string, name: string): boolean {
  const letters = (word: string): string => [...word].sort().join("");
  const allowed = name.length >= LONG_WORD || letters(typed) === letters(name) ? 2 : 1;
  return name.length > 3 && typed[0] === name[0] && distance(typed, name) <= allowed;
}

/** A label's name in the reader's language. */
export function nameOfLabel({ names }: Label<unknown>): Text {
  return typable(names[0], (word) => names.includes(word));
}

function hintFor(name: string, labels: AnyLabels): Text {
  const meant = claimants(name, labels).map((field) =>
    message("designBlock.labelForUnit", { label: nameOfLabel(labels[field]), unit: labels[field].kind?.unit ?? "" }),
  );
  if (meant.length > 0) return message("designBlock.unitOrLabel", { labels: oneOf(meant) });
  const all = Object.values(labels);
  const akin = all.find(({ hintedBy }) => hintedBy?.some((one) => fold(one) === fold(name)));
  if (akin) return message("designBlock.nearest", { label: nameOfLabel(akin) });
  const near = all.flatMap(({ names }) => names).filter((one) => isSlip(fold(name), fold(one)));
  if (near.length > 0) return message("designBlock.nearest", { label: closest(name, near) });
  return message("designBlock.examples", { labels: joined(all.slice(0, LABELS_IN_A_HINT).map(nameOfLabel)) });
}

/** Where a word serves for two quantities, the unit decides. */
function fieldNamed(name: string, labels: AnyLabels, unit?: string): string | undefined {
  const byUnit = unit && claimants(name, labels).find((field) => measures(unit, labels[field]));
  return byUnit || fieldsByName(labels).get(fold(name));
}

/** Each label drops only its own affixes: "force Fa" is a force, but "force Fr" and "min force" are not. */
function fieldAmongAffixes(name: string, labels: AnyLabels, unit?: string): string | undefined {
  // Such a name waits for its unit.
  if (claimants(name, labels).length > 0) return undefined;
  const words = name.split(/[\s,.=()[\]]+/).filter(fold);
  if (words.length > MOST_WORDS) return undefined;
  return Object.keys(labels).find((field) => {
    const { affixes = [] } = labels[field];
    const isAffix = (word: string): boolean => affixes.includes(fold(word));
    const leadsToField = (rest: string[]): boolean =>
      rest.length > 0 &&
      (fieldNamed(rest.join(" "), labels, unit) === field ||
        (isAffix(rest[0]) && leadsToField(rest.slice(1))) ||
        // The "min" of "life [min]" is a unit.
        (isAffix(rest.at(-1)!) && !measures(rest.at(-1), labels[field]) && leadsToField(rest.slice(0, -1))));
    return words.some(isAffix) && leadsToField(words);
  });
}

/** The label that a text names. */
export function findLabel(text: string, labels: AnyLabels, unitOfValue?: string): Found {
  const unknown = (name: string): InputError =>
    new InputError(message("designBlock.unknownLabel", { text: quote(text), hint: hintFor(name, labels) }));
  const readings = readingsOf(text);
  // "Life [km]" is a label of its own, which "Life" with the unit km would not be.
  const whole: Heading[] = text.includes("%") ? [] : [{ name: text }];
  for (const { name, unit } of [...whole, ...readings]) {
    const stated = unit ?? unitOfValue;
    const field = fieldNamed(name, labels, stated) ?? fieldAmongAffixes(name, labels, stated);
    if (field === undefined && claimants(name, labels).length > 0) throw unknown(name);
    if (field === undefined) continue;
    const label = labels[field];
    const isOther = label.otherwise && !measures(stated, label) && measures(stated, label.otherwise);
    return { field, label: (isOther && label.otherwise) || label, unit };
  }
  throw unknown(readings[0].name);
}
