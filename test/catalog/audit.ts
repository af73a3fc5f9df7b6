import { groupBy } from "lodash";
import { raceway } from "../../src/ballscrew/raceway";
import { dynamicRating, staticRating } from "../../src/ballscrew/ratings";
import { misprintsIn } from "../../src/catalog/notes";

// Each check gives a figure for a part, which must lie in its band. NaN means that the part lacks the data.
// The bands are our judgement: wide enough for the makers' different methods, too narrow for a wrong unit or digit.

const figure = ({ values }, column) => values[column] ?? NaN;

function median(figures) {
  const sorted = figures.filter(Number.isFinite).sort((one, other) => one - other);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** The root lies about one ball below the pitch circle, which gives the ball where none is printed. */
const ballOf = (nut) => nut.values["Ball diameter"] ?? figure(nut, "Pitch circle") - figure(nut, "Root diameter");

function trackOf(nut) {
  const ball = ballOf(nut);
  const circle = nut.values["Pitch circle"] ?? figure(nut, "Nominal diameter");
  const lead = figure(nut, "Lead");
  return ball <= lead && ball <= 0.4 * circle ? raceway(circle, lead, ball, figure(nut, "Turns")) : undefined;
}

const overGeometry = (column, rating) => (nut) => {
  const track = trackOf(nut);
  return track ? figure(nut, column) / rating(track) : NaN;
};

const ratio = (above, below) => (part) => figure(part, above) / figure(part, below);

/** A part's figure over the median of the parts that share its key. */
const amongPeers = (keyOf, figureOf) => (parts) => {
  const groups = groupBy(parts, keyOf);
  return (part) => figureOf(part) / median(groups[keyOf(part)].map(figureOf));
};

const alone = (figureOf) => () => figureOf;
const family = ({ values }) => [values.Family, values.Process].join();
const geometry = (nut) =>
  [...["Process", "Nominal diameter", "Lead", "Turns"].map((column) => nut.values[column]), ballOf(nut)].join();

const GEOMETRY = ["Nominal diameter", "Lead", "Turns", "Ball diameter", "Pitch circle", "Root diameter"];

function ratingChecks(column, rating) {
  const columns = [column, ...GEOMETRY];
  const measured = overGeometry(column, rating);
  return [
    [`${column} against geometry`, "ball nut", columns, [0.5, 1.7], alone(measured)],
    [`${column} against its family`, "ball nut", columns, [0.7, 1.3], amongPeers(family, measured)],
    [`${column} against sisters`, "ball nut", columns, [0.8, 1.2], amongPeers(geometry, (nut) => figure(nut, column))],
  ];
}

/** Name, type of part, the columns whose listed misprint explains an outlier, band, and figure. */
const CHECKS = [
  ...ratingChecks("Ca", dynamicRating),
  ...ratingChecks("C0a", staticRating),
  ["C0a over Ca", "ball nut", ["Ca", "C0a"], [1, 7], alone(ratio("C0a", "Ca"))],
  ["root over diameter", "ball nut", GEOMETRY, [0.7, 0.99], alone(ratio("Root diameter", "Nominal diameter"))],
  [
    "ball over diameter",
    "ball nut",
    GEOMETRY,
    [0.02, 0.3],
    alone((nut) => ballOf(nut) / figure(nut, "Nominal diameter")),
  ],
  ["ball over lead", "ball nut", GEOMETRY, [0.02, 1], alone((nut) => ballOf(nut) / figure(nut, "Lead"))],
  [
    "groove depth in balls",
    "ball nut",
    GEOMETRY,
    [0.5, 1.4],
    alone((nut) => (figure(nut, "Nominal diameter") - figure(nut, "Root diameter")) / ballOf(nut)),
  ],
  ["nut over screw", "ball nut", ["Nut diameter"], [1.15, 3.5], alone(ratio("Nut diameter", "Nominal diameter"))],
  ["root over diameter", "trapezoidal nut", GEOMETRY, [0.6, 0.95], alone(ratio("Root diameter", "Nominal diameter"))],
  ["permissible load over Ca", "support", ["Ca", "Permissible load"], [0.3, 4], alone(ratio("Permissible load", "Ca"))],
  [
    "peak over rated torque",
    "motor",
    ["Peak torque", "Rated torque"],
    [2, 5],
    alone(ratio("Peak torque", "Rated torque")),
  ],
  ["top over rated speed", "motor", ["Max speed", "Rated speed"], [1, 3], alone(ratio("Max speed", "Rated speed"))],
  [
    "brake inertia",
    "motor",
    ["Rotor inertia", "Inertia with brake"],
    [1, 2],
    alone(ratio("Inertia with brake", "Rotor inertia")),
  ],
];

/** One maker's parts that lie outside a band, and have no listed misprint to explain it. */
export function outliersAmong(parts) {
  return CHECKS.flatMap(([check, type, columns, [least, most], measure]) => {
    const ofType = parts.filter((part) => part.type === type);
    const figureOf = measure(ofType);
    // A corrected figure must pass. Only one that is flagged as in doubt may stay outside.
    const isFlagged = (part) =>
      misprintsIn(part).some(({ column, printed, used }) => used === printed && columns.includes(column));
    return ofType
      .map((part) => ({ check, part, found: figureOf(part) }))
      .filter(({ part, found }) => (found < least || found > most) && !isFlagged(part));
  });
}
