import { parseTree, type IFunction } from "custom-functions-metadata";
import ts from "typescript";
import type { FunctionHelp } from "../../functions/help";

export interface Source {
  path: string;
  text: string;
}

/** The content of functions.json. */
export interface Metadata {
  allowErrorForDataTypeAny: true;
  functions: IFunction[];
}

export interface Described {
  metadata: Metadata;
  help: FunctionHelp[];
}

/** Excel's limits in characters. */
const longest = { name: 64, description: 1024, parameterDescription: 512 };

/** Reads the JSDoc of the custom functions, and throws one error that lists everything Excel would refuse. */
export function describeFunctions(sources: Source[]): Described {
  const problems: string[] = [];
  const functions: IFunction[] = [];
  const help: FunctionHelp[] = [];
  for (const source of sources) {
    const parsed = parseTree(source.text, source.path);
    const examples = examplesByExport(source, problems);
    problems.push(...parsed.extras.flatMap(({ errors }) => errors.map((error) => `${source.path}: ${error}`)));
    if (parsed.functions.length < (source.text.match(/@customfunction\b/g)?.length ?? 0)) {
      problems.push(`${source.path}: every @customfunction must be a function declaration.`);
    }
    for (const raw of parsed.functions) {
      const described = unwrapTexts(raw);
      const exported = parsed.associate.find(({ id }) => id === raw.id)?.functionName ?? "";
      if (functions.some(({ id, name }) => id === raw.id || name === raw.name)) {
        problems.push(`${raw.id} is declared twice.`);
      }
      problems.push(...textProblems(described));
      functions.push(described);
      help.push(toHelp(described, examples.get(exported) ?? []));
    }
  }
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return { metadata: { allowErrorForDataTypeAny: true, functions }, help };
}

function oneLine(text = ""): string {
  return text.replace(/\s*\n\s*/g, " ").trim();
}

function unwrapTexts(raw: IFunction): IFunction {
  return {
    ...raw,
    description: oneLine(raw.description),
    parameters: raw.parameters.map((parameter) => ({ ...parameter, description: oneLine(parameter.description) })),
  };
}

export function textProblems({ id, name, description, parameters }: IFunction): string[] {
  const check = (what: string, text: string | undefined, limit: number): string[] => {
    if (!text) return [`${id}: ${what} is missing.`];
    return text.length > limit ? [`${id}: ${what} has ${text.length} characters; Excel takes ${limit}.`] : [];
  };
  return [
    ...check("the name", name, longest.name),
    ...check("the description", description, longest.description),
    ...parameters.flatMap((parameter) =>
      check(`the description of ${parameter.name}`, parameter.description, longest.parameterDescription),
    ),
  ];
}

function examplesByExport({ path, text }: Source, problems: string[]): Map<string, FunctionHelp["examples"]> {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const found = new Map<string, FunctionHelp["examples"]>();
  for (const declaration of file.statements.filter(ts.isFunctionDeclaration)) {
    const examples: FunctionHelp["examples"] = [];
    for (const tag of ts.getJSDocTags(declaration).filter(({ tagName }) => tagName.text === "example")) {
      const example = oneLine(ts.getTextOfJSDocComment(tag.comment));
      const parts = /^(=.+?)\s*→\s*(.+)$/.exec(example);
      if (parts) examples.push({ formula: parts[1], result: parts[2] });
      else problems.push(`${path}: the example "${example}" must read "=FORMULA → result".`);
    }
    found.set(declaration.name?.text ?? "", examples);
  }
  return found;
}

function toHelp({ name, description = "", parameters }: IFunction, examples: FunctionHelp["examples"]): FunctionHelp {
  return {
    name,
    description,
    parameters: parameters.map(({ name, description = "", optional = false }) => ({ name, description, optional })),
    examples,
  };
}
