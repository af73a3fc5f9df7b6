export const en = {
  geometryRating: {
    high: "Ca is unusually high: {ratio} times what the geometry gives by ISO 3408.",
    capped: "Strict rules: Ca is the geometry's {used} instead of {printed}.",
    unknown: "Strict rules cannot cap Ca, as the catalog gives too little of the geometry.",
    derivedBall: "The geometry's Ca takes a ball of {ball} from pitch circle and root, as none is printed.",
  },
  screwProcess: { ground: "Ground screw.", rolled: "Rolled screw.", whirled: "Whirled screw." },
  request: { process: "Process" },
  ballSpeedLimit: { borrowed: "This nut's maker prints no limit, so Kammerer's lowest K stands in." },
  term: { ground: "ground", rolled: "rolled", whirled: "whirled" },
} as const;

export const de = {
  geometryRating: {
    high: "Ca ist ungewöhnlich hoch: das {ratio}-Fache dessen, was die Geometrie nach ISO 3408 ergibt.",
    capped: "Strenge Regeln: Für Ca gelten {used} aus der Geometrie statt {printed}.",
    unknown: "Die strengen Regeln können Ca nicht begrenzen, da der Katalog zu wenig zur Geometrie angibt.",
    derivedBall:
      "Für Ca aus der Geometrie ist eine Kugel von {ball} aus Teilkreis und Kern abgeleitet, da keine angegeben ist.",
  },
  screwProcess: { ground: "Geschliffene Spindel.", rolled: "Gerollte Spindel.", whirled: "Gewirbelte Spindel." },
  ballSpeedLimit: {
    borrowed: "Der Hersteller dieser Mutter nennt keine Grenze; ersatzweise gilt das kleinste K von Kammerer.",
  },
  request: { process: "Herstellverfahren" },
  term: { ground: "geschliffen", rolled: "gerollt", whirled: "gewirbelt" },
};
