export const en = {
  argument: {
    springRate: "a stiffness in N/µm",
    movedMass: "a mass in kg",
    rampRate: "an acceleration in mm/s²",
    jerk: "a jerk in mm/s³",
  },
  kindOfQuantity: { jerk: "a jerk" },
  moves: {
    roundUp: "speed up, jerk",
    roundDown: "slow down, jerk",
    jerkTooLow: "row {row} needs at least {taken} to reach {feed} at its jerk, and its ramp has only {time}.",
    bareJerk: 'row {row} has a jerk of {jerk}. Head the column "Jerk [m/s³]" or "[mm/s³]".',
    direction: "row {row} has no clear direction. Write up or down, forward or back, or give the travel a sign.",
    negativeJerk: "row {row} has a negative jerk.",
  },
  counterweight: {
    noMass:
      "design: a counterweight balances a mass, and there is none. Give mass, or clear the counterweight if the load allows for it. For a motor, count it in the moved mass.",
    horizontal:
      "design: a horizontal axis has no weight for a counterweight to balance. Clear it, or give the orientation as vertical or in degrees.",
    balanced: "The counterweight leaves only {load}, so the ramps set the load. Give the acceleration.",
    overBalanced: "The counterweight outweighs the mass, so the force reverses.",
    hangs: "The counterweight hangs freely. If its rope fails, the screw bears a weight of {weight}.",
  },
} as const;

export const de = {
  argument: {
    springRate: "eine Steifigkeit in N/µm",
    movedMass: "eine Masse in kg",
    rampRate: "eine Beschleunigung in mm/s²",
    jerk: "einen Ruck in mm/s³",
  },
  kindOfQuantity: { jerk: "ein Ruck" },
  moves: {
    roundUp: "Anfahren, Ruck",
    roundDown: "Bremsen, Ruck",
    jerkTooLow: "Zeile {row} braucht bei ihrem Ruck mindestens {taken} bis {feed}, ihre Rampe hat aber nur {time}.",
    bareJerk: 'Zeile {row} hat einen Ruck von {jerk}. Überschreiben Sie die Spalte mit "Ruck [m/s³]" oder "[mm/s³]".',
    direction:
      'Zeile {row} hat keine eindeutige Richtung. Schreiben Sie "auf" oder "ab", "vor" oder "zurück", oder geben Sie dem Weg ein Vorzeichen.',
    negativeJerk: "Zeile {row} hat einen negativen Ruck.",
  },
  counterweight: {
    noMass:
      'design: Ein Gegengewicht gleicht eine Masse aus, und es ist keine angegeben. Geben Sie "Masse" an, oder löschen Sie das Gegengewicht, wenn die Last es schon berücksichtigt. Für einen Motor zählt es zu "bewegte Masse".',
    horizontal:
      "design: An einer waagerechten Achse hat ein Gegengewicht nichts auszugleichen. Löschen Sie es, oder geben Sie die Einbaulage als senkrecht oder in Grad an.",
    balanced:
      'Das Gegengewicht lässt nur {load} übrig, daher bestimmen die Rampen die Last. Geben Sie "Beschleunigung" an.',
    overBalanced: "Das Gegengewicht überwiegt, daher kehrt sich die Kraft um.",
    hangs: "Das Gegengewicht hängt frei. Reißt sein Seil, trägt die Spindel eine Gewichtskraft von {weight}.",
  },
};
