/** The German of every entry in en.ts. */
export const de = {
  buckling: {
    name: "Knickung",
    source: "Euler; Johnson für kurze Spindeln",
    tensionOnly: "Die Spindel steht nur unter Zug.",
    euler: "Euler, {mounting}",
    negativeCompresses: "Negative Kräfte drücken.",
    safety: "Knicksicherheit {safety}",
    yieldStrength: "Streckgrenze {strength}",
  },
  check: {
    assumed: "Angenommen: {defaults}.",
    lacks: "Nicht geprüft: {missing} fehlt.",
    fails: "Nicht erfüllt: {names}.",
    open: "Offen: {names}.",
    allPass: "Alle Nachweise sind erfüllt.",
    leastReserve: "Kleinste Reserve: {name}.",
    overallRule: "FAIL, wenn eine Zeile versagt, sonst OPEN, wenn eine offen ist",
  },
  coreStress: {
    name: "Kernspannung",
    source: "von Mises, im Kernquerschnitt",
  },
  criticalSpeed: {
    name: "Biegekritische Drehzahl",
    source: "Erste Biegeeigenform des Stabs unter Druck",
    standsStill: "Die Spindel dreht sich nicht.",
    worstPhase: "In der ungünstigsten Phase",
    buckles: "Die Spindel knickt unter {force}.",
  },
  drivingTorque: {
    name: "Antriebsmoment",
    source: "ATLANTA; Kammerer",
    without: "Ohne Leerlaufmoment und Trägheit der drehenden Teile.",
  },
  efficiency: {
    name: "Wirkungsgrad",
    source: "ATLANTA; Kammerer",
    withBearings: "Mit Lagern",
    bearings: "Lagerwirkungsgrad {bearingEfficiency}",
  },
  grammar: {
    decimalMark: ",",
    and: "und",
    or: "oder",
  },
  holdingTorque: {
    name: "Haltemoment",
    source: "Kleinste Reibung; ohne Lagerreibung",
  },
  load: {
    kilonewtonsMeant: "Die größte Last beträgt nur {load}. Waren kN gemeint?",
    tonnesMeant: "Die größte Last beträgt nur {load}. Waren Tonnen gemeint?",
    asGiven: "Die Last gilt wie angegeben: Die Einbaulage wirkt nur auf eine Masse.",
    verticalGuide: "Senkrecht trägt die Führung kein Gewicht.",
    vertical: "senkrechte Einbaulage",
    noGuideFriction: "keine Führungsreibung",
    noAcceleration: "keine Beschleunigungskraft",
  },
  notes: {
    name: "Hinweise",
    source: "Katalogprüfung",
  },
  power: {
    name: "Leistung",
    source: "ATLANTA; Kammerer",
    needsFeed: "Dazu fehlt der Vorschub.",
  },
  selection: {
    also: "Ebenso: {names}{more}.",
  },
  term: {
    "fixed-free": "fest-frei",
    "pinned-pinned": "los-los",
    "fixed-pinned": "fest-los",
    "fixed-fixed": "fest-fest",
    compression: "Druck",
    tension: "Zug",
    grease: "Fett",
    oil: "Öl",
    dry: "trocken",
  },
};
