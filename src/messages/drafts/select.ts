export const en = {
  furtherChecks: {
    name: "Further checks",
    source: "Rows that share one, so that the table fits a design sheet",
    row: "{name}: {findings}.",
    limit: "limit {limit}",
  },
  request: {
    nutType: "Nut type",
    diameter: "Diameter",
    diametersCross: "design: min diameter is larger than max diameter.",
  },
  selection: {
    torque: "Driving torque {torque}.",
    bearingsUnchecked: "End bearing not checked.",
    drivenNut: "Driven nut: the screw stands still. The nut's bearing is not checked.",
    smallerFails: "Next smaller size: {part} fails {names}.",
    smallerOpen: "Next smaller size: {part} leaves {names} open.",
    misprints: "Misprint in {columns}: see Notes in the part's check.",
  },
} as const;

export const de = {
  furtherChecks: {
    name: "Weitere Nachweise",
    source: "Zusammengefasste Zeilen, damit die Tabelle in ein Auslegungsblatt passt",
    row: "{name}: {findings}.",
    limit: "Grenzwert {limit}",
  },
  request: {
    nutType: "Mutterart",
    diameter: "Durchmesser",
    diametersCross: 'design: "Mindestdurchmesser" ist größer als "Höchstdurchmesser".',
  },
  selection: {
    torque: "Antriebsmoment {torque}.",
    bearingsUnchecked: "Festlager nicht geprüft.",
    drivenNut: "Angetriebene Mutter: Die Spindel steht still. Das Lager der Mutter ist nicht geprüft.",
    smallerFails: "Nächstkleinere Größe: {part} scheitert an {names}.",
    smallerOpen: "Nächstkleinere Größe: Bei {part} bleibt offen: {names}.",
    misprints: "Druckfehler bei {columns}: siehe Zeile Notes im Nachweis des Teils.",
  },
};
