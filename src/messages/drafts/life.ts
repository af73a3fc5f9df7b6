export const en = {
  nutRange: {
    shortStroke:
      "A stroke of {stroke} is less than one turn, so the balls do not recirculate and the nominal life does not apply; the threshold is ours. Choose a lead finer than {lead} that makes a full turn, or have the maker confirm the life.",
    lubricatingStrokes: "The stroke is shorter than the nut. Run a longer stroke at intervals to spread the lubricant.",
    sideLoad:
      "The ratings hold for axial load. Steinmeyer permits a side load of {share} of the least axial load, here {most}. Let guides carry the side load, or have the maker confirm the life.",
    temperature:
      "The temperature lies outside {least} to {most}, Kammerer's normal range, which we apply to every ball nut. Have the maker confirm ratings, ball return and lubricant.",
    reserve:
      "Here n·d is {speedFactor}. Above {above}, Kammerer asks for a reserve of {reserve} on Ca, which leaves {share} of the wanted life. Choose a stronger nut or a larger lead, or have Kammerer confirm the life.",
    printedRating:
      "The life suffices with the printed Ca of {printed}, but not with the {used} that we use for this two-start nut. Have Kammerer confirm the printed rating.",
    upToRating: "ATLANTA limits the load on a ball nut to its dynamic rating C.",
    liftsOff:
      'Above {load} one flank lifts off, and the nut is softer than calculated. Give a "preload" of at least {preload}, or have the maker confirm the stiffness.',
    noSideLoad: "no side load",
    longStrokes: "strokes of a turn or more",
  },
  lifeMethod: {
    worse: "The flanks have mean loads of {first} and {second}. The larger counts, as with THK.",
    servomech: "With the preload added to every force, as Servomech does, the mean load is {load}.",
    cautious:
      'The check takes the more cautious of two methods. BALLSCREW.LIFE, LIFEHOURS and LIFEKM by default count only the loaded flank, with F_m = {load}, and give {share} of this life. They agree with the check when their method is "{method}".',
    stated:
      'The design asks for the method "{method}". Without it, BALLSCREW.LIFE, LIFEHOURS and LIFEKM take F_m = {load} and give {share} of this life.',
    stiffnessPreload:
      "The wanted stiffness needs this preload. BALLSCREW.LIFE, LIFEHOURS and LIFEKM count it only if you give it to them.",
  },
  lifeCycles: {
    stroke: "stroke",
    outAndBack: "A cycle is one stroke out and back",
    onePass: "A cycle is one pass through the spectrum, which travels {travel}.",
    inCycles: "In cycles",
  },
} as const;

export const de = {
  nutRange: {
    shortStroke:
      "Ein Hub von {stroke} ist kürzer als eine Umdrehung. Die Kugeln laufen nicht um, und die nominelle Lebensdauer gilt nicht; die Grenze ist unsere Festlegung. Wählen Sie eine Steigung unter {lead}, die eine volle Umdrehung ergibt, oder lassen Sie die Lebensdauer vom Hersteller bestätigen.",
    lubricatingStrokes: "Der Hub ist kürzer als die Mutter. Fahren Sie regelmäßig einen längeren Schmierhub.",
    sideLoad:
      "Die Tragzahlen gelten für Axiallast. Steinmeyer lässt als Querkraft {share} der kleinsten Axiallast zu, hier {most}. Nehmen Sie die Querkraft mit Führungen auf, oder lassen Sie die Lebensdauer vom Hersteller bestätigen.",
    temperature:
      "Die Temperatur liegt außerhalb von {least} bis {most}, dem Normalbereich nach Kammerer, den wir für jede Kugelgewindemutter ansetzen. Lassen Sie Tragzahlen, Umlenkung und Schmierstoff vom Hersteller bestätigen.",
    reserve:
      "Der Drehzahlkennwert n·d ist {speedFactor}. Über {above} verlangt Kammerer {reserve} Reserve auf Ca; damit bleiben {share} der geforderten Lebensdauer. Wählen Sie eine tragfähigere Mutter oder eine größere Steigung, oder lassen Sie die Lebensdauer von Kammerer bestätigen.",
    printedRating:
      "Die Lebensdauer reicht mit der gedruckten Tragzahl Ca von {printed}, nicht aber mit den {used}, die wir für diese zweigängige Mutter ansetzen. Lassen Sie die gedruckte Tragzahl von Kammerer bestätigen.",
    upToRating: "ATLANTA begrenzt die Last einer Kugelgewindemutter auf ihre dynamische Tragzahl C.",
    liftsOff:
      'Über {load} hebt eine Flanke ab, und die Mutter ist weicher als berechnet. Geben Sie als "Vorspannung" mindestens {preload} an, oder lassen Sie die Steifigkeit vom Hersteller bestätigen.',
    noSideLoad: "keine Querkraft",
    longStrokes: "Hübe von mindestens einer Umdrehung",
  },
  lifeMethod: {
    worse: "Die mittleren Lasten der Flanken sind {first} und {second}. Wie bei THK zählt die größere.",
    servomech: "Wird die Vorspannung wie bei Servomech zu jeder Kraft addiert, ist die mittlere Last {load}.",
    cautious:
      'Die Prüfung nimmt das vorsichtigere von zwei Verfahren. BALLSCREW.LIFE, LIFEHOURS und LIFEKM zählen ohne weitere Angabe nur die belastete Flanke, mit F_m = {load}, und ergeben {share} dieser Lebensdauer. Mit dem Verfahren "{method}" stimmen sie mit der Prüfung überein.',
    stated:
      'Die Auslegung verlangt das Verfahren "{method}". Ohne diese Angabe rechnen BALLSCREW.LIFE, LIFEHOURS und LIFEKM mit F_m = {load} und ergeben {share} dieser Lebensdauer.',
    stiffnessPreload:
      "Die geforderte Steifigkeit setzt diese Vorspannung voraus. BALLSCREW.LIFE, LIFEHOURS und LIFEKM berücksichtigen sie nur, wenn Sie sie dort angeben.",
  },
  lifeCycles: {
    stroke: "Hub",
    outAndBack: "Ein Lastspiel ist ein Hub hin und zurück",
    onePass: "Ein Lastspiel ist ein Durchlauf des Kollektivs mit einem Weg von {travel}.",
    inCycles: "In Lastspielen",
  },
};
