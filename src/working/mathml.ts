import jsep from "jsep";
import { inSystem, type Quantity } from "../messages/quantity";
import { writeNumber, type Style } from "../messages/write";
import { putIn, quantityOf, sidesOf } from "./notation";
import type { Equation } from "./working";

/** How tightly a piece of markup holds together, which decides whether it needs brackets. */
const BINDING = { sum: 1, product: 2, fraction: 3, atom: 4 };

interface Piece {
  markup: string;
  binding: number;
}

/** Typesets a symbol, as itself or as its quantity. */
type Symbols = (symbol: string) => Piece;

const SIGNS: Record<string, string> = { "+": "+", "-": "−", "*": "·" };

function tag(name: string, ...children: string[]): string {
  return `<${name}>${children.join("")}</${name}>`;
}

function atom(markup: string): Piece {
  return { markup, binding: BINDING.atom };
}

function fenced(markup: string, open = "(", close = ")"): string {
  return tag("mrow", tag("mo", open), markup, tag("mo", close));
}

function held({ markup, binding }: Piece, least: number): string {
  return binding < least ? fenced(markup) : markup;
}

function parse(expression: string): jsep.Expression {
  return jsep(
    expression
      .replace(/⁻?[⁰¹²³⁴-⁹]+/g, (power) => `^(${power.normalize("NFKC")})`)
      .replaceAll("^", "**")
      .replaceAll("−", "-")
      .replaceAll("·", "*"),
  );
}

function symbolPiece(symbol: string): Piece {
  const [, base, below] = /^([^_₀-₉]+)_?(.*)$/.exec(symbol.replace("′", "")) as RegExpExecArray;
  const letter = below ? tag("msub", tag("mi", base), tag("mtext", below.normalize("NFKC"))) : tag("mi", base);
  return atom(symbol.includes("′") ? tag("msup", letter, tag("mo", "′")) : letter);
}

function quantityPiece(quantity: Quantity, style: Style): Piece {
  const { value, unit } = inSystem(quantity, style.units);
  const [digits, power] = writeNumber(Math.abs(value), style).split("e");
  const parts = [
    value < 0 ? tag("mo", "−") : "",
    tag("mn", digits),
    power ? tag("mo", "·") + tag("msup", tag("mn", "10"), tag("mn", String(Number(power)).replace("-", "−"))) : "",
    unit ? tag("mtext", unit === "°" ? unit : `\u202f${unit}`) : "",
  ];
  return {
    markup: tag("mrow", ...parts),
    binding: value < 0 ? BINDING.sum : unit || power ? BINDING.product : BINDING.atom,
  };
}

function operation({ operator, left, right }: jsep.BinaryExpression, symbols: Symbols, style: Style): Piece {
  const [first, second] = [typeset(left, symbols, style), typeset(right, symbols, style)];
  if (operator === "/") return { markup: tag("mfrac", first.markup, second.markup), binding: BINDING.fraction };
  if (operator === "**")
    return { markup: tag("msup", held(first, BINDING.atom), second.markup), binding: BINDING.fraction };
  const binding = operator === "*" ? BINDING.product : BINDING.sum;
  return {
    markup: tag("mrow", held(first, binding), tag("mo", SIGNS[operator]), held(second, BINDING.product)),
    binding,
  };
}

function application({ callee, arguments: given }: jsep.CallExpression, symbols: Symbols, style: Style): Piece {
  const { name } = callee as jsep.Identifier;
  const inside = given.map((one) => typeset(one, symbols, style).markup).join(tag("mo", ";"));
  if (name === "√") return atom(tag("msqrt", inside));
  if (name === "∛") return atom(tag("mroot", inside, tag("mn", "3")));
  return atom(name === "abs" ? fenced(inside, "|", "|") : tag("mrow", tag("mi", name), fenced(inside)));
}

