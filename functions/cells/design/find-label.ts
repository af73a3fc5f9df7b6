import { closest, distance } from "fastest-levenshtein";
import { InputError } from "../../../src/errors";
import { anyOf, fold, quote } from "../../../src/wording";
import { readingsOf, type Heading } from "../quantities/heading";
import { sizeOf } from "../quantities/units";
import { indexOfSpellings } from "./choices";
import type { Label } from "./label";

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

function hintFor(name: string, labels: AnyLabels): string {
  const meant = claimants(name, labels).map((field) => labels[field]);
  if (meant.length > 0)
    return `Give its unit, or label it ${anyOf(meant.map(({ names, kind }) => `"${names[0]}" for ${kind?.unit}`))}.`;
  const all = Object.values(labels);
  const near = all.flatMap(({ names }) => names).filter((one) => isSlip(fold(name), fold(one)));
  if (near.length > 0) return `The nearest is "${closest(name, near)}".`;
  const examples = all.slice(0, LABELS_IN_A_HINT).map(({ names }) => names[0]);
  return `Its labels include ${examples.join(", ")}.`;
}

/** The label that a text names. Where a word serves for two quantities, the unit of the value decides. */
export function findLabel(text: string, labels: AnyLabels, unitOfValue?: string): Found {
  const fields = fieldsByName(labels);
  const readings = readingsOf(text);
  // "Life [km]" is a label of its own, which "Life" with the unit km would not be.
  const whole: Heading[] = text.includes("%") ? [] : [{ name: text }];
  for (const { name, unit } of [...whole, ...readings]) {
    const stated = unit ?? unitOfValue;
    const named = fields.get(fold(name));
    const byUnit = stated && claimants(name, labels).find((field) => measures(stated, labels[field]));
    const field = byUnit || named;
    if (field === undefined) continue;
    const label = labels[field];
    const isOther = label.otherwise && !measures(stated, label) && measures(stated, label.otherwise);
    return { field, label: (isOther && label.otherwise) || label, unit };
  }
  throw new InputError(`${quote(text)} is not a label of this function. ${hintFor(readings[0].name, labels)}`);
}
