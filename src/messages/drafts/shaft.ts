export const en = {
  overPeople: {
    name: "Over people",
    source: "Servomech's advice; no safety standard is checked",
    provide: "Provide a safety nut and a brake that each hold {load}. Self-locking replaces neither.",
    servomech: "Servomech asks to be consulted on the safety factor where safety is at stake, as on a stage.",
    askMaker: "Agree the safety factors with the maker.",
    notChecked: "No safety standard is checked here, so only your own assessment of the machine can close this row.",
  },
  sag: {
    name: "Sag",
    source: "A beam under its own weight; the limit is ours",
    ourLimit: "The limit of a thousandth of the length is our judgement.",
    tooMuch: "Choose a thicker screw or fixed bearings, or support the screw along its length.",
  },
  screwLength: {
    name: "Length",
    source: "The makers' lengths; room for stroke and nut",
    pts: "PTS makes this size up to {limit}.",
    atlanta: "ATLANTA lists this size up to {limit}. Ask ATLANTA for a longer screw, or choose another part.",
    kammerer: "Kammerer's standard lengths end at {limit}. Ask Kammerer for a longer screw.",
    slender:
      "Beyond {limit}, a screw of this diameter is too slender in our judgement. Choose a thicker one, or ask the maker whether it builds this length.",
    noRoom:
      'The stroke and the nut do not fit between the bearings. If you meant the distance from the bearing to the nut, give that as "buckling length".',
  },
  shaftRange: {
    temperature:
      "We take the figures for steel to hold from {least} to {most}. Ask the maker for the strength at your temperature.",
    sideLoad: "The side load exceeds {share} of the axial load, and bends the screw. Let a guide carry it.",
    bending: "With the bending from the side load, the stress reaches {stress}. Let a guide carry the side load.",
    bucklingLength:
      "The buckling length is shorter than the stroke of {stroke}. That holds only with supports along the screw, or where the force acts over part of the stroke. Otherwise give the greatest distance from the thrust bearing to the nut.",
  },
} as const;

export const de = {
  overPeople: {
    name: "Über Personen",
    source: "Hinweis von Servomech; keine Sicherheitsnorm wird geprüft",
    provide:
      "Sehen Sie eine Sicherheitsfangmutter und eine Bremse vor, die je {load} halten. Selbsthemmung ersetzt keine von beiden.",
    servomech:
      "Servomech empfiehlt bei sicherheitskritischen Anwendungen wie Bühnen Rücksprache zum Sicherheitsfaktor.",
    askMaker: "Stimmen Sie die Sicherheitsfaktoren mit dem Hersteller ab.",
    notChecked:
      "Hier wird keine Sicherheitsnorm geprüft. Diesen Punkt kann nur Ihre Risikobeurteilung der Maschine klären.",
  },
  sag: {
    name: "Durchhang",
    source: "Balken unter Eigengewicht; die Grenze ist unsere Einschätzung",
    ourLimit: "Die Grenze von einem Tausendstel der Länge ist unsere Einschätzung.",
    tooMuch: "Wählen Sie eine dickere Spindel oder Festlager, oder stützen Sie die Spindel ab.",
  },
  screwLength: {
    name: "Länge",
    source: "Längen der Hersteller; Platz für Hub und Mutter",
    pts: "PTS fertigt diese Größe bis {limit}.",
    atlanta:
      "ATLANTA führt diese Größe bis {limit}. Fragen Sie eine längere Spindel an, oder wählen Sie ein anderes Teil.",
    kammerer: "Die Standardlängen von Kammerer enden bei {limit}. Fragen Sie eine längere Spindel an.",
    slender:
      "Über {limit} ist eine Spindel dieses Durchmessers nach unserer Einschätzung zu schlank. Wählen Sie eine dickere, oder fragen Sie den Hersteller, ob er diese Länge fertigt.",
    noRoom:
      'Hub und Mutter passen nicht zwischen die Lager. Falls Sie den Abstand vom Lager zur Mutter meinen, geben Sie ihn als "Knicklänge" an.',
  },
  shaftRange: {
    temperature:
      "Wir setzen die Kennwerte von Stahl von {least} bis {most} an. Erfragen Sie die Festigkeit bei Ihrer Temperatur beim Hersteller.",
    sideLoad:
      "Die Querkraft übersteigt {share} der Axialkraft und biegt die Spindel. Nehmen Sie sie mit einer Führung auf.",
    bending:
      "Mit der Biegung aus der Querkraft erreicht die Spannung {stress}. Nehmen Sie die Querkraft mit einer Führung auf.",
    bucklingLength:
      "Die Knicklänge ist kürzer als der Hub von {stroke}. Das gilt nur mit Spindelabstützungen, oder wenn die Kraft nur auf einem Teil des Hubs wirkt. Geben Sie sonst den größten Abstand vom Axiallager zur Mutter an.",
  },
};
