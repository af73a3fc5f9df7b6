export const en = {
  ballSpeedLimit: {
    upperEnd: "The upper end of Kammerer's range",
    withinRange:
      "Kammerer permits this speed for some diameters and balls only. Take a larger lead, or have the speed confirmed and give it as Max speed in a catalog of your own.",
    otherMaker:
      "K is Kammerer's figure, and this nut has no printed limit. Take a larger lead, or give its maker's limit as Max speed in a catalog of your own.",
    consult:
      "Kammerer asks to be consulted above {speed}. Stay below it, or give the confirmed limit as Max speed in a catalog of your own.",
  },
  ballLubrication: {
    grease: "Regrease with {volume} every {travel}.",
    warm: "Grease ages faster above {temperature}.",
    oil: "Feed each ball circuit {least} to {most} drops of oil a minute.",
    creeping: "Below {speed}, use a CLP oil to DIN 51517-3.",
  },
  ballBacklash: {
    name: "Backlash",
    source: "Kammerer, single nuts",
    range: "Without preload the nut has {least} to {most} of axial backlash.",
  },
  driveJournal: {
    name: "Drive journal",
    source: "Torsion of Kammerer's standard end; the limit is our judgement",
    keyed: "On the circle under the keyway of the {diameter} journal",
    plain: "On the plain journal of {diameter}",
    unchecked: "The key, a belt's pull and fatigue are not checked.",
    tooThin: "Take a finer lead or a larger screw, or design a thicker end and give end bearing as own.",
  },
  endBearing: {
    noDrive: "This end has no drive journal. Check the one that you add.",
    sideLoad:
      "The bearing is checked for axial load alone. Let a guide take the side load, or check the bearing separately and give end bearing as own.",
    oscillates:
      "The bearing makes less than one turn a stroke, so its rated life does not apply. Take a finer lead, or ask its maker and give end bearing as own.",
  },
  spiralCover: {
    closed: "Closed, each takes {length} of the screw's length.",
    horizontal: "Order it for horizontal use, which makes it {least} to {most} wider.",
  },
} as const;

export const de = {
  ballSpeedLimit: {
    upperEnd: "Oberes Ende des Bereichs nach Kammerer",
    withinRange:
      'Kammerer lässt diese Drehzahl nur bei manchen Durchmessern und Kugeln zu. Wählen Sie eine größere Steigung, oder lassen Sie die Drehzahl bestätigen und geben Sie sie als "Grenzdrehzahl" in einem eigenen Katalog an.',
    otherMaker:
      'K ist ein Wert von Kammerer, und für diese Mutter ist keine Grenze angegeben. Wählen Sie eine größere Steigung, oder geben Sie die Grenze des Herstellers als "Grenzdrehzahl" in einem eigenen Katalog an.',
    consult:
      'Über {speed} verlangt Kammerer Rücksprache. Bleiben Sie darunter, oder geben Sie die bestätigte Grenze als "Grenzdrehzahl" in einem eigenen Katalog an.',
  },
  ballLubrication: {
    grease: "Schmieren Sie alle {travel} mit {volume} Fett nach.",
    warm: "Über {temperature} altert Fett schneller.",
    oil: "Führen Sie jedem Kugelumlauf {least} bis {most} Tropfen Öl je Minute zu.",
    creeping: "Verwenden Sie unter {speed} ein CLP-Öl nach DIN 51517-3.",
  },
  ballBacklash: {
    name: "Axialspiel",
    source: "Kammerer, Einzelmuttern",
    range: "Ohne Vorspannung hat die Mutter {least} bis {most} Axialspiel.",
  },
  driveJournal: {
    name: "Antriebszapfen",
    source: "Torsion des Standard-Spindelendes von Kammerer; die Grenze ist unsere Einschätzung",
    keyed: "Am Kreis unter der Passfedernut des Zapfens von {diameter}",
    plain: "Am glatten Zapfen von {diameter}",
    unchecked: "Passfeder, Riemenzug und Dauerfestigkeit sind nicht geprüft.",
    tooThin:
      'Wählen Sie eine kleinere Steigung oder eine größere Spindel, oder konstruieren Sie ein stärkeres Ende und geben Sie als "Festlager" "eigenes" an.',
  },
  endBearing: {
    noDrive: "Dieses Ende hat keinen Antriebszapfen. Weisen Sie Ihren eigenen gesondert nach.",
    sideLoad:
      'Das Lager ist nur auf Axiallast geprüft. Nehmen Sie die Querkraft mit einer Führung auf, oder weisen Sie das Lager gesondert nach und geben Sie als "Festlager" "eigenes" an.',
    oscillates:
      'Das Lager macht weniger als eine Umdrehung je Hub, daher gilt seine nominelle Lebensdauer nicht. Wählen Sie eine kleinere Steigung, oder fragen Sie den Hersteller und geben Sie als "Festlager" "eigenes" an.',
  },
  spiralCover: {
    closed: "Zusammengeschoben belegt jede {length} der Spindellänge.",
    horizontal: "Bestellen Sie sie für waagerechten Einbau; sie wird dadurch {least} bis {most} dicker.",
  },
};
