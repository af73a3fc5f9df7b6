export const en = {
  motorChart: {
    lacksData: "The motor needs Rated torque, Peak torque and Rated speed, or a torque curve, or a Holding torque.",
    printedPeak: "Printed peak",
    curve: "Torque curve",
    withReserve: "With reserve",
    holding: "Holding torque",
    curveNote: "Each phase's greatest torque must stay under the motor's curve, and the RMS under its own limit.",
    windingNote:
      "The peak limit is what the winding's constants permit on this supply. Between it and the printed peak, the maker's curve decides. The RMS must stay under its own limit.",
    stepperNote: "Each phase's greatest torque must stay under the curve with its reserve.",
    holdingNote:
      "The points show the torque that is needed. A stepper gives less in motion than at rest, so only its curve can decide.",
  },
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
  motorChart: {
    lacksData:
      'Der Motor braucht "Rated torque", "Peak torque" und "Rated speed", eine Kennlinie oder "Holding torque".',
    printedPeak: "Katalogspitze",
    curve: "Kennlinie",
    withReserve: "Mit Reserve",
    holding: "Haltemoment",
    curveNote:
      "Das größte Moment jeder Phase muss unter der Motorkennlinie bleiben, das Effektivmoment unter seiner Grenze.",
    windingNote:
      "Die Spitzengrenze folgt aus den Wicklungsdaten an dieser Spannung. Zwischen ihr und der Katalogspitze entscheidet die Kennlinie des Herstellers. Das Effektivmoment muss unter seiner Grenze bleiben.",
    stepperNote: "Das größte Moment jeder Phase muss unter der Kennlinie mit Reserve bleiben.",
    holdingNote:
      "Die Punkte zeigen das benötigte Moment. Ein Schrittmotor gibt in Bewegung weniger ab als im Stillstand, daher entscheidet nur seine Kennlinie.",
  },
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
