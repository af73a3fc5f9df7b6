import { holdWorkings } from "./hold";

const CURVE = [["nominal", "deviation [µm]"], ...[0, 2, 4, 3, 15, 5, 13].map((deviation, at) => [100 * at, deviation])];

holdWorkings(
  ["src/ballscrew/acceptance"],
  [
    ["BALLSCREW.INSPECT", CURVE, 5, "P", -8, 10],
    ["BALLSCREW.INSPECT", CURVE, 3],
    ["BALLSCREW.INSPECT", CURVE, 1, "P", 12, 40],
    ["BALLSCREW.INSPECT", CURVE, 7],
    ["BALLSCREW.DRAGTORQUE", [[1.6, 2.2, 1.9]], 2, 3, 1200, 40],
    ["BALLSCREW.DRAGTORQUE", [[0.6]], 0.5, 5, 5000, 80],
    ["BALLSCREW.MEASUREDSTIFFNESS", 4000, 5, 21, 780],
    ["BALLSCREW.MEASUREDSTIFFNESS", 4000, 5, 21],
  ],
);
