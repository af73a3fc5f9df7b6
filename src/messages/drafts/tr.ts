export const en = {
  collar: {
    needsDiameter: 'A "collar friction" needs a "collar diameter", the mean diameter of the sliding face.',
    caption: "Sliding collar",
    replaces: "The collar replaces the stated bearing efficiency.",
    assumed: "collar friction {friction}",
    inCore: "With the collar's torque, which may pass through the core",
  },
  frictionHeat: {
    name: "Friction heat",
    source: "The thread's losses; DIN 103 guide",
    whileRunning: "The nut and the screw take this up while the hardest phase runs. Long runs may need cooling.",
  },
  nutDutyCycle: {
    source: "The maker's rule",
    upTo: "{maker}'s loads hold up to {limit} of 10 min.",
    beyond: "Above that the loads must be reduced. Pause more, or ask the maker by how much.",
  },
  power: { reserve: "The DIN 103 guide advises a drive with 60 to 100 % more power than calculated." },
  pvValue: {
    name: "pv value",
    source: "PTS, table 1",
    worstPhase: "Pressure times sliding speed in the worst phase",
    ofMaterial: "The limit for {material} is {limit}.",
    lent: "No maker gives a limit for {material}. By our judgement it takes that of {lender}, {limit}.",
    tabled:
      "{maker}'s own table permits {limit} at this speed, which by our judgement holds up to a duty cycle of {share}.",
    tableAlone:
      "Only {maker}'s own table permits this much, and by our judgement only up to a duty cycle of {share}. Run less, take a larger nut, or ask the maker.",
  },
  slidingNut: {
    temperature:
      "By our judgement the limits hold from {low} to {high}. Ask the maker about the nut and its lubricant at this temperature.",
    roomTemperature: "room temperature",
    noSideLoad: "no side load",
  },
  slidingSpeed: {
    source: "The maker's rule",
    polyamide: "The DIN 103 guide permits a nut of PA6.6 only {most}. Run slower, or ask the nut's maker.",
  },
  surfacePressure: {
    source: "The maker's rule",
    needsLubrication: "The limit holds only with lubrication. Lubricate the nut, or ask its maker.",
    multiStart:
      "The DIN 103 guide permits a two-start nut about {share} of the load, which is {most}. Take a larger nut, or ask the maker.",
  },
} as const;

export const de = {
  collar: {
    needsDiameter: 'Zum "Bundreibwert" gehört ein "Bunddurchmesser", der mittlere Durchmesser der Gleitfläche.',
    caption: "Gleitender Bund",
    replaces: "Der Bund ersetzt den angegebenen Lagerwirkungsgrad.",
    assumed: "Bundreibwert {friction}",
    inCore: "Mit dem Reibmoment des Bundes, das durch den Kern gehen kann",
  },
  frictionHeat: {
    name: "Reibungswärme",
    source: "Verluste im Gewinde; Leitfaden zu DIN 103",
    whileRunning:
      "Mutter und Spindel nehmen sie auf, solange die härteste Phase läuft. Lange Läufe können Kühlung erfordern.",
  },
  nutDutyCycle: {
    source: "Regel des Herstellers",
    upTo: "Die Lasten von {maker} gelten bis {limit} von 10 min.",
    beyond: "Darüber sind die Lasten zu senken. Sehen Sie mehr Pausen vor oder fragen Sie den Hersteller, um wie viel.",
  },
  power: { reserve: "Der Leitfaden zu DIN 103 empfiehlt einen Antrieb mit 60 bis 100 % mehr Leistung als berechnet." },
  pvValue: {
    name: "pv-Wert",
    source: "PTS, Tabelle 1",
    worstPhase: "Flächenpressung mal Gleitgeschwindigkeit in der ungünstigsten Phase",
    ofMaterial: "Die Grenze für {material} ist {limit}.",
    lent: "Kein Hersteller nennt eine Grenze für {material}. Nach unserer Einschätzung gilt die von {lender}, {limit}.",
    tabled:
      "Die Tabelle von {maker} erlaubt bei dieser Geschwindigkeit {limit}, nach unserer Einschätzung bis zu einer Einschaltdauer von {share}.",
    tableAlone:
      "So viel erlaubt nur die Tabelle von {maker}, und nach unserer Einschätzung nur bis zu einer Einschaltdauer von {share}. Senken Sie die Einschaltdauer, wählen Sie eine größere Mutter oder fragen Sie den Hersteller.",
  },
  slidingNut: {
    temperature:
      "Nach unserer Einschätzung gelten die Grenzen von {low} bis {high}. Fragen Sie den Hersteller nach Mutter und Schmierstoff für diese Temperatur.",
    roomTemperature: "Raumtemperatur",
    noSideLoad: "keine Querkraft",
  },
  slidingSpeed: {
    source: "Regel des Herstellers",
    polyamide:
      "Der Leitfaden zu DIN 103 erlaubt einer Mutter aus PA6.6 nur {most}. Fahren Sie langsamer oder fragen Sie den Hersteller der Mutter.",
  },
  surfacePressure: {
    source: "Regel des Herstellers",
    needsLubrication: "Die Grenze gilt nur mit Schmierung. Schmieren Sie die Mutter oder fragen Sie ihren Hersteller.",
    multiStart:
      "Der Leitfaden zu DIN 103 erlaubt einer zweigängigen Mutter etwa {share} der Last, also {most}. Wählen Sie eine größere Mutter oder fragen Sie den Hersteller.",
  },
};
