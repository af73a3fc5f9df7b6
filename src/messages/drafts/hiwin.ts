export const en = {
  makerNote: {
    tenTimesKgf: "The catalog prints ten times the figure in kgf as newtons, so the ratings used are 2 % lower.",
    perhapsTenTimesKgf:
      "The ratings are as printed. If they are ten times a figure in kgf, as for HIWIN's other ground nuts, they are 2 % too high.",
    rootOfFlangeNut:
      "Root diameter is not printed: it is that of a flange nut with the same screw and balls, or else the nominal diameter less one ball.",
    noRoot: "Root diameter is not printed: ask the maker for it.",
    cautiousRoot: "Root diameter is not printed: it is a cautious estimate, the nominal diameter less one ball.",
    usualStiffnessBasis:
      "A printed stiffness is taken to hold at a load of 30 % of Ca, or for a double nut at a preload of 10 %.",
    lowerRating:
      "An SFU nut has no one maker. The lower of two published ratings is used; the higher is Ca = {higherCa}, C0a = {higherC0a}.",
  },
} as const;

export const de = {
  makerNote: {
    tenTimesKgf:
      "Der Katalog gibt das Zehnfache des Werts in kgf als Newton an. Die verwendeten Tragzahlen sind daher 2 % kleiner.",
    perhapsTenTimesKgf:
      "Es gelten die gedruckten Tragzahlen. Sind sie wie bei den anderen geschliffenen Baureihen von HIWIN das Zehnfache eines Werts in kgf, liegen sie 2 % zu hoch.",
    rootOfFlangeNut:
      "Der Kerndurchmesser ist nicht angegeben. Es gilt der einer Flanschmutter mit gleicher Spindel und Kugel, sonst der Nenndurchmesser abzüglich eines Kugeldurchmessers.",
    noRoot: "Der Kerndurchmesser ist nicht angegeben. Erfragen Sie ihn beim Hersteller.",
    cautiousRoot:
      "Der Kerndurchmesser ist nicht angegeben. Vorsichtig geschätzt gilt der Nenndurchmesser abzüglich eines Kugeldurchmessers.",
    usualStiffnessBasis:
      "Für eine gedruckte Steifigkeit wird eine Last von 30 % von Ca angenommen, bei einer Doppelmutter eine Vorspannung von 10 %.",
    lowerRating:
      "SFU-Muttern stammen von vielen Herstellern. Es gilt die kleinere von zwei veröffentlichten Tragzahlen; die größere ist Ca = {higherCa}, C0a = {higherC0a}.",
  },
};
