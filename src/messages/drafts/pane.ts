export const en = {
  handover: {
    report: "Report",
    language: "Language of the report",
    units: "Units of the report",
    ownLanguage: "Sheet's language",
    ownUnits: "Sheet's units",
    copy: "Copy with values",
    noCheck: "The sheet “{sheet}” has no check to report. Go to a design sheet, or to a sheet with a CHECK function.",
    notProven: "There is no report, because a verdict is not proven. Make the report in Excel, or remove the cause.",
    reportMade:
      "“{name}” went to your downloads. Open it in a browser to print it. If it is not there, downloads are blocked: save the workbook and run spindlesheet report on it.",
    noDownloads:
      "Excel for Mac and iPad lets no add-in save a file. Make the report in Excel on the web, or save the workbook and open it in the workbench or run spindlesheet report on it.",
    noCopies: "This version of Excel cannot copy a sheet's values for an add-in.",
    calculating: "The sheet is still being calculated. Wait for its results, then try again.",
    sheetCopied: "Added the sheet “{name}”, with values in place of formulas. It does not follow later changes.",
    fileCopied: "“{name}” went to your downloads, with values in place of formulas.",
    copyNotProven: "There is no copy, because a result is not proven. Make the copy in Excel, or remove the cause.",
    copyName: "{name} (values){ending}",
    copyLacks: "It lacks: {losses}.",
  },
  loss: { hiding: "The hiding of sheets and columns" },
  selectedCell: {
    title: "Selected cell",
    overall: "Overall",
    source: "Source: {source}",
    comesFrom: "The error comes from {address}.",
  },
  unitChoice: { sheets: "Units of new sheets", metric: "Metric", inch: "Inch" },
} as const;

export const de = {
  handover: {
    report: "Bericht",
    language: "Sprache des Berichts",
    units: "Einheiten des Berichts",
    ownLanguage: "Blattsprache",
    ownUnits: "Blatteinheiten",
    copy: "Kopie mit Werten",
    noCheck:
      "Das Blatt „{sheet}“ enthält keinen Nachweis. Wechseln Sie zu einem Auslegungsblatt oder zu einem Blatt mit einer CHECK-Funktion.",
    notProven:
      "Es gibt keinen Bericht, weil ein Urteil nicht gesichert ist. Erstellen Sie den Bericht in Excel, oder beheben Sie die Ursache.",
    reportMade:
      "„{name}“ liegt in Ihren Downloads. Öffnen Sie die Datei zum Drucken im Browser. Fehlt sie, sind Downloads gesperrt: Speichern Sie die Mappe und rufen Sie dafür spindlesheet report auf.",
    noDownloads:
      "Excel für Mac und iPad lässt kein Add-In Dateien speichern. Erstellen Sie den Bericht in Excel im Web, oder speichern Sie die Mappe und öffnen Sie sie in der Workbench oder rufen Sie dafür spindlesheet report auf.",
    noCopies: "Diese Excel-Version kann die Werte eines Blatts nicht für ein Add-In kopieren.",
    calculating: "Das Blatt wird noch berechnet. Warten Sie die Ergebnisse ab und versuchen Sie es erneut.",
    sheetCopied: "Das Blatt „{name}“ ist eingefügt, mit Werten statt Formeln. Es folgt späteren Änderungen nicht.",
    fileCopied: "„{name}“ liegt in Ihren Downloads, mit Werten statt Formeln.",
    copyNotProven:
      "Es gibt keine Kopie, weil ein Ergebnis nicht gesichert ist. Erstellen Sie die Kopie in Excel, oder beheben Sie die Ursache.",
    copyName: "{name} (Werte){ending}",
    copyLacks: "Darin fehlen: {losses}.",
  },
  loss: { hiding: "Das Ausblenden von Blättern und Spalten" },
  selectedCell: {
    title: "Markierte Zelle",
    overall: "Gesamturteil",
    source: "Quelle: {source}",
    comesFrom: "Der Fehler stammt aus {address}.",
  },
  unitChoice: { sheets: "Einheiten neuer Blätter", metric: "Metrisch", inch: "Zoll" },
};
