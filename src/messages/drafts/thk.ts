export const en = {
  thkNote: {
    highLoad: "Ask THK for this nut's permissible load and its direction, which our tables lack.",
    springPreload: "Ask THK for this nut's preload and its permissible load in each direction, which our tables lack.",
  },
  nutDutyCycle: { noLimit: "We know of no limit from {maker}; watch the nut's temperature." },
  nutRule: { thk: "THK, p. A-835" },
  slidingNut: {
    borrows:
      "Our tables have no p·v limit for {unrated}: it borrows the figures of {lender}, which cannot pass it. Ask the nut's maker.",
  },
  term: { "zinc alloy": "zinc alloy", preloaded: "preloaded" },
} as const;

export const de = {
  thkNote: {
    highLoad:
      "Fragen Sie THK nach der zulässigen Last dieser Mutter und ihrer Richtung; beides fehlt in unseren Tabellen.",
    springPreload:
      "Fragen Sie THK nach der Vorspannung dieser Mutter und der zulässigen Last je Richtung; beides fehlt in unseren Tabellen.",
  },
  nutDutyCycle: { noLimit: "Von {maker} ist uns keine Grenze bekannt; beachten Sie die Temperatur der Mutter." },
  nutRule: { thk: "THK, S. A-835" },
  slidingNut: {
    borrows:
      "Unsere Tabellen nennen keinen p·v-Grenzwert für {unrated}: Die Werte von {lender} sind geliehen und kein Nachweis. Fragen Sie den Hersteller der Mutter.",
  },
  term: { "zinc alloy": "Zinklegierung", preloaded: "vorgespannt" },
};
