export const en = {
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
