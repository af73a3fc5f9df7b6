export const en = {
  driveTrain: {
    dragOnTop: "the nut's estimated preload drag of {drag} on top of the friction torque",
    frictionAtInput: "the friction torque acts at the jack's input",
    counterweightAlone: "A counterweight adds to the moved mass. Give the moved mass too.",
    balanced:
      "The brake holds only what the counterweight leaves. Check the lightest and the heaviest payload, and secure the load against a broken rope.",
  },
  brakingEnergy: {
    name: "Braking energy",
    source: "Yaskawa: J·ω²/2 and the work of a driving load, less friction",
    withStops: "Braking phases, and stops without a ramp",
    mean: "Mean power fed back",
    untimed: "The motor feeds back a mean {power}. For the energy of a cycle, give the phases in seconds.",
    resistor: "The drive or its braking resistor must absorb this. Delta advises a resistor for twice the mean power.",
    losses: "the least friction; no losses in the winding or from preload",
    knownInertia: "only the inertias that are known",
  },
} as const;

export const de = {
  driveTrain: {
    dragOnTop: "geschätztes Leerlaufmoment der Mutter von {drag} zusätzlich zum Reibmoment",
    frictionAtInput: "das Reibmoment wirkt an der Antriebswelle des Hubgetriebes",
    counterweightAlone: 'Ein Gegengewicht erhöht die bewegte Masse. Geben Sie auch "bewegte Masse" an.',
    balanced:
      "Die Bremse hält nur, was das Gegengewicht nicht ausgleicht. Prüfen Sie die kleinste und die größte Nutzlast, und sichern Sie die Last gegen Seilbruch.",
  },
  brakingEnergy: {
    name: "Bremsenergie",
    source: "Yaskawa: J·ω²/2 und die Arbeit einer treibenden Last, abzüglich Reibung",
    withStops: "Bremsphasen und Halte ohne Rampe",
    mean: "Mittlere Rückspeiseleistung",
    untimed:
      "Der Motor speist im Mittel {power} zurück. Geben Sie für die Energie eines Zyklus die Phasen in Sekunden an.",
    resistor:
      "Der Regler oder sein Bremswiderstand muss dies aufnehmen. Delta empfiehlt einen Widerstand für die doppelte mittlere Leistung.",
    losses: "kleinste Reibung; keine Verluste in der Wicklung oder durch Vorspannung",
    knownInertia: "nur die bekannten Trägheitsmomente",
  },
};
