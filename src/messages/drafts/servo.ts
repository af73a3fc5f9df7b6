export const en = {
  torqueAtSpeed: {
    onCurve: "The limit is that of your curve at {speed}.",
    byWinding:
      "The limit at {speed} follows from the winding's kE, R and L on a DC bus of {bus}, without field weakening.",
    byDrive: "The drive gives at most {current}.",
    curveForDrive: "the curve holds for your drive and supply",
    curveEnds: "the torque curve ends at {last}",
    otherVoltage: "the motor's figures are for {voltage}",
    giveCurve: 'only the maker\'s curve can tell the torque at {speed}; give it in columns such as "Torque at 3000"',
    unknown: "{part}: {cause}.",
    tooFast: "{part} runs at no more than {most}.",
    constantPower: "no more than rated power above rated speed",
    aboveRatedPower: "above rated speed, only {torque} is certain for continuous duty",
    curveEnd: "The limit is the end of your torque curve.",
    voltage: "the drive's supply in V",
    busLikeMains: "{voltage} counts as AC mains. For a DC bus, give the mains voltage that feeds it.",
    motorType: "Motor type",
  },
} as const;

export const de = {
  torqueAtSpeed: {
    onCurve: "Die Grenze ist die Ihrer Kennlinie bei {speed}.",
    byWinding:
      "Die Grenze bei {speed} folgt aus kE, R und L der Wicklung bei {bus} im Zwischenkreis, ohne Feldschwächung.",
    byDrive: "Der Regler liefert höchstens {current}.",
    curveForDrive: "die Kennlinie gilt für Ihren Regler und Ihre Spannung",
    curveEnds: "die Kennlinie endet bei {last}",
    otherVoltage: "die Motordaten gelten für {voltage}",
    giveCurve:
      'das Moment bei {speed} zeigt nur die Kennlinie des Herstellers; geben Sie sie in Spalten wie "Torque at 3000" an',
    unknown: "{part}: {cause}.",
    tooFast: "{part} läuft mit höchstens {most}.",
    constantPower: "über der Nenndrehzahl höchstens die Nennleistung",
    aboveRatedPower: "über der Nenndrehzahl sind im Dauerbetrieb nur {torque} sicher",
    curveEnd: "Die Grenze ist das Ende Ihrer Kennlinie.",
    voltage: "die Versorgungsspannung des Reglers in V",
    busLikeMains: "{voltage} gilt als Netzspannung. Geben Sie statt des Zwischenkreises die speisende Netzspannung an.",
    motorType: "Motorart",
  },
};
