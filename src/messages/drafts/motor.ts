export const en = {
  motorMechanism: {
    name: "Screw or jack",
    source: "The check of the screw or jack under this load",
    fails: "{name} fails in {call}: {names}. No motor mends that.",
    nothingFails: "{name} fails no row of {call}. Least reserve: {least}.",
    unsettled: "Not settled here, so run {call} with the full design: {names}.",
    nameScrew:
      "A side load bears on the nut. Name the part as screw to have it checked, or let a guide carry the load.",
  },
  motorHeat: {
    hottest: "The cycle is too long for an RMS. The steady torque that warms as much as the end of its hottest phase",
    intermittent: "The limit is the steady torque that warms as much as the S3 cycle.",
    giveTimeConstant:
      "The overload lasts too long for an RMS if the thermal time constant is as short as {least}, which is our cautious guess. Give the motor a column Thermal time constant, in min.",
    ambient:
      "The motor's ratings hold from {least} to {most} ambient. Ask its maker for the torque at {temperature}, or keep the motor within that range.",
    pauseEachStroke: "a pause after every stroke",
  },
  motorShaft: {
    loads:
      "The motor's shaft may carry {radial} radially and {axial} axially (10 000 h at 3000 min⁻¹). Keep the pull of a belt or pinion below that, and give the screw a thrust bearing of its own.",
  },
  motorOverPeople: {
    brake:
      "A motor's brake only holds, and is no safety brake. A load over people needs a safety nut, a second brake and the maker's approval, which this check cannot give.",
  },
  timeConstantColumn: {
    needsUnit: "A thermal time constant of {value} could be seconds. Write its unit, min or s, in the column's head.",
  },
} as const;

export const de = {
  motorMechanism: {
    name: "Spindel oder Hubgetriebe",
    source: "Die Prüfung von Spindel oder Hubgetriebe unter dieser Last",
    fails: "{name} besteht {call} nicht: {names}. Daran ändert kein Motor etwas.",
    nothingFails: "{name} fällt in keiner Zeile von {call} durch. Kleinste Reserve: {least}.",
    unsettled: "Hier nicht geklärt, prüfen Sie daher mit {call} und der vollständigen Auslegung: {names}.",
    nameScrew:
      'Eine Querkraft belastet die Mutter. Nennen Sie das Teil unter "Spindel", damit es geprüft wird, oder lassen Sie eine Führung die Kraft tragen.',
  },
  motorHeat: {
    hottest:
      "Der Zyklus ist für einen Effektivwert zu lang. Das Dauermoment, das so stark erwärmt wie das Ende der heißesten Phase",
    intermittent: "Die Grenze ist das Dauermoment, das so stark erwärmt wie das S3-Spiel.",
    giveTimeConstant:
      'Die Überlast dauert für einen Effektivwert zu lange, wenn die thermische Zeitkonstante nur {least} beträgt, wie wir vorsichtig schätzen. Geben Sie dem Motor eine Spalte "Thermische Zeitkonstante" in min.',
    ambient:
      "Die Nenndaten des Motors gelten von {least} bis {most} Umgebungstemperatur. Erfragen Sie beim Hersteller das Moment bei {temperature}, oder halten Sie den Motor in diesem Bereich.",
    pauseEachStroke: "eine Pause nach jedem Hub",
  },
  motorShaft: {
    loads:
      "Die Motorwelle darf {radial} radial und {axial} axial tragen (10 000 h bei 3000 min⁻¹). Halten Sie die Kraft von Riemen oder Ritzel darunter, und geben Sie der Spindel ein eigenes Axiallager.",
  },
  motorOverPeople: {
    brake:
      "Die Motorbremse hält nur und ist keine Sicherheitsbremse. Eine Last über Personen braucht eine Sicherheitsfangmutter, eine zweite Bremse und die Freigabe des Herstellers, die diese Prüfung nicht ersetzt.",
  },
  timeConstantColumn: {
    needsUnit:
      "Eine thermische Zeitkonstante von {value} könnte in Sekunden gemeint sein. Schreiben Sie die Einheit, min oder s, in den Spaltenkopf.",
  },
};
