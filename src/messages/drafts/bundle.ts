export const en = {
  keepPart: {
    title: "Keep the part",
    about: 'Writes the part that the active sheet checks into "Chosen part", so that a new catalog cannot replace it.',
    action: "Keep",
    kept: "The sheet keeps {parts}.",
    toChange: "Change {cells} to check something else.",
    noDesign: '{sheet} has no "Chosen part". Go to a design sheet first.',
    noPart: "{cell} shows no part, so nothing was kept. Correct the design or choose a part first.",
    formula: "{cell} holds a formula, so nothing was kept. Type the part over it.",
  },
} as const;

export const de = {
  keepPart: {
    title: "Teil festhalten",
    about:
      'Schreibt das Teil, das das aktive Blatt prüft, in "Chosen part", damit ein neuer Katalog es nicht ersetzen kann.',
    action: "Festhalten",
    kept: "Das Blatt hält {parts} fest.",
    toChange: "Ändern Sie {cells}, um etwas anderes zu prüfen.",
    noDesign: '{sheet} hat kein Feld "Chosen part". Wechseln Sie zuerst zu einem Auslegungsblatt.',
    noPart:
      "{cell} zeigt kein Teil, daher wurde nichts festgehalten. Berichtigen Sie die Auslegung oder wählen Sie ein Teil.",
    formula: "{cell} enthält eine Formel, daher wurde nichts festgehalten. Überschreiben Sie sie mit dem Teil.",
  },
};
