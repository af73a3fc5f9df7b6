export const en = {
  call: {
    notLoaded: "{name} needs a part of Spindlesheet that could not be loaded. Check the connection and recalculate.",
  },
} as const;

export const de = {
  call: {
    notLoaded:
      "{name} braucht einen Teil von Spindlesheet, der nicht geladen werden konnte. Prüfen Sie die Verbindung und berechnen Sie neu.",
  },
} as const;
