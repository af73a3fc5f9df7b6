/** The title and description of each template, by its id. */
export const GERMAN: Record<string, [title: string, description: string]> = {
  lift: ["Hub mit Trapezgewinde", "Von Masse, Hub und Zeit zu Spindel und Mutter, mit allen Nachweisen."],
  "ball-screw-axis": ["Achse mit Kugelgewindetrieb", "Von Lastkollektiv und Lebensdauer zu Spindel und Mutter."],
  "axis-from-moves": [
    "Achse aus ihren Bewegungen",
    "Von Masse, Weg, Vorschub und Beschleunigung zum Kugelgewindetrieb.",
  ],
  "servo-axis": ["Servoachse", "Von den Bewegungen zum Kugelgewindetrieb und seinem Servomotor."],
  jack: ["Kugelgewinde-Hubgetriebe", "Von Last und Hub zum Servomech-Getriebe, mit Nachweisen und Bestellcode."],
  "four-point-lift": ["Vierpunkt-Hubanlage", "Vier Getriebe an einem Motor, mit Wellenmomenten und Bremse."],
  "iso-3408": [
    "Kugelgewindetrieb nach ISO 3408",
    "Tragzahlen, Lebensdauer, Drehzahlgrenzen und Steifigkeit aus der Geometrie.",
  ],
  "lead-inspection": [
    "Steigungsprotokoll",
    "Abnahme einer gelieferten Spindel nach ISO 3408-3, aus dem gemessenen Weg.",
  ],
  "spectrum-by-time": ["Kollektiv nach Zeit", "Jede Phase mit ihrer Dauer."],
  spectrum: ["Kollektiv nach Anteilen", "Jede Phase mit ihrem Zeitanteil."],
  "spectrum-by-travel": ["Kollektiv nach Weg", "Jede Phase mit ihrem Verfahrweg."],
  "spectrum-from-moves": ["Kollektiv aus Bewegungen", "Berechnet die Phasen aus Masse, Weg und Beschleunigung."],
  "spectrum-with-ramps": ["Kollektiv mit Rampen", "Für Kräfte, die in einer Phase steigen oder fallen."],
  "ball-screw-life": ["Beispiel zur Lebensdauer", "Die drei Phasen des Beispiels im Katalog von Kammerer."],
  "enquiry-kammerer": ["Anfrage an Kammerer", "Ausgefüllt aus dem Kugelgewindetrieb auf dem aktiven Blatt."],
  "enquiry-servomech-a": [
    "Anfrage an Servomech, Mod.A",
    "Hebende Spindel. Ausgefüllt aus dem Hubgetriebe auf dem aktiven Blatt.",
  ],
  "enquiry-servomech-b": [
    "Anfrage an Servomech, Mod.B",
    "Laufmutter. Ausgefüllt aus dem Hubgetriebe auf dem aktiven Blatt.",
  ],
};
