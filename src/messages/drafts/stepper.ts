export const en = {
  stepperTorque: {
    needs: "The axis needs {points}.",
    point: "{torque} at {speed} ({reserved} with the reserve)",
    reserved: "A stepper may use its curve's torque divided by the reserve of {reserve}.",
    noCurve: "The limit is the holding torque, and a stepper in motion gives less.",
    defaultReserve: "torque reserve {reserve}, our judgement",
  },
  stepperAtRest: {
    name: "Torque at rest",
    source: "Holding torque over the torque reserve",
    brakeHolds: "The brake holds the load in the pauses.",
    lacksReserve:
      'The motor holds the load, but without the reserve. Choose a larger one, or state a smaller "torque reserve".',
    withoutPower: "Without power only a brake holds the load. The detent torque gets no credit.",
    fullCurrent: "full current at rest, which many drives reduce",
  },
  stepRate: {
    name: "Step rate",
    source: "Pulses at the top speed",
    symbols: "With z full steps a turn and k microsteps in each",
    defaultAngle: "step angle 1.8°",
    fullSteps: "full steps",
  },
  stepTravel: {
    name: "Travel per step",
    source: "Travel for one pulse",
    noAccuracy: "Under load the rotor may lag by a full step of {full}, whatever the microsteps.",
  },
  curveColumn: {
    stepRate:
      'The head {head} gives a step rate, which may count full steps or microsteps. Give the speed, as in "Torque at 300 rpm".',
  },
  ownMotor: {
    holdingTooLarge:
      'A holding torque of {torque} is too large for this rotor inertia. Give the units in the heads, as in "Holding torque [N·cm]", and the motor\'s figures without a gear.',
    stepsDisagree: "A step angle of {angle}° does not give {steps} steps a turn. Both count full steps.",
    curveTooHigh:
      '"{column}" lies far above the motor\'s greatest torque of {greatest}. Give the unit in each head, as in "{column} [N·cm]".',
  },
} as const;

export const de = {
  stepperTorque: {
    needs: "Die Achse braucht {points}.",
    point: "{torque} bei {speed} ({reserved} mit Reserve)",
    reserved: "Ein Schrittmotor darf das Moment seiner Kennlinie geteilt durch die Reserve von {reserve} nutzen.",
    noCurve: "Die Grenze ist das Haltemoment; im Lauf gibt ein Schrittmotor weniger ab.",
    defaultReserve: "Momentenreserve {reserve}, unsere Einschätzung",
  },
  stepperAtRest: {
    name: "Moment im Stillstand",
    source: "Haltemoment geteilt durch die Momentenreserve",
    brakeHolds: "In den Pausen hält die Bremse die Last.",
    lacksReserve:
      'Der Motor hält die Last, aber ohne die Reserve. Wählen Sie einen größeren, oder geben Sie eine kleinere "torque reserve" an.',
    withoutPower: "Stromlos hält nur eine Bremse die Last. Das Rastmoment wird nicht angerechnet.",
    fullCurrent: "voller Strom im Stillstand, den viele Endstufen absenken",
  },
  stepRate: {
    name: "Schrittfrequenz",
    source: "Impulse bei der höchsten Drehzahl",
    symbols: "Mit z Vollschritten je Umdrehung zu je k Mikroschritten",
    defaultAngle: "Schrittwinkel 1,8°",
    fullSteps: "Vollschritte",
  },
  stepTravel: {
    name: "Weg je Schritt",
    source: "Weg für einen Impuls",
    noAccuracy: "Unter Last kann der Rotor auch mit Mikroschritten um einen Vollschritt von {full} nacheilen.",
  },
  curveColumn: {
    stepRate:
      'Die Überschrift {head} nennt eine Schrittfrequenz, die Voll- oder Mikroschritte zählen kann. Geben Sie die Drehzahl an, etwa "Drehmoment bei 300 U/min".',
  },
  ownMotor: {
    holdingTooLarge:
      'Ein Haltemoment von {torque} ist für dieses Rotorträgheitsmoment zu groß. Geben Sie die Einheiten in den Überschriften an, etwa "Haltemoment [N·cm]", und die Werte des Motors ohne Getriebe.',
    stepsDisagree:
      "Ein Schrittwinkel von {angle}° ergibt nicht {steps} Schritte je Umdrehung. Beide zählen Vollschritte.",
    curveTooHigh:
      '"{column}" liegt weit über dem größten Drehmoment des Motors von {greatest}. Geben Sie die Einheit in jeder Überschrift an, etwa "{column} [N·cm]".',
  },
};
