export const en = {
  jackBrake: { larger: "The larger of Servomech's table and its formula" },
  jackDutyCycle: {
    ambient: "an ambient temperature of at most 25 °C",
    regrease: "Regrease the nut after every {interval} of running.",
    tooWarm: "The limit is printed for {rated}. Ask Servomech what it permits at your temperature.",
  },
  jackPower: {
    longerLife:
      "The limit is for a gear life of {rated}, and this gear runs for {hours}. By our judgement its reserve does not cover that. Choose a larger jack, or ask Servomech.",
  },
  jackScrew: {
    eulerThree: "Servomech knows Euler's cases I to III only, so fixed-fixed is calculated as case III.",
    safetyNut: "Order the safety nut {code}, which holds in one direction of load only.",
  },
  jackSideLoad: {
    name: "Side load",
    source: "Servomech, installation",
    none: "Servomech permits no radial force on the screw. Let guides carry it.",
  },
} as const;

export const de = {
  jackBrake: { larger: "Der größere Wert aus Tabelle und Formel von Servomech" },
  jackDutyCycle: {
    ambient: "eine Umgebungstemperatur von höchstens 25 °C",
    regrease: "Schmieren Sie die Mutter nach jeweils {interval} Laufzeit nach.",
    tooWarm: "Der Grenzwert gilt für {rated}. Fragen Sie Servomech, was bei Ihrer Temperatur zulässig ist.",
  },
  jackPower: {
    longerLife:
      "Der Grenzwert gilt für eine Getriebelebensdauer von {rated}, dieses Getriebe läuft {hours}. Nach unserer Einschätzung reicht seine Reserve dafür nicht. Wählen Sie ein größeres Hubgetriebe oder fragen Sie Servomech.",
  },
  jackScrew: {
    eulerThree: "Servomech kennt nur die Eulerfälle I bis III, daher wird fest-fest als Fall III gerechnet.",
    safetyNut: "Bestellen Sie die Sicherheitsfangmutter {code}, die nur in einer Lastrichtung wirkt.",
  },
  jackSideLoad: {
    name: "Querkraft",
    source: "Servomech, Einbau",
    none: "Servomech lässt keine Radialkraft auf die Spindel zu. Nehmen Sie sie mit Führungen auf.",
  },
};
