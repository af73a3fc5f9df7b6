import { byPrefix, labelOf, signatureOf, type FunctionHelp } from "../../functions/help";

const introduction = `# Function reference

<!-- Written by \`npm run generate\` from the JSDoc in functions/. Edit it there. -->

Arguments in \`[brackets]\` are optional. Examples use English separators, and each one runs as a test. A result that ends in … is a table.`;

/** The text of docs/functions.md. */
export function renderReference(help: FunctionHelp[]): string {
  const groups = byPrefix(help);
  const contents = groups.map(({ prefix, members }) => `- **${prefix}**: ${members.map(link).join(", ")}`);
  const sections = groups.flatMap(({ prefix, members }) => [`## ${prefix}`, ...members.flatMap(renderFunction)]);
  return [introduction, contents.join("\n"), ...sections].join("\n\n") + "\n";
}

function link({ name }: FunctionHelp): string {
  return `[${name.split(".")[1]}](#${name.replace(".", "").toLowerCase()})`;
}

function renderFunction(entry: FunctionHelp): string[] {
  const { name, description, parameters, examples } = entry;
  const labels = parameters.map(labelOf);
  const rows = parameters.map(({ description }, i) => `| \`${labels[i]}\` | ${description.replaceAll("|", "\\|")} |`);
  const lines = examples.map(({ formula, result }) => `${formula} → ${result}`);
  return [
    `### ${name}`,
    `\`${signatureOf(entry)}\``,
    description,
    ...(rows.length > 0 ? [["| Argument | Meaning |", "| --- | --- |", ...rows].join("\n")] : []),
    ...(lines.length > 0 ? [["```", ...lines, "```"].join("\n")] : []),
  ];
}
