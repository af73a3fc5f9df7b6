import type { Point } from "../../src/diagrams/chart";

export const FONT_SIZE = 11;

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A text that may stand beside any of its anchors, which are in pixels, the best first. */
export interface LabelRequest {
  text: string;
  anchors: Point[];
  colour: string;
  /** The only place for it: −1 above its anchor, 1 below, 0 on it */
  side?: number;
}

const SIDES = [
  [0, -1],
  [1, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
  [-1, 1],
  [-1, -1],
  [1, 1],
];

function holds({ left, right, top, bottom }: Box, { x, y }: Point): boolean {
  return x >= left && x <= right && y >= top && y <= bottom;
}

function overlap(one: Box, other: Box): boolean {
  return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}

/** Points a few pixels apart along the part of a line that is within the frame. */
export function trail(points: Point[], frame: Box): Point[] {
  const along = points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const steps = Math.min(Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 3), 200);
    return Array.from({ length: steps }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / steps,
      y: from.y + ((to.y - from.y) * step) / steps,
    }));
  });
  const stride = Math.ceil(along.length / 400);
  return along.filter((point, index) => index % stride === 0 && holds(frame, point));
}

/** Gives each label in turn the middle of the free place that covers least `ink`. One that finds none is dropped. */
export function placeLabels(
  requests: LabelRequest[],
  frame: Box,
  marks: Point[],
  ink: Point[],
): (LabelRequest & Point & Box)[] {
  const taken: Box[] = marks.map(({ x, y }) => ({ left: x - 4, right: x + 4, top: y - 4, bottom: y + 4 }));
  return requests.flatMap((request) => {
    const [halfWidth, halfHeight] = [0.28 * FONT_SIZE * request.text.length + 1, FONT_SIZE / 2 + 1];
    const places = request.anchors
      .flatMap((anchor) =>
        (request.side === undefined ? SIDES : [[0, request.side]]).map(([across, down]) => {
          const gap = across && down ? 4 : 5;
          const [x, y] = [anchor.x + across * (halfWidth + gap), anchor.y + down * (halfHeight + gap)];
          return { x, y, left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
        }),
      )
      .filter((box) => holds(frame, { x: box.left, y: box.top }) && holds(frame, { x: box.right, y: box.bottom }))
      .filter((box) => !taken.some((other) => overlap(box, other)))
      .map((box) => ({ box, covered: ink.filter((point) => holds(box, point)).length }));
    if (places.length === 0) return [];
    const { box } = places.reduce((best, place) => (place.covered < best.covered ? place : best));
    taken.push(box);
    return [{ ...request, ...box }];
  });
}
