export const en = {
  mark: {
    at: "{address} is not proven",
    notProven: "Not proven",
    unlisted: "The formula in {address} uses {name}, which may give another result here than in Excel.",
    unreadable: "The formula in {address} may give another result here than in Excel.",
    circular: "The formula in {address} is part of a circular reference, so its value means nothing.",
    depends: "This cell depends on {address}.",
    circles:
      "There is a circular reference in {cells}. The workbench does not iterate, so do not rely on these values.",
    verdicts: "A verdict in {cells} rests on a marked cell. Calculate the workbook in Excel before you rely on it.",
    kept: "{address} shows the value from the file, because its formula cannot be evaluated here.",
    keptCircle: "{address} shows the value from the file, because its formula is part of a circular reference.",
    precision:
      "This file asks for precision as displayed. The workbench calculates with all digits, so any result or verdict may differ from Excel's.",
  },
  loss: {
    unprovenResults: "The results of marked cells (Excel calculates them on opening)",
  },
} as const;

export const de = {
  mark: {
    at: "{address} ist nicht gesichert",
    notProven: "Nicht gesichert",
    unlisted: "Die Formel in {address} verwendet {name}. Das Ergebnis kann hier anders ausfallen als in Excel.",
    unreadable: "Die Formel in {address} kann hier ein anderes Ergebnis liefern als in Excel.",
    circular: "Die Formel in {address} gehört zu einem Zirkelbezug. Ihr Wert ist daher ohne Aussage.",
    depends: "Diese Zelle hängt von {address} ab.",
    circles:
      "In {cells} besteht ein Zirkelbezug. Die Workbench iteriert nicht. Verlassen Sie sich daher nicht auf diese Werte.",
    verdicts:
      "Ein Urteil in {cells} beruht auf einer markierten Zelle. Berechnen Sie die Arbeitsmappe in Excel, bevor Sie sich darauf verlassen.",
    kept: "{address} zeigt den Wert aus der Datei, weil sich die Formel hier nicht auswerten lässt.",
    keptCircle: "{address} zeigt den Wert aus der Datei, weil die Formel zu einem Zirkelbezug gehört.",
    precision:
      "Diese Datei verlangt Genauigkeit wie angezeigt. Die Workbench rechnet mit allen Stellen, daher kann jedes Ergebnis und jedes Urteil von Excel abweichen.",
  },
  loss: {
    unprovenResults: "Die Ergebnisse markierter Zellen (Excel berechnet sie beim Öffnen)",
  },
};
