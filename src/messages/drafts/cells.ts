export const en = {
  cell: {
    holds: "the cell holds {content}, where a number or a text is needed.",
    object: "an object",
    blank: "a blank",
    internalError: "Internal error in Spindlesheet: {error}",
  },
} as const;

export const de = {
  cell: {
    holds: "Die Zelle enthält {content}. Nötig ist eine Zahl oder ein Text.",
    object: "ein Objekt",
    blank: "(leer)",
    internalError: "Interner Fehler in Spindlesheet: {error}",
  },
};
