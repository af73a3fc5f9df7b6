import { callsOurFunctions, plainFormula } from "../../files/formula-names";
import { customFunctions } from "../../functions";

/** The functions that came after Excel 2007, which a file holds as _xlfn.NAME. */
const NEWER = new Set(
  `ACOT ACOTH ANCHORARRAY ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND
  BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV
  CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P
  COVARIANCE.S CSC CSCH DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV
  F.INV.RT F.TEST FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK
  HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA
  LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV
  NORM.S.DIST NORM.S.INV NUMBERVALUE PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC
  PERMUTATIONA PHI PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT
  REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST
  T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR
  UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`.split(
    /\s+/,
  ),
);
const WORKSHEET_ONLY = new Set(["FILTER", "SORT"]);

/** Functions that give one value when each argument is one value. */
const SCALAR = /^(ABS|AND|COS|COUNTA?|FIND|IF|IFERROR|IS[A-Z]+|MAX|MIN|NA|NOT|OR|PI|ROUND|SIN|SQRT|SUM|TAN|TRIM)\($/i;

const WORD = String.raw`[\p{L}\p{N}_.\\$]+`;
const SHEET = String.raw`(?:'(?:[^']|'')*'|${WORD})!`;

/** Text, errors, references and column names are single tokens, so that nothing inside them is rewritten. */
const TOKENS = new RegExp(
  [
    String.raw`"(?:[^"]|"")*"`,
    String.raw`#(?:N/A|[A-Z/0]+[!?])`,
    String.raw`\[(?:[^\[\]']|'.)*\]`,
    String.raw`@(?:${SHEET})?${WORD}(?::${WORD})?(?![\p{L}\p{N}_.$(\[#])`,
    String.raw`(?:${SHEET})?${WORD}[(#]?`,
    String.raw`\S|\s+`,
  ].join("|"),
  "gu",
);

/** How Excel stores one of our functions: TR.PTR as _xldudf_TR_PTR. */
export function storedName(name: string): string {
  return `_xldudf_${name.replace(/\./g, "_")}`;
}

/** A formula as a file holds it, without its "=". One that is in this form already stays as it is. */
export function storedFormula(formula: string): string {
  const tokens = tokensOf(plainFormula(formula));
  const stored = tokens.map(storedToken);
  tokens.forEach((token, start) => {
    if (/^(LET|LAMBDA)\($/i.test(token)) markVariables(tokens, start, stored);
  });
  return stored.join("");
}

/** False only where the formula surely works on single values. Any other must be stored as a dynamic array formula. */
export function mayGiveArray(formula: string): boolean {
  const isSingle = (token: string): boolean =>
    /^("|[-+*/^&=<>%,()\s]|[\d.]+(E\d*)?$|TRUE$|FALSE$)/i.test(token) ||
    /(^|!)\$?[A-Z]{1,3}\$?\d+$/i.test(token) ||
    SCALAR.test(token);
  return callsOurFunctions(formula) || !tokensOf(formula).every(isSingle);
}

function tokensOf(formula: string): string[] {
  return formula.replace(/^=/, "").match(TOKENS) ?? [];
}

function storedToken(token: string): string {
  if (token.length === 1) return token;
  if (token.startsWith("@")) return `_xlfn.SINGLE(${token.slice(1)})`;
  if (token.endsWith("#")) return `_xlfn.ANCHORARRAY(${token.slice(0, -1)})`;
  if (!token.endsWith("(")) return token;
  const name = token.slice(0, -1).toUpperCase();
  if (Object.hasOwn(customFunctions, name)) return `${storedName(name)}(`;
  if (WORKSHEET_ONLY.has(name)) return `_xlfn._xlws.${name}(`;
  return NEWER.has(name) ? `_xlfn.${name}(` : token;
}

/** Gives the prefix _xlpm. to each name that the LET or LAMBDA at `start` declares, from there to the call's end. */
function markVariables(tokens: string[], start: number, stored: string[]): void {
  const step = tokens[start].toUpperCase() === "LET(" ? 2 : 1;
  const { commas, end } = extentOfCall(tokens, start);
  commas.forEach((comma, argument) => {
    if (argument % step !== 0) return;
    const first = (commas[argument - 1] ?? start) + 1;
    const name = tokens.slice(first, comma).join("").trim().toUpperCase();
    // In LET(rate, RATE(...), rate) the value cannot yet see its own name.
    const visible = step === 2 ? (commas[argument + 1] ?? end) : comma;
    for (let index = first; index < end; index++) {
      const token = tokens[index];
      const inScope = index < comma || index > visible;
      if (inScope && [name, `${name}(`].includes(token.toUpperCase()) && !name.startsWith("_XLPM."))
        stored[index] = `_xlpm.${token}`;
    }
  });
}

function extentOfCall(tokens: string[], start: number): { commas: number[]; end: number } {
  const commas: number[] = [];
  let depth = 1;
  let end = start + 1;
  for (; end < tokens.length && depth > 0; end++) {
    if (/[({]$/.test(tokens[end])) depth++;
    else if (/^[)}]$/.test(tokens[end])) depth--;
    else if (tokens[end] === "," && depth === 1) commas.push(end);
  }
  return { commas, end };
}
