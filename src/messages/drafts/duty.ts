export const en = {
  statedMove: {
    rampsTooLong:
      "design: two ramps of {ramp} do not fit a stroke time of {time}. Give an acceleration time of at most half of it.",
    tooSlow: "design: the acceleration is too low for the stroke in its stroke time. It takes at least {least}.",
    rampTwice: "design: the acceleration reaches {feed} in {taken}, but acceleration time is {time}. Keep one.",
    needsFeed:
      "design: acceleration time gives the force on the mass only with a feed. Give feed, speed and lead, or acceleration.",
    rampsInSpectrum: "design has an acceleration, and the spectrum has other ramps. Give it in one of them.",
    top: "Top feed",
    triangle: "The stroke is too short to reach the feed",
    meanAsTop: "no ramps, so the mean feed is the top feed",
    whileAccelerating: "While accelerating",
    throughout: "the force to accelerate acts all the way, as stroke or feed is not given",
    noMass: "The load is taken to include the force to accelerate, which acts on a stated mass only.",
    rampsBreak:
      "Stroke and stroke time give only the mean feed. With ramps of {ramp}, the top feed is {top} and breaks this limit. Give acceleration or acceleration time.",
  },
  dutyCycleOrigin: {
    busiest: "The repeating spectrum moves for {share} of its busiest 10 minutes.",
    average:
      "The spectrum moves for {share} of its time. That is an average: without real times in their order, its busiest 10 minutes are not known.",
    run: "One run takes {time}, which is {share} of 10 minutes.",
  },
  designValue: {
    noTemperature:
      '{value} is not one temperature between {least} and {most} °C. Write it like 40, "-20 °C", "104 °F" or "313 K".',
    noCycles: '{value} is not a number of cycles out and back. Write it like 500000 or "2 million".',
  },
} as const;

export const de = {
  statedMove: {
    rampsTooLong:
      'design: Zwei Rampen von {ramp} passen nicht in eine Hubzeit von {time}. Geben Sie als "Beschleunigungszeit" höchstens die Hälfte an.',
    tooSlow: "design: Die Beschleunigung reicht nicht für den Hub in der Hubzeit. Nötig sind mindestens {least}.",
    rampTwice:
      'design: Mit der Beschleunigung werden {feed} in {taken} erreicht, aber "Beschleunigungszeit" ist {time}. Behalten Sie eine der Angaben.',
    needsFeed:
      'design: Aus "Beschleunigungszeit" folgt die Massenkraft nur mit einem Vorschub. Geben Sie "Vorschub", "Drehzahl" und "Steigung" oder "Beschleunigung" an.',
    rampsInSpectrum:
      "design enthält eine Beschleunigung, und das Lastkollektiv hat andere Rampen. Geben Sie sie nur an einer Stelle an.",
    top: "Spitzenvorschub",
    triangle: "Der Hub ist zu kurz, um den Vorschub zu erreichen",
    meanAsTop: "keine Rampen, der mittlere Vorschub gilt als Spitzenvorschub",
    whileAccelerating: "Beim Beschleunigen",
    throughout: "die Beschleunigungskraft wirkt auf dem ganzen Weg, da Hub oder Vorschub fehlt",
    noMass:
      "Die Beschleunigungskraft gilt als in der Last enthalten, denn sie wird nur für eine angegebene Masse berechnet.",
    rampsBreak:
      'Hub und Hubzeit ergeben nur den mittleren Vorschub. Mit Rampen von {ramp} beträgt der Spitzenvorschub {top} und überschreitet diese Grenze. Geben Sie "Beschleunigung" oder "Beschleunigungszeit" an.',
  },
  dutyCycleOrigin: {
    busiest: "Das wiederholte Lastkollektiv läuft in seinen ungünstigsten 10 Minuten {share} der Zeit.",
    average:
      "Das Lastkollektiv läuft {share} seiner Zeit. Das ist ein Mittelwert: Ohne echte Zeiten in ihrer Reihenfolge sind die ungünstigsten 10 Minuten nicht bekannt.",
    run: "Eine Fahrt dauert {time}, also {share} von 10 Minuten.",
  },
  designValue: {
    noTemperature:
      '{value} ist keine einzelne Temperatur zwischen {least} und {most} °C. Schreiben Sie etwa 40, "-20 °C", "104 °F" oder "313 K".',
    noCycles: '{value} ist keine Anzahl von Doppelhüben. Schreiben Sie etwa 500000 oder "2 Mio.".',
  },
};
