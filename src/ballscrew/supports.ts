import { BUILT_IN } from "../catalog/catalog";
import type { Part } from "../catalog/part";
import { numberIn } from "../catalog/table";
import type { Millimetres } from "../units";
import type { ScrewEnd } from "./screw-ends";

/** A fixed support unit: bearing, housing and lock nut under one name. */
export interface Support extends ScrewEnd {
  maker: string;
  /** BK, EK or FK */
  family: string;
  /** Without the maker, as BK12 */
  name: string;
  screwDiameters: Millimetres[];
}

function nameOf({ id, values }: Part): string {
  return id.replace(String(values.Maker), "").replace(/\s/g, "");
}

/** One name is one shaft end, so what a maker leaves out about the end comes from another maker's unit. */
function supportOf(bearing: Part, _: number, all: Part[]): Support {
  const name = nameOf(bearing);
  const namesakes = [bearing, ...all.filter((other) => nameOf(other) === name)];
  const listed = namesakes.flatMap(({ values }) => String(values["Screw diameter"] ?? "").match(/[\d.]+/g) ?? []);
  const drive = namesakes.map((one) => numberIn(one, "Drive end diameter")).find(Boolean);
  return {
    bearing,
    name,
    maker: String(bearing.values.Maker),
    family: name.replace(/\d.*/, ""),
    journal: Number(bearing.values.Bore),
    screwDiameters: [...new Set(listed.map(Number))],
    drive: drive ? { diameter: drive } : undefined,
  };
}

let supports: Support[] | undefined;

/** Not localeCompare, whose first call costs as much as parsing a catalog. */
function byFamily({ family: one }: Support, { family: other }: Support): number {
  return one < other ? -1 : one > other ? 1 : 0;
}

/** From the smallest bore. */
export function fixedSupports(): Support[] {
  return (supports ??= BUILT_IN.ofType("support")
    .filter(({ values }) => values.Side === "fixed")
    .map(supportOf)
    .sort((one, other) => one.journal - other.journal || byFamily(one, other)));
}

/** The supports that "BK", "BK12", "THK BK" or "THK BK12" stands for. */
export function supportsNamed(text: string): Support[] {
  return fixedSupports().filter(({ maker, family, name }) =>
    [family, name].some((one) => text === one || text === `${maker} ${one}`),
  );
}

export function fits({ journal, screwDiameters }: Support, diameter: Millimetres, root: Millimetres): boolean {
  return journal < root && screwDiameters.includes(diameter);
}
