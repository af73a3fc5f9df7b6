export const en = {
  valuesCopy: {
    unproven:
      "The result in {address} is missing, stale or not proven, so no copy with values was made. Calculate and save the workbook in Excel first.",
  },
} as const;

export const de = {
  valuesCopy: {
    unproven:
      "Das Ergebnis in {address} fehlt, ist veraltet oder nicht bestätigt; daher wurde keine Kopie mit Werten erstellt. Berechnen und speichern Sie die Arbeitsmappe zuerst in Excel.",
  },
};
