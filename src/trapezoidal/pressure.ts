import type { Megapascals, Millimetres, Newtons, Share, SquareMillimetres } from "../units";

/**
 * The flank area that carries the load: A = l · d2 · π / 2, whatever the number of starts.
 * ATLANTA and Kammerer count all of it; PTS and the DIN 103 guide a share of 0.7.
 */
export function bearingArea(
  nutLength: Millimetres,
  pitchDiameter: Millimetres,
  bearingShare: Share = 1,
): SquareMillimetres {
  return (nutLength * pitchDiameter * Math.PI * bearingShare) / 2;
}

/** Mean flank pressure: p = 2F / (l · d2 · π). ATLANTA, p. H-8. */
export function surfacePressure(
  force: Newtons,
  nutLength: Millimetres,
  pitchDiameter: Millimetres,
  bearingShare?: Share,
): Megapascals {
  return force / bearingArea(nutLength, pitchDiameter, bearingShare);
}

export function requiredNutLength(
  force: Newtons,
  pressure: Megapascals,
  pitchDiameter: Millimetres,
  bearingShare?: Share,
): Millimetres {
  return force / (pressure * bearingArea(1, pitchDiameter, bearingShare));
}

export function loadAtPressure(
  pressure: Megapascals,
  nutLength: Millimetres,
  pitchDiameter: Millimetres,
  bearingShare?: Share,
): Newtons {
  return pressure * bearingArea(nutLength, pitchDiameter, bearingShare);
}