function typeset(expression: jsep.Expression, symbols: Symbols, style: Style): Piece {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case "Identifier":
      return symbols(node.name);
    case "Literal":
      return atom(tag("mn", writeNumber(Number(node.value), { ...style, digits: node.raw.length })));
    case "BinaryExpression":
      return operation(node, symbols, style);
    case "CallExpression":
      return application(node, symbols, style);
    case "UnaryExpression": {
      const negated = held(typeset(node.argument, symbols, style), BINDING.product);
      return { markup: tag("mrow", tag("mo", "−"), negated), binding: BINDING.sum };
    }
    default:
      throw new Error(`A formula cannot hold a ${node.type}`);
  }
}

/** Roughly, in characters */
function widthOf(expression: jsep.Expression, symbols: Symbols, style: Style): number {
  const node = expression as jsep.CoreExpression;
  const width = (inner: jsep.Expression): number => widthOf(inner, symbols, style);
  if (node.type === "CallExpression") return node.arguments.reduce((sum, one) => sum + width(one) + 2, 3);
  if (node.type !== "BinaryExpression") return typeset(node, symbols, style).markup.replace(/<[^>]*>/g, "").length;
  return (
    (node.operator === "/" ? Math.max(width(node.left), width(node.right)) : width(node.left) + width(node.right)) + 2
  );
}

/** Browsers never break a math element, so a wide expression is cut into runs, with brackets for its bars and roots. */
function runsOf(expression: jsep.Expression, symbols: Symbols, style: Style, widest: number): string[] {
  const node = expression as jsep.CoreExpression;
  const whole = [typeset(node, symbols, style).markup];
  if (widthOf(node, symbols, style) <= widest) return whole;
  const sign = (text: string): string => `<mo stretchy="false">${text}</mo>`;
  const after = (start: string, [first, ...rest]: string[]): string[] => [start + first, ...rest];
  const within = (runs: string[], end = sign(")")): string[] =>
    after(sign("("), [...runs.slice(0, -1), runs.at(-1) + end]);
  const runs = (inner: jsep.Expression, least = 0): string[] => {
    const own = runsOf(inner, symbols, style, widest);
    return typeset(inner, symbols, style).binding < least ? within(own) : own;
  };
  if (node.type === "CallExpression") {
    const inside = node.arguments.flatMap((one, index) => after(index > 0 ? sign(";") : "", runs(one)));
    return after(tag("mtext", (node.callee as jsep.Identifier).name), within(inside));
  }
  if (node.type !== "BinaryExpression") return whole;
  const { operator, left, right } = node;
  if (operator === "**") return within(runs(left), tag("msup", sign(")"), typeset(right, symbols, style).markup));
  if (operator === "/") return [...runs(left, BINDING.product), ...after(sign("/"), runs(right, BINDING.atom))];
  const first = runs(left, operator === "*" ? BINDING.product : BINDING.sum);
  return [...first, ...after(`<mo form="infix">${SIGNS[operator]}</mo>`, runs(right, BINDING.product))];
}

function formsOf(equation: Equation, style: Style, widest: number): string[][] {
  const [symbol, expression] = sidesOf(equation);
  const tree = parse(expression);
  const result = quantityOf(equation, symbol) as Quantity;
  const withNumbers: Symbols = (name) => {
    const given = putIn(equation, name);
    return given ? quantityPiece(given, style) : symbolPiece(name);
  };
  const forms = [
    [symbolPiece(symbol).markup],
    runsOf(tree, symbolPiece, style, widest),
    runsOf(tree, withNumbers, style, widest),
    [quantityPiece(result, equation.empirical ? { ...style, units: "metric" } : style).markup],
    [quantityPiece(result, style).markup],
  ];
  return [...new Map(forms.map((runs) => [runs.join(""), runs])).values()];
}

/** The symbol, the formula, its numbers and its result, each as MathML. None holds text of the user's. */
export function equationForms(equation: Equation, style: Style): string[] {
  return formsOf(equation, style, Infinity).flat();
}

/** Math elements between which a line can break: before an equals sign, and inside a form of over `widest` characters. */
export function equationMathML(equation: Equation, style: Style, widest = Infinity): string {
  return formsOf(equation, style, widest)
    .flatMap(([first, ...rest], index) => [(index > 0 ? tag("mo", "=") : "") + first, ...rest])
    .map((run) => `<math displaystyle="true">${run}</math>`)
    .join(" ");
}
