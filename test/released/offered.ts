import { JACK_LABELS } from "../../functions/cells/design/jack-labels";
import { BALL_LABELS, CARRIAGE_LABELS, SLIDING_LABELS } from "../../functions/cells/design/labels";
import { MOTOR_LABELS } from "../../functions/cells/design/motor-labels";
import help from "../../functions/generated/help.json";
import * as library from "../../functions/library";
import { BUILT_IN } from "../../src/catalog/catalog";
import { headingOf, LISTED_TABLES } from "../../src/catalog/listing";
import { templates } from "../../templates";
import { spindlesheet } from "../cli/spindlesheet";
import { readLiteralCall } from "../excel/literal-call";
import { callRange } from "../functions/call";

const LABELS = {
  TR: SLIDING_LABELS,
  BALLSCREW: BALL_LABELS,
  JACK: JACK_LABELS,
  MOTOR: MOTOR_LABELS,
  CYCLE: CARRIAGE_LABELS,
};

/** A required argument has a line of its own, so adding one, or making one required, shows. */
function signatures() {
  return help.flatMap(({ name, parameters }) => [
    `function ${name} requires ${parameters.filter(({ optional }) => !optional).length}`,
    ...parameters.map((parameter, index) => `function ${name} argument ${index + 1} ${parameter.name}`),
  ]);
}

/** The headers of every table that an example gives, and the rows that formulas look up in a check table. */
function resultTables() {
  const calls = help.flatMap(({ examples }) =>
    examples.filter(({ result }) => result.endsWith("…")).map(({ formula }) => readLiteralCall(formula)),
  );
  return calls.filter(Boolean).flatMap(({ name, args }) => {
    const [header, ...rows] = callRange(name, ...args.map((arg) => arg ?? undefined));
    const checks = header[0] === "Check" ? rows.map(([check]) => `result ${name} row ${check}`) : [];
    return name === "SCREW.CATALOG"
      ? []
      : [...header.map((title, index) => `result ${name} column ${index + 1} ${title}`), ...checks];
  });
}

function flags() {
  return ["eval", "new", "recalc", "serve", "manifest"].flatMap((command) => {
    const { stdout } = spindlesheet([command, "--help"]);
    return [...stdout.matchAll(/(?<=[\s[])--?[a-z]+/g)].map(([flag]) => `command ${command} ${flag}`);
  });
}

/** Everything that users can build on, a line each. A line holds a position where that matters. */
export function offered() {
  const lines = [
    ...signatures(),
    ...resultTables(),
    ...Object.entries(LABELS).flatMap(([prefix, labels]) =>
      Object.values(labels).flatMap(({ names }) => names.map((name) => `label ${prefix} ${name}`)),
    ),
    ...LISTED_TABLES.flatMap(({ name, columns }) =>
      columns.map((column, index) => `table ${name} column ${index + 1} ${headingOf(column)}`),
    ),
    ...BUILT_IN.parts.map(({ id }) => `part ${id}`),
    ...templates.flatMap(({ id, names = {} }) => [
      `template ${id}`,
      ...Object.keys(names).map((name) => `template ${id} name ${name}`),
    ]),
    ...Object.keys(library).map((name) => `export ${name}`),
    ...Object.keys(library.engine).map((name) => `export engine.${name}`),
    ...flags(),
  ];
  return [...new Set(lines)].sort();
}
