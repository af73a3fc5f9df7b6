/** Input that cannot be used. The message says what came and what would do. */
export class InputError extends Error {
  override name = "InputError";
}

/** An unknown or ambiguous part, or a gap in a table. */
export class LookupError extends Error {
  override name = "LookupError";
}
