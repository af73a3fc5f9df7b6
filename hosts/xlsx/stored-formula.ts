import { callsOurFunctions, ourName, plainFormula, storedName } from "../../files/formula-names";
import { isReference, isSpace, tokensOf, tokenTypes, variablesIn, type Token } from "../../files/formula-tokens";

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
const SCALAR =
  /^(ABS|AND|COS|COUNTA?|FIND|IF|LEFT|IFERROR|IS[A-Z]+|MAX|MIN|NA|NOT|OR|PI|ROUND|SIN|SQRT|SUM|TAN|TRIM)$/i;

/** A formula as a file holds it, without its "=". One that is in this form already stays as it is. */
export function storedFormula(formula: string): string {
  const tokens = tokensOf(plainFormula(formula).replace(/^=/, ""));
  const variables = new Set(variablesIn(tokens).flatMap(({ name, uses }) => (name.startsWith("_XLPM.") ? [] : uses)));
  const stored = tokens.map((token) => (variables.has(token) ? `_xlpm.${token.value}` : storedToken(token)));
  tokens.forEach((token, at) => {
    if (!isReference(token)) return;
    if (stored[at + 1] === "#") stored.splice(at, 2, `_xlfn.ANCHORARRAY(${stored[at]})`, "");
    else if (stored[at - 1] === "@") stored.splice(at - 1, 2, "", `_xlfn.SINGLE(${stored[at]})`);
  });
  return stored.join("");
}

/** False only where the formula surely works on single values. Any other must be stored as a dynamic array formula. */
export function mayGiveArray(formula: string): boolean {
  return callsOurFunctions(formula) || !tokensOf(formula).every(isSingle);
}

function isSingle(token: Token): boolean {
  const { type, value } = token;
  if (type === tokenTypes.FUNCTION) return SCALAR.test(value);
  if (type === tokenTypes.REF_RANGE) return /(^|!)[^:!]+$/.test(value);
  if (type === tokenTypes.OPERATOR) return /^[-+*/^&=<>%,()]+$/.test(value);
  const plain: string[] = [tokenTypes.FX_PREFIX, tokenTypes.STRING, tokenTypes.NUMBER, tokenTypes.BOOLEAN];
  return plain.includes(type) || isSpace(token);
}

function storedToken(token: Token): string {
  if (token.type !== tokenTypes.FUNCTION) return token.value;
  const name = token.value.toUpperCase();
  if (ourName(token)) return storedName(name);
  if (WORKSHEET_ONLY.has(name)) return `_xlfn._xlws.${name}`;
  return NEWER.has(name) ? `_xlfn.${name}` : token.value;
}
