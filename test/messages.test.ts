import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { CATALOGS } from "../src/messages/catalogs";

const entriesOf = (catalog) =>
  Object.entries(catalog).flatMap(([group, entries]) =>
    Object.entries(entries).map(([name, wording]) => ({ group, name, key: `${group}.${name}`, wording })),
  );
// The reason for a misprint stands in its data file, in English, so a translation points to the list instead.
const slotsByKey = (catalog) =>
  Object.fromEntries(
    entriesOf(catalog).map(({ key, wording }) => [
      key,
      [...new Set(wording.match(key.startsWith("misprint.") ? /\{(?!reason)\w+\}/g : /\{\w+\}/g))].sort(),
    ]),
  );

const sources = [
  "src",
  "functions",
  "files",
  "templates",
  "workbook",
  "report",
  "taskpane",
  "hosts",
  "scripts",
].flatMap((layer) => {
  const folder = path.join(__dirname, "..", layer);
  return readdirSync(folder, { recursive: true })
    .filter((name) => /\.(tsx?|json)$/.test(name))
    .map((name) => readFileSync(path.join(folder, name), "utf8"));
});

test.each(Object.keys(CATALOGS))("the catalog %s has every entry, with the same slots", (language) => {
  expect(slotsByKey(CATALOGS[language])).toEqual(slotsByKey(CATALOGS.en));
});

test("every entry is used", () => {
  const code = sources.join("\n");
  const unused = entriesOf(CATALOGS.en).filter(
    ({ group, name, key }) =>
      !code.includes(`"${key}"`) &&
      !code.includes(`\`${group}.\${`) &&
      !(["name", "source"].includes(name) && code.includes(`"${group}"`)),
  );
  expect(unused.map(({ key }) => key)).toEqual([]);
});
