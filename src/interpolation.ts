/** Linear interpolation between points that rise in x. Outside them there is no value. */
export function interpolate(points: readonly (readonly [x: number, y: number])[], x: number): number | undefined {
  const index = points.findIndex(([at]) => at >= x);
  if (index < 0) return undefined;
  const [x1, y1] = points[index];
  if (x1 === x) return y1;
  if (index === 0) return undefined;
  const [x0, y0] = points[index - 1];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}
