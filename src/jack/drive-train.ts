import { InputError } from "../errors";
import { message, type Message } from "../messages/message";
import type { Share } from "../units";
import type { DriveTrainDesign, Layout } from "./design";

/** Servomech gives layouts but no losses, so these are our own round figures, and every table says so. */
export const DRIVE_TRAIN_DEFAULTS = { shaftEfficiency: 0.98, bevelEfficiency: 0.95, bevelRatio: 1, motorReserve: 1.3 };

/** The most loaded jack is taken to carry this much more than an even share. */
export const DEFAULT_OVERLOAD = 1.25;

export const LAYOUT_NAMES = { line: "lift.lineLayout", centre: "lift.centreLayout", H: "lift.hLayout" } as const;

export interface DriveShaft {
  name: Message;
  /** For each jack beyond the shaft: the efficiency from the shaft's driven end to that jack's input */
  paths: Share[];
}

export function defaultLayout(jacks: number): Layout {
  return jacks < 4 ? "line" : jacks % 2 === 0 ? "H" : "centre";
}

export function halves(count: number): [number, number] {
  return [Math.ceil(count / 2), Math.floor(count / 2)];
}

/** Every shaft of a lift. The first is the motor's, and each other is named after the jack or the side that it drives. */
export function shaftsOf(jacks: number, layout: Layout, design: DriveTrainDesign): DriveShaft[] {
  const { shaftEfficiency, bevelEfficiency } = { ...DRIVE_TRAIN_DEFAULTS, ...design };
  let numbered = 0;
  const line = (count: number): DriveShaft[] =>
    Array.from({ length: count }, (_, position) => ({
      name: message("lift.shaftToJack", { number: ++numbered }),
      paths: Array.from({ length: count - position }, (_, further) => shaftEfficiency ** (further + 1)),
    }));
  const intoBevel = (name: Message, branches: DriveShaft[][]): DriveShaft[] => [
    { name, paths: branches.flatMap(([first]) => first.paths.map((path) => path * bevelEfficiency * shaftEfficiency)) },
    ...branches.flat(),
  ];

  if (layout === "line") return line(jacks);
  const motor = message("lift.motorShaft");
  if (layout === "centre") return intoBevel(motor, halves(jacks).map(line));
  if (jacks < 4) throw new InputError(message("lift.tooFewForH", { jacks }));
  return intoBevel(
    motor,
    halves(jacks).map((side, index) =>
      intoBevel(message("lift.crossShaft", { number: index + 1 }), halves(side).map(line)),
    ),
  );
}

/** The most uneven split that the load share allows: jack after jack takes that share until the load is used up. */
export function unevenShares(jacks: number, loadShare: Share): Share[] {
  return Array.from({ length: jacks }, (_, index) => Math.max(Math.min(loadShare, 1 - index * loadShare), 0));
}

/**
 * The torque in a shaft over the torque that one jack would need for the whole load. It is largest when the load
 * leans on the jacks beyond the shaft, and among them on those behind the most losses.
 */
export function torqueFactor(
  { paths }: DriveShaft,
  loadShare: Share,
): { factor: number; terms: [share: Share, efficiency: Share][] } {
  const shares = unevenShares(paths.length, loadShare);
  const terms = [...paths]
    .sort((one, other) => one - other)
    .map((path, index): [Share, Share] => [shares[index], path])
    .filter(([share]) => share > 1e-12);
  return { factor: terms.reduce((sum, [share, path]) => sum + share / path, 0), terms };
}
