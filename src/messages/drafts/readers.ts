export const en = {
  columnRole: {
    force: "force",
    mass: "mass",
    "force to": "force to",
    speed: "speed",
    feed: "feed",
    time: "time",
    duration: "duration",
    share: "share",
    travel: "travel",
    "step travel": "step travel",
    timestamp: "timestamp",
    position: "position",
    torque: "torque",
    current: "current",
    "peak speed": "peak speed",
    "peak feed": "peak feed",
    acceleration: "acceleration",
  },
  spectrumColumns: {
    forLoad: "Name the columns force or mass; speed or feed; time, share, travel, timestamp or position.",
    forMotor: "Name the columns torque, and duration or timestamp.",
    forDrive: "Name the columns time; torque or current; and speed, feed or position.",
    rivals:
      "columns {first} and {second} give the same thing: {firstHead} and {secondHead} could each be the {role}. Keep one.",
    motorSpeed:
      "column {column} is the motor's speed, and a spectrum needs the screw's. If no gear lies between them, head it \"speed\".",
    noHead: "column {column} holds numbers and has no header. {advice}",
    unknownHead: "column {column} holds numbers and is headed {head}, which is not known. {advice}",
    twoUnits: "column {column} has two units, {first} and {second}. Keep one.",
    noHeader: "it has no header. {advice}",
    torqueAndTimeOrHeader: "it needs two columns, torque and time, or a header that names its columns.",
    onlyWords: "it holds {words} and no phases. Give rows of force, speed and time.",
    unclearOrder:
      "it has no header, and numbers in {used} of its {count} columns. Give force, speed and time, or force and time, or add a header. Separate loads go in one column.",
    figuresAboveHeader: "row {row} holds figures above the header. Put the header first.",
    twins: "columns {first} ({firstRole}) and {second} ({secondRole}) give the same thing. Keep one.",
    timeReadsTwoWays:
      'its time column may be timestamps, which run on from row to row, or each row\'s own time. Head it "timestamp" for the first, or "duration" for the second.',
    travelReadsTwoWays:
      'its travel column may be positions, which run on from row to row, or each row\'s own travel. Head it "position" for the first, or "step travel" for the second.',
    loggerOrder:
      'it has no header, and its first column rises as a running time or position does. Add a header, such as "timestamp" and "{load}", or "{load}" and "duration".',
    roleTwice: "two of its columns give a {role}. Keep one.",
    timestampsAndTravel: 'it has timestamps and also a travel. If that runs on from row to row, head it "position".',
    positionsAndTravel: "it has positions and also a travel. Keep one of them.",
    positionsNeedClock:
      'positions go with a running time. If the times run on from row to row, head them "timestamp". If not, put the length of each move in place of the positions, headed "step travel".',
    hugeTimestamps: 'its timestamps are too large for seconds. Give their unit, as in "timestamp [ms]".',
    noLoad: "it has no column for the load. Head one force or mass.",
    travelAndShare: "travel and share give no speed. Add a speed, or keep one of the two.",
    strayPeak: "a peak feed goes with a column of feeds, and a peak speed with one of speeds.",
    driveRecord:
      "it holds a motor's {role}, and no force. SCREW.TRACE(trace, design) turns a drive's record into a spectrum.",
    timestampsAndSteps: "it has timestamps and also a time, share or travel. Keep one of them.",
    noTime: "it has no column for time. Head one time, share, travel, timestamp or position.",
  },
  figureTable: {
    unknownHeader: "the header {heads} is not known. {advice}",
    headsWanted: "Head each column {heads}.",
    twins: "two of its columns give the same thing. Keep one.",
    unknownColumn: "column {column} holds numbers, and is not known. {advice}",
  },
  tablePlace: {
    row: "row {row}",
    column: "column {column} ({name})",
    cell: "row {row}, column {column} of its range",
    namedCell: "row {row}, column {column} ({name}) of its range",
  },
  spectrumRows: {
    emptyOrReturn:
      'row {row} is empty, or a return to position 0. Leave it out of the range, or write its position as "0 mm".',
    lostSample: "row {row} has no {role}. Enter 0 if there is none, or delete the row.",
    noPosition: "row {row} has no position.",
    noSpeedOrClock: "row {row} has no speed for its travel. Add a column of timestamps.",
    travelsDiffer:
      "its speeds and times give a travel of {byFeed}, and its positions one of {byPosition}. Put each column's unit in its header.",
    positionJumps:
      "row {row}: its position jumps by {travel} in {time}. Check the units of both columns. A spreadsheet's dates and times count days: multiply them by 86400.",
    overdetermined: "row {row}: its travel, feed and time do not agree. Give two of them.",
    otherLead:
      "row {row}: its speed and feed do not belong to the same lead as the others. Keep one of the two columns.",
    noPhases: "it holds no phases. Give rows of force, speed and time.",
    halfBlank: "row {row} has no {role}. Enter 0 if there is none.",
    neverMoves: "it never moves. At least one phase needs a speed and a time.",
    noForce: "every force is blank or 0. At least one phase needs a load.",
    unnamedTotal: 'row {row} holds only the sum of the times above. Name it "Total" or "Pause" in a column of names.',
    noTimestamp: "row {row} has no timestamp.",
    clockFalls: "row {row}: its timestamp is before that of the row above.",
    sharesNotWhole:
      'the shares add up to {percent} %, not 100 %. Add the missing phase or a pause, or head the column "duration".',
    shareDiffers: "row {row}: its share does not match its time. Keep one of the two columns.",
    negativeTime: "row {row}: its time is {time}, and must be above 0.",
    noTime:
      'row {row} has no time: it is blank or 0. If the column runs on from row to row, head it "timestamp". If each row has its own time, fill it in.',
    noTravel:
      'row {row} has no travel: it is blank or 0. If the column runs on from row to row, head it "position". If each row has its own travel, fill it in.',
    noShare: "row {row} has no share: it is blank or 0. Fill it in, or clear the row.",
    noSpeed: "row {row} has no speed for its travel: it is blank or 0. Fill it in, or clear the row.",
  },
  torqueCycle: {
    twoColumns: "it needs two columns, torque and time.",
    inPercent: "its {role} is in %. Give N·m: the percentage of the motor's rated torque.",
    current: "it holds a current, and no torque. Give N·m: the current times the motor's torque constant.",
    negativeTime: "row {row} has a negative time. Without a header the columns are torque, then time.",
    noPhases: "it holds no phases. Give rows of torque and time.",
  },
  driveTrace: {
    inPercent: 'its {role} is in %. Add "rated torque" to the design: the torque that 100 % stands for.',
    current: 'it holds a current. Add the motor\'s "torque constant" to the design, in N·m/A.',
    sampleTimeDiffers:
      "its rows lie {mean} apart, but the sample time is {sampleTime}. Check the unit of the time column, or leave out the sample time.",
    noMotion: "it has no column for the motion. {advice}",
    noTorque: "it has no column for torque or current. {advice}",
    noTime: 'it has no column for time. Add one, or add "sample time" to the design.',
    noSamples: "it holds no samples that last. Give at least two rows.",
    screwWanted: "Give lead with efficiency (about 0.9 for a ball screw), or screw with a part or a thread.",
    efficiencyAndFriction: "design: efficiency and friction are both given. Keep one.",
    efficiencyAndMaterial: "design: efficiency and nut material are both given. Keep one.",
    leadOnly: "design: {name} tells the lead, but not the efficiency. {advice}",
    noLead: "design: the lead is missing. {advice}",
    leadDiffers: "design: lead is {lead}, but {name} has {own}.",
    noEfficiency: "design: the efficiency is missing. {advice}",
    checksEfficiency:
      "the efficiency that the checks take. A screw that runs better gives more force, so state efficiency if you know it",
    noGear: "no gear",
    noGearLoss: "no loss in the gear",
    noInertia: "no inertia, so all torque counts as force",
    noFrictionTorque: "no friction torque",
    perTorque: "The force is in proportion to the torque T at the screw.",
    driving: "While the motor drives",
    braking: "While it brakes or holds",
    locks: "The screw locks, so the torque does not show a load that it holds or lowers.",
    sorted: "{count} samples are sorted by force, so their order is lost.",
  },
  spectrumSpeed: {
    none: "The spectrum has no speeds. Add a speed or a feed column.",
    needsLead: "The spectrum gives feeds, so its speed needs the lead of the screw.",
    otherLead: "The spectrum's speeds and feeds belong to a lead of {implied}, not {lead}.",
  },
  moves: {
    dwell: "dwell",
    speedUp: "speed up",
    run: "run",
    slowDown: "slow down",
    horizontal: "horizontal",
    noMass: "{name} has no mass. Give mass in the design, or in a column of the moves.",
    rampsTooSlow: "row {row} cannot travel {distance} in {time}. Its ramps need at least {least}.",
    feedTooSlow: "row {row} cannot travel {distance} in {time}. At {feed} it needs at least {least}.",
    feedNotReached:
      "row {row} never reaches {feed} if {distance} take {time}. Leave out the feed, or give the pause as a dwell.",
    rampTwice: "row {row} reaches {feed} in {taken}, not in {time}. Give a ramp by its rate or by its time.",
    travelOnly: "row {row} has a travel and no feed or time.",
    rampsTooLong: "row {row} has ramps of {ramps}, which do not fit into its {time}.",
    timeDiffers: "row {row} takes {taken} at its feed and acceleration, not {time}. Leave out the time or the feed.",
    runningTime:
      'its time column rises from row to row like timestamps. Give each move\'s own travel and time, and head the time "move time".',
    bareAcceleration: 'row {row} has an acceleration of {rate}. Head the column "Acceleration [m/s²]" or "[mm/s²]".',
    bareDeceleration: 'row {row} has a deceleration of {rate}. Head the column "Deceleration [m/s²]" or "[mm/s²]".',
    feedOnly: "row {row} has a feed and no travel.",
    idle: "row {row} has neither a travel nor a dwell.",
    negativeFeed: "row {row} has a negative feed. Give the direction as the sign of the travel.",
    negativeFigure: "row {row} has a negative dwell, mass or acceleration.",
    negativeTime: "row {row} has a negative time.",
    timeTwice: "two of its columns give the time of a move. Keep one.",
    none: "it holds no moves. Give rows of travel, feed, acceleration, process force and dwell.",
  },
  leadMeasurement: {
    headsWanted: 'Head the columns "nominal" and "actual", or "nominal" and "deviation [µm]" or "deviation [mm]".',
    noNominal:
      "row {row} of its range has no nominal value: column {column} holds {value}. Fill it in, or empty the row.",
    noActual:
      "row {row} of its range has no actual value: column {column} holds {value}. Fill it in, or empty the row.",
    noDeviation:
      "row {row} of its range has no deviation value: column {column} holds {value}. Fill it in, or empty the row.",
    noReading:
      "row {row} of its range has no measured value: column {column} holds {value}. Fill it in, or empty the row.",
    twins: "two of its columns give the same thing, {first} and {second}. Keep one.",
    empty: "it is empty. Give rows of nominal and actual travel in mm.",
    twoColumns: "it needs two columns of figures. {advice}",
    astray:
      "in row {row} of its range, {actual} is too far from {nominal} to be its actual travel. Check the value. {advice}",
    bareBesideInches:
      'the travels are in inches, and the deviations have no unit. Head them "deviation [in]" or "[µm]".',
    mayBeMillimetres: "the deviations are so small that they may be mm, not µm. {advice}",
    travelsNotDeviations: "{head} holds travels, not deviations. {advice}",
    hugeDeviation:
      "in row {row} of its range, {deviation} is too large for a lead error. Check the value and its unit.",
    unclearColumn: "column {column} is not clearly actual travel (see row {row}) or deviation. {advice}",
    printedDiffers: "in row {row} of its range, actual less nominal is {deviation}, and the deviation differs.",
    unknownDirection: "row {row} of its range has {value} as its direction. Give forward or reverse.",
    tooLong: "the nominal travels span {length}, which no screw does. Check their unit.",
    mayBeInches:
      'the nominal travels span {length} and have no unit, so they may be inches. Head them "nominal [in]" or "nominal [mm]".',
    count: "measurements: there are {count} points. Give 3 to {most}.",
    pointTwice:
      "measurements: the nominal travel {nominal} comes twice in one run. Give whole runs, one after the other or side by side.",
  },
  acceptanceInput: {
    noTorques: "it is empty. Give the measured torques in N·m.",
    tinyCompensation: '{compensation} is too small to be meant. Give µm, or text such as "-0.03 mm".',
    compensation: "a travel compensation in µm",
    deflection: "a deflection in µm",
    torque: "a torque in N·m",
    stiffness: "a stiffness in N/µm",
    preload: "a preload in N",
    toleranceClass: 'a tolerance class: 0, 1, 3, 5, 7 or 10, also written as "IT5", "P5" or "T7"',
    unknownClass: "{value} is not known. Give {wanted}.",
    test: "ep, vup, v300, v2pi, or a test of ISO 3408-3 from E1.1 to E12",
    size: "a size",
    noStiffnessLimit: "ISO 3408-3 sets no limit for E13, the stiffness. Agree one with the maker.",
    twoTests: "{value} is two tests. Say which: {variants}.",
    unknownTest: "{value} is not known. Use {wanted}.",
    usefulTravel: "the useful travel in mm",
    diameter: "the nominal diameter in mm",
    flangeDiameter: "the nut's flange diameter in mm",
    nutDiameter: "the nut's outer diameter in mm",
    dragTorque: "the nominal drag torque in N·m",
    noSize: "{name}: it is blank or 0. For {test}, give {meaning}.",
  },
  isoTolerance: {
    positioningOnly:
      "ISO 3408-3 {test} is for positioning screws of class 0 to 5. The travel of a transport screw of class {toleranceClass} is tested by ep (E1.2) and v300 (E3).",
    dragTorque: "a drag torque",
    flangeDiameter: "a flange diameter",
    measuredLength: "a measured length",
    nominalDiameter: "a nominal diameter",
    nutDiameter: "a nut diameter",
    slenderness: "a slenderness",
    usefulTravel: "a useful travel",
    lead: "a lead",
    place: "{measure} of {size}",
    outside:
      "ISO 3408-3 {table} covers {measure} over {least} and up to {most}, not {size}. Agree a limit with the maker.",
    gap: "ISO 3408-3 {table}, as Kammerer prints it, has no figure for class {toleranceClass}.",
    gapAt: "ISO 3408-3 {table}, as Kammerer prints it, has no figure for class {toleranceClass} at {place}.",
    otherClasses: "It has one for class {classes}.",
    noClass: "It has none for any class there.",
    leadOutside: "ISO 3408-3 A.2 covers leads from {least} to {most} mm, not {lead}.",
    tooSlender:
      "ISO 3408-3 E12 covers a useful travel of up to 60 diameters, or one over 4000 mm. {travel} is {slenderness} diameters. Agree a limit with the maker.",
    longTravel: "(travel over 4000 mm)",
    stoutTravel: "(travel up to 40 diameters)",
    slenderTravel: "(travel 40 to 60 diameters)",
  },
  torqueDeviation: {
    name: "Torque deviation",
    source: "ISO 3408-3, E12",
    oneReading: "One reading shows no variation: measure along the travel, in both directions.",
    farthest: "Reading farthest from the nominal torque",
    slenderness: "Slenderness, for the table",
    title: "Class {toleranceClass}, T_p0 = {nominal}",
  },
  meanDragTorque: {
    name: "Mean torque",
    source: "ISO 3408-3, E12",
    readings: "Mean of the readings",
  },
  torqueVariation: {
    name: "Torque variation",
    source: "ISO 3408-3, E12",
    eitherWay: "To either side",
  },
  measuredStiffness1: {
    name: "Rnu1",
    source: "ISO 3408-3, E13",
  },
  measuredStiffness2: {
    name: "Rnu2",
    source: "ISO 3408-3, E13",
  },
  measuredStiffness: {
    implausible: "{name} would be {value}, beyond any ball nut. Give the deflections in µm.",
    notAbove:
      "deflection2: {second} is not above deflection1, {first}. Give the deflection under ±2 times the preload.",
    noLimit: "The standard sets no limit: give the stiffness that was agreed.",
    title: "Nut with a preload of {preload}",
  },
  meanTravel: {
    name: "ep",
    source: "ISO 3408-3, E1.1",
    transportSource: "ISO 3408-3, E1.2",
    rise: "The least-squares line rises by {rise} over {travel}.",
    compensated: "Less the compensation",
    limit: "Limit to either side",
    typeP: "type P",
    noCompensation: "no compensation",
  },
  travelVariation: {
    name: "vup",
    source: "ISO 3408-3, E2",
    noLimit: "A transport screw has no limit.",
    band: "Band above and below the mean line",
  },
  travelVariation300: {
    name: "v300",
    source: "ISO 3408-3, E3",
    widest: "The widest band along the mean line within 300 mm starts from {from} and is {width} wide.",
  },
  bestClass: {
    name: "Best class",
    source: "ISO 3408-3, E1 to E3, table A.2",
    finest: "The finest class that these points prove, as type {type} up to class 5. By class: {each}.",
  },
  reversalError: {
    name: "Reversal error",
    source: "ISO 230-2",
    largest: "The largest difference between the two directions is at {at}. It is not judged.",
  },
  leadInspection: {
    tooFewPoints:
      "Too few points: table A.2 asks for {least} per 300 mm, one every {step}, and the widest step is {widest}.",
    finestLead: "The finest lead is assumed, as no lead is given.",
    title: "Class {toleranceClass}, type {type}, {count} points from {from} to {to}",
    titleOfRuns: "Class {toleranceClass}, type {type}, {count} points from {from} to {to}, by the worst of {runs} runs",
    transportCompensation: "compensation: a transport screw (type T, or class 7 or 10) has none. Leave it empty.",
  },
} as const;

export const de = {
  columnRole: {
    force: "Kraft",
    mass: "Masse",
    "force to": "Endkraft",
    speed: "Drehzahl",
    feed: "Vorschub",
    time: "Zeit",
    duration: "Dauer",
    share: "Anteil",
    travel: "Weg",
    "step travel": "Teilweg",
    timestamp: "Zeitstempel",
    position: "Position",
    torque: "Drehmoment",
    current: "Strom",
    "peak speed": "Spitzendrehzahl",
    "peak feed": "Spitzenvorschub",
    acceleration: "Beschleunigung",
  },
  spectrumColumns: {
    forLoad:
      'Nennen Sie die Spalten "Kraft" oder "Masse"; "Drehzahl" oder "Vorschub"; "Zeit", "Anteil", "Weg", "Zeitstempel" oder "Position".',
    forMotor: 'Nennen Sie die Spalten "Drehmoment" und "Dauer" oder "Zeitstempel".',
    forDrive: 'Nennen Sie die Spalten "Zeit"; "Drehmoment" oder "Strom"; und "Drehzahl", "Vorschub" oder "Position".',
    rivals:
      'Die Spalten {first} und {second} geben dasselbe an: {firstHead} und {secondHead} können beide "{role}" bedeuten. Behalten Sie eine.',
    motorSpeed:
      'Spalte {column} ist die Motordrehzahl, ein Lastkollektiv braucht aber die der Spindel. Liegt kein Getriebe dazwischen, nennen Sie sie "Drehzahl".',
    noHead: "Spalte {column} enthält Zahlen und hat keine Überschrift. {advice}",
    unknownHead: "Spalte {column} enthält Zahlen, und ihre Überschrift {head} ist unbekannt. {advice}",
    twoUnits: "Spalte {column} hat zwei Einheiten, {first} und {second}. Behalten Sie eine.",
    noHeader: "Die Kopfzeile fehlt. {advice}",
    torqueAndTimeOrHeader:
      "Nötig sind zwei Spalten, Drehmoment und Zeit, oder eine Kopfzeile, die die Spalten benennt.",
    onlyWords: "Der Bereich enthält {words} und keine Phasen. Geben Sie Zeilen mit Kraft, Drehzahl und Zeit an.",
    unclearOrder:
      "Die Kopfzeile fehlt, und {used} der {count} Spalten enthalten Zahlen. Geben Sie Kraft, Drehzahl und Zeit oder Kraft und Zeit an, oder ergänzen Sie eine Kopfzeile. Einzelne Lasten gehören in eine Spalte.",
    figuresAboveHeader: "Zeile {row} enthält Zahlen über der Kopfzeile. Setzen Sie die Kopfzeile an den Anfang.",
    twins: "Die Spalten {first} ({firstRole}) und {second} ({secondRole}) geben dasselbe an. Behalten Sie eine.",
    timeReadsTwoWays:
      'Die Zeitspalte kann fortlaufende Zeitstempel oder die Dauer jeder Zeile enthalten. Nennen Sie sie im ersten Fall "Zeitstempel", im zweiten "Dauer".',
    travelReadsTwoWays:
      'Die Wegspalte kann fortlaufende Positionen oder den Weg jeder Zeile enthalten. Nennen Sie sie im ersten Fall "Position", im zweiten "Teilweg".',
    loggerOrder:
      'Die Kopfzeile fehlt, und die erste Spalte steigt wie eine laufende Zeit oder Position. Ergänzen Sie eine Kopfzeile, etwa "Zeitstempel" und "{load}" oder "{load}" und "Dauer".',
    roleTwice: 'Zwei Spalten geben "{role}" an. Behalten Sie eine.',
    timestampsAndTravel:
      'Neben Zeitstempeln steht ein Weg. Läuft er von Zeile zu Zeile fort, nennen Sie ihn "Position".',
    positionsAndTravel: "Neben Positionen steht ein Weg. Behalten Sie eines von beiden.",
    positionsNeedClock:
      'Positionen gehören zu einer laufenden Zeit. Laufen die Zeiten von Zeile zu Zeile fort, nennen Sie sie "Zeitstempel". Andernfalls ersetzen Sie die Positionen durch die Länge jeder Bewegung, mit der Überschrift "Teilweg".',
    hugeTimestamps: 'Die Zeitstempel sind für Sekunden zu groß. Geben Sie ihre Einheit an, etwa "Zeitstempel [ms]".',
    noLoad: 'Eine Spalte für die Last fehlt. Nennen Sie eine "Kraft" oder "Masse".',
    travelAndShare:
      "Weg und Anteil ergeben keine Geschwindigkeit. Ergänzen Sie eine, oder behalten Sie nur eines von beiden.",
    strayPeak:
      "Ein Spitzenvorschub gehört zu einer Spalte mit Vorschüben, eine Spitzendrehzahl zu einer mit Drehzahlen.",
    driveRecord:
      'Der Bereich enthält "{role}" eines Motors und keine Kraft. SCREW.TRACE macht aus der Aufzeichnung eines Antriebs ein Lastkollektiv.',
    timestampsAndSteps: "Neben Zeitstempeln steht eine Zeit, ein Anteil oder ein Weg. Behalten Sie eines davon.",
    noTime: 'Eine Spalte für die Zeit fehlt. Nennen Sie eine "Zeit", "Anteil", "Weg", "Zeitstempel" oder "Position".',
  },
  figureTable: {
    unknownHeader: "Die Kopfzeile {heads} ist unbekannt. {advice}",
    headsWanted: "Nennen Sie jede Spalte {heads}.",
    twins: "Zwei Spalten geben dasselbe an. Behalten Sie eine.",
    unknownColumn: "Spalte {column} enthält Zahlen und ist unbekannt. {advice}",
  },
  tablePlace: {
    row: "Zeile {row}",
    column: "Spalte {column} ({name})",
    cell: "Zeile {row}, Spalte {column} des Bereichs",
    namedCell: "Zeile {row}, Spalte {column} ({name}) des Bereichs",
  },
  spectrumRows: {
    emptyOrReturn:
      'Zeile {row} ist leer oder eine Rückkehr zur Position 0. Nehmen Sie sie aus dem Bereich, oder schreiben Sie die Position als "0 mm".',
    lostSample: 'In Zeile {row} fehlt "{role}". Tragen Sie 0 ein, wenn das gemeint ist, oder löschen Sie die Zeile.',
    noPosition: "Zeile {row} hat keine Position.",
    noSpeedOrClock: "Zeile {row} hat keine Geschwindigkeit zu ihrem Weg. Ergänzen Sie eine Spalte mit Zeitstempeln.",
    travelsDiffer:
      "Geschwindigkeiten und Zeiten ergeben einen Weg von {byFeed}, die Positionen einen von {byPosition}. Schreiben Sie die Einheit jeder Spalte in ihre Überschrift.",
    positionJumps:
      "Zeile {row}: Die Position springt um {travel} in {time}. Prüfen Sie die Einheiten beider Spalten. Datum und Uhrzeit zählen in einer Tabellenkalkulation Tage: Multiplizieren Sie sie mit 86400.",
    overdetermined: "Zeile {row}: Weg, Vorschub und Zeit passen nicht zusammen. Geben Sie zwei davon an.",
    otherLead:
      "Zeile {row}: Drehzahl und Vorschub gehören zu einer anderen Steigung als in den übrigen Zeilen. Behalten Sie eine der beiden Spalten.",
    noPhases: "Der Bereich enthält keine Phasen. Geben Sie Zeilen mit Kraft, Drehzahl und Zeit an.",
    halfBlank: 'In Zeile {row} fehlt "{role}". Tragen Sie 0 ein, wenn das gemeint ist.',
    neverMoves: "Es gibt keine Bewegung. Mindestens eine Phase braucht eine Drehzahl und eine Zeit.",
    noForce: "Jede Kraft ist leer oder 0. Mindestens eine Phase braucht eine Last.",
    unnamedTotal:
      'Zeile {row} enthält nur die Summe der Zeiten darüber. Nennen Sie sie in einer Namensspalte "Summe" oder "Pause".',
    noTimestamp: "Zeile {row} hat keinen Zeitstempel.",
    clockFalls: "Zeile {row}: Der Zeitstempel liegt vor dem der Zeile darüber.",
    sharesNotWhole:
      'Die Anteile ergeben {percent} % statt 100 %. Ergänzen Sie die fehlende Phase oder eine Pause, oder nennen Sie die Spalte "Dauer".',
    shareDiffers: "Zeile {row}: Der Anteil passt nicht zur Zeit. Behalten Sie eine der beiden Spalten.",
    negativeTime: "Zeile {row}: Die Zeit ist {time} und muss über 0 liegen.",
    noTime:
      'Zeile {row}: Die Zeit ist leer oder 0. Läuft die Spalte von Zeile zu Zeile fort, nennen Sie sie "Zeitstempel". Hat jede Zeile ihre eigene Zeit, tragen Sie sie ein.',
    noTravel:
      'Zeile {row}: Der Weg ist leer oder 0. Läuft die Spalte von Zeile zu Zeile fort, nennen Sie sie "Position". Hat jede Zeile ihren eigenen Weg, tragen Sie ihn ein.',
    noShare: "Zeile {row}: Der Anteil ist leer oder 0. Tragen Sie den Wert ein, oder leeren Sie die Zeile.",
    noSpeed:
      "Zeile {row}: Die Geschwindigkeit zum Weg ist leer oder 0. Tragen Sie den Wert ein, oder leeren Sie die Zeile.",
  },
  torqueCycle: {
    twoColumns: "Nötig sind zwei Spalten, Drehmoment und Zeit.",
    inPercent: '"{role}" ist in % angegeben. Geben Sie N·m an: den Prozentsatz vom Nennmoment des Motors.',
    current:
      "Der Bereich enthält einen Strom und kein Drehmoment. Geben Sie N·m an: den Strom mal die Drehmomentkonstante des Motors.",
    negativeTime: "Zeile {row} hat eine negative Zeit. Ohne Kopfzeile steht zuerst das Drehmoment, dann die Zeit.",
    noPhases: "Der Bereich enthält keine Phasen. Geben Sie Zeilen mit Drehmoment und Zeit an.",
  },
  driveTrace: {
    inPercent:
      '"{role}" ist in % angegeben. Ergänzen Sie "Nennmoment" in der Auslegung: das Drehmoment, für das 100 % stehen.',
    current:
      'Der Bereich enthält einen Strom. Ergänzen Sie die "Drehmomentkonstante" des Motors in der Auslegung, in N·m/A.',
    sampleTimeDiffers:
      "Die Zeilen liegen {mean} auseinander, die Abtastzeit ist aber {sampleTime}. Prüfen Sie die Einheit der Zeitspalte, oder lassen Sie die Abtastzeit weg.",
    noMotion: "Eine Spalte für die Bewegung fehlt. {advice}",
    noTorque: "Eine Spalte für Drehmoment oder Strom fehlt. {advice}",
    noTime: 'Eine Spalte für die Zeit fehlt. Ergänzen Sie eine, oder geben Sie "Abtastzeit" in der Auslegung an.',
    noSamples: "Kein Messwert hat eine Dauer. Geben Sie mindestens zwei Zeilen an.",
    screwWanted:
      'Geben Sie "Steigung" mit "Wirkungsgrad" an (etwa 0,9 beim Kugelgewindetrieb) oder "Spindel" mit einem Teil oder Gewinde.',
    efficiencyAndFriction: "design: Wirkungsgrad und Reibwert sind beide angegeben. Behalten Sie eines davon.",
    efficiencyAndMaterial: "design: Wirkungsgrad und Mutterwerkstoff sind beide angegeben. Behalten Sie eines davon.",
    leadOnly: "design: {name} nennt die Steigung, aber nicht den Wirkungsgrad. {advice}",
    noLead: "design: Die Steigung fehlt. {advice}",
    leadDiffers: "design: Die Steigung ist {lead}, aber {name} hat {own}.",
    noEfficiency: "design: Der Wirkungsgrad fehlt. {advice}",
    checksEfficiency:
      "der Wirkungsgrad der Nachweise. Eine leichter laufende Spindel gibt mehr Kraft; geben Sie daher den Wirkungsgrad an, falls Sie ihn kennen",
    noGear: "kein Getriebe",
    noGearLoss: "kein Verlust im Getriebe",
    noInertia: "keine Trägheit, das ganze Moment zählt als Kraft",
    noFrictionTorque: "kein Reibmoment",
    perTorque: "Die Kraft ist proportional zum Moment T an der Spindel.",
    driving: "Wenn der Motor treibt",
    braking: "Wenn er bremst oder hält",
    locks: "Die Spindel hemmt, daher zeigt das Moment keine Last, die sie hält oder senkt.",
    sorted: "{count} Messwerte sind nach der Kraft sortiert, ihre Reihenfolge geht dabei verloren.",
  },
  spectrumSpeed: {
    none: 'Das Lastkollektiv hat keine Drehzahlen. Ergänzen Sie eine Spalte "Drehzahl" oder "Vorschub".',
    needsLead: "Das Lastkollektiv nennt Vorschübe, daher braucht seine Drehzahl die Steigung der Spindel.",
    otherLead: "Drehzahlen und Vorschübe des Lastkollektivs gehören zu einer Steigung von {implied}, nicht {lead}.",
  },
  moves: {
    dwell: "Pause",
    speedUp: "Anfahren",
    run: "Fahren",
    slowDown: "Bremsen",
    horizontal: "waagerecht",
    noMass: '{name} hat keine Masse. Geben Sie "Masse" in der Auslegung oder in einer Spalte der Bewegungen an.',
    rampsTooSlow: "Zeile {row} kann {distance} nicht in {time} fahren. Die Rampen brauchen mindestens {least}.",
    feedTooSlow: "Zeile {row} kann {distance} nicht in {time} fahren. Bei {feed} sind mindestens {least} nötig.",
    feedNotReached:
      'Zeile {row} erreicht {feed} nie, wenn {distance} in {time} gefahren werden. Lassen Sie den Vorschub weg, oder geben Sie die Wartezeit als "Pause" an.',
    rampTwice:
      "Zeile {row} erreicht {feed} in {taken}, nicht in {time}. Geben Sie eine Rampe durch ihre Beschleunigung oder ihre Zeit an.",
    travelOnly: "Zeile {row} hat einen Weg, aber weder Vorschub noch Zeit.",
    rampsTooLong: "Zeile {row} hat Rampen von {ramps}, die nicht in ihre {time} passen.",
    timeDiffers:
      "Zeile {row} dauert mit ihrem Vorschub und ihrer Beschleunigung {taken}, nicht {time}. Lassen Sie die Zeit oder den Vorschub weg.",
    runningTime:
      'Die Zeitspalte steigt von Zeile zu Zeile wie Zeitstempel. Geben Sie Weg und Zeit jeder Bewegung einzeln an, und nennen Sie die Zeit "Fahrzeit".',
    bareAcceleration:
      'Zeile {row} hat eine Beschleunigung von {rate}. Nennen Sie die Spalte "Beschleunigung [m/s²]" oder "[mm/s²]".',
    bareDeceleration:
      'Zeile {row} hat eine Verzögerung von {rate}. Nennen Sie die Spalte "Verzögerung [m/s²]" oder "[mm/s²]".',
    feedOnly: "Zeile {row} hat einen Vorschub, aber keinen Weg.",
    idle: "Zeile {row} hat weder einen Weg noch eine Pause.",
    negativeFeed: "Zeile {row} hat einen negativen Vorschub. Geben Sie die Richtung durch das Vorzeichen des Wegs an.",
    negativeFigure: "Zeile {row} hat eine negative Pause, Masse oder Beschleunigung.",
    negativeTime: "Zeile {row} hat eine negative Zeit.",
    timeTwice: "Zwei Spalten geben die Zeit einer Bewegung an. Behalten Sie eine.",
    none: "Der Bereich enthält keine Bewegungen. Geben Sie Zeilen mit Weg, Vorschub, Beschleunigung, Prozesskraft und Pause an.",
  },
  leadMeasurement: {
    headsWanted: 'Nennen Sie die Spalten "Soll" und "Ist" oder "Soll" und "Abweichung [µm]" oder "Abweichung [mm]".',
    noNominal:
      "Zeile {row} des Bereichs hat keinen Sollwert: In Spalte {column} steht {value}. Tragen Sie ihn ein, oder leeren Sie die Zeile.",
    noActual:
      "Zeile {row} des Bereichs hat keinen Istwert: In Spalte {column} steht {value}. Tragen Sie ihn ein, oder leeren Sie die Zeile.",
    noDeviation:
      "Zeile {row} des Bereichs hat keinen Wert für die Abweichung: In Spalte {column} steht {value}. Tragen Sie ihn ein, oder leeren Sie die Zeile.",
    noReading:
      "Zeile {row} des Bereichs hat keinen Messwert: In Spalte {column} steht {value}. Tragen Sie ihn ein, oder leeren Sie die Zeile.",
    twins: "Zwei Spalten geben dasselbe an, {first} und {second}. Behalten Sie eine.",
    empty: "Der Bereich ist leer. Geben Sie Zeilen mit Soll- und Istweg in mm an.",
    twoColumns: "Nötig sind zwei Spalten mit Zahlen. {advice}",
    astray:
      "In Zeile {row} des Bereichs liegt {actual} für einen Istweg zu weit von {nominal} entfernt. Prüfen Sie den Wert. {advice}",
    bareBesideInches:
      'Die Wege sind in Zoll angegeben, und die Abweichungen haben keine Einheit. Nennen Sie sie "Abweichung [in]" oder "[µm]".',
    mayBeMillimetres: "Die Abweichungen sind so klein, dass sie mm statt µm sein können. {advice}",
    travelsNotDeviations: "{head} enthält Wege, keine Abweichungen. {advice}",
    hugeDeviation:
      "In Zeile {row} des Bereichs ist {deviation} für einen Steigungsfehler zu groß. Prüfen Sie den Wert und seine Einheit.",
    unclearColumn: "Spalte {column} ist weder eindeutig ein Istweg (siehe Zeile {row}) noch eine Abweichung. {advice}",
    printedDiffers:
      "In Zeile {row} des Bereichs ergibt Ist minus Soll {deviation}, die angegebene Abweichung ist aber eine andere.",
    unknownDirection:
      'In Zeile {row} des Bereichs steht {value} als Richtung. Geben Sie "vorwärts" oder "rückwärts" an.',
    tooLong: "Die Sollwege reichen über {length}; so lang ist keine Spindel. Prüfen Sie ihre Einheit.",
    mayBeInches:
      'Die Sollwege reichen über {length} und haben keine Einheit, können also Zoll sein. Nennen Sie sie "Soll [in]" oder "Soll [mm]".',
    count: "measurements: Es sind {count} Punkte. Geben Sie 3 bis {most} an.",
    pointTwice:
      "measurements: Der Sollweg {nominal} kommt in einem Lauf zweimal vor. Geben Sie ganze Läufe an, nacheinander oder nebeneinander.",
  },
  acceptanceInput: {
    noTorques: "Der Bereich ist leer. Geben Sie die gemessenen Drehmomente in N·m an.",
    tinyCompensation:
      '{compensation} ist zu klein, um gemeint zu sein. Geben Sie µm an oder einen Text wie "-0,03 mm".',
    compensation: "eine Wegkompensation in µm",
    deflection: "eine Einfederung in µm",
    torque: "ein Drehmoment in N·m",
    stiffness: "eine Steifigkeit in N/µm",
    preload: "eine Vorspannung in N",
    toleranceClass: 'eine Toleranzklasse (0, 1, 3, 5, 7 oder 10, auch als "IT5", "P5" oder "T7")',
    unknownClass: "{value} ist unbekannt. Geben Sie {wanted} an.",
    test: "ep, vup, v300, v2pi oder eine Prüfung der ISO 3408-3 von E1.1 bis E12",
    size: "ein Maß",
    noStiffnessLimit:
      "ISO 3408-3 nennt für E13, die Steifigkeit, keine Grenze. Vereinbaren Sie eine mit dem Hersteller.",
    twoTests: "{value} sind zwei Prüfungen. Wählen Sie {variants}.",
    unknownTest: "{value} ist unbekannt. Verwenden Sie {wanted}.",
    usefulTravel: "den Nutzweg in mm",
    diameter: "den Nenndurchmesser in mm",
    flangeDiameter: "den Flanschdurchmesser der Mutter in mm",
    nutDiameter: "den Außendurchmesser der Mutter in mm",
    dragTorque: "das Nenn-Leerlaufdrehmoment in N·m",
    noSize: "{name}: Der Wert ist leer oder 0. Geben Sie für {test} {meaning} an.",
  },
  isoTolerance: {
    positioningOnly:
      "ISO 3408-3 {test} gilt für Positionier-Kugelgewindetriebe der Klassen 0 bis 5. Der Weg eines Transport-Kugelgewindetriebs der Klasse {toleranceClass} wird mit ep (E1.2) und v300 (E3) geprüft.",
    dragTorque: "ein Leerlaufdrehmoment",
    flangeDiameter: "einen Flanschdurchmesser",
    measuredLength: "eine Messlänge",
    nominalDiameter: "einen Nenndurchmesser",
    nutDiameter: "einen Mutterdurchmesser",
    slenderness: "einen Schlankheitsgrad",
    usefulTravel: "einen Nutzweg",
    lead: "eine Steigung",
    place: "{measure} von {size}",
    outside:
      "ISO 3408-3 {table} gilt für {measure} über {least} bis {most}, nicht für {size}. Vereinbaren Sie eine Grenze mit dem Hersteller.",
    gap: "ISO 3408-3 {table} nennt im Abdruck von Kammerer keinen Wert für Klasse {toleranceClass}.",
    gapAt: "ISO 3408-3 {table} nennt im Abdruck von Kammerer für {place} keinen Wert in Klasse {toleranceClass}.",
    otherClasses: "Einen Wert gibt es für Klasse {classes}.",
    noClass: "Dort gibt es für keine Klasse einen Wert.",
    leadOutside: "ISO 3408-3 A.2 gilt für Steigungen von {least} bis {most} mm, nicht für {lead}.",
    tooSlender:
      "ISO 3408-3 E12 gilt für einen Nutzweg bis 60 Durchmesser oder über 4000 mm. {travel} sind {slenderness} Durchmesser. Vereinbaren Sie eine Grenze mit dem Hersteller.",
    longTravel: "(Weg über 4000 mm)",
    stoutTravel: "(Weg bis 40 Durchmesser)",
    slenderTravel: "(Weg 40 bis 60 Durchmesser)",
  },
  torqueDeviation: {
    name: "Abweichung des Leerlaufdrehmoments",
    source: "ISO 3408-3, E12",
    oneReading: "Ein Messwert zeigt keine Schwankung: Messen Sie über den Weg und in beiden Drehrichtungen.",
    farthest: "Messwert mit dem größten Abstand zum Nennwert",
    slenderness: "Schlankheitsgrad für die Tabelle",
    title: "Klasse {toleranceClass}, T_p0 = {nominal}",
  },
  meanDragTorque: {
    name: "Mittleres Leerlaufdrehmoment",
    source: "ISO 3408-3, E12",
    readings: "Mittel der Messwerte",
  },
  torqueVariation: {
    name: "Schwankung des Leerlaufdrehmoments",
    source: "ISO 3408-3, E12",
    eitherWay: "Nach beiden Seiten",
  },
  measuredStiffness1: {
    name: "Steifigkeit Rnu1",
    source: "ISO 3408-3, E13",
  },
  measuredStiffness2: {
    name: "Steifigkeit Rnu2",
    source: "ISO 3408-3, E13",
  },
  measuredStiffness: {
    implausible: "{name} wäre {value}, mehr als bei jeder Kugelgewindemutter. Geben Sie die Einfederungen in µm an.",
    notAbove:
      "deflection2: {second} liegt nicht über deflection1, {first}. Geben Sie die Einfederung unter der ±2-fachen Vorspannung an.",
    noLimit: "Die Norm nennt keine Grenze: Geben Sie die vereinbarte Steifigkeit an.",
    title: "Mutter mit Vorspannung {preload}",
  },
  meanTravel: {
    name: "Mittlere Wegabweichung",
    source: "ISO 3408-3, E1.1",
    transportSource: "ISO 3408-3, E1.2",
    rise: "Die Ausgleichsgerade steigt über {travel} um {rise}.",
    compensated: "Abzüglich Wegkompensation",
    limit: "Grenze nach beiden Seiten",
    typeP: "Typ P",
    noCompensation: "keine Wegkompensation",
  },
  travelVariation: {
    name: "Wegschwankung über den Nutzweg",
    source: "ISO 3408-3, E2",
    noLimit: "Für Transport-Kugelgewindetriebe gilt keine Grenze.",
    band: "Band über und unter der Ausgleichsgeraden",
  },
  travelVariation300: {
    name: "Wegschwankung über 300 mm",
    source: "ISO 3408-3, E3",
    widest:
      "Das breiteste Band längs der Ausgleichsgeraden innerhalb von 300 mm beginnt bei {from} und ist {width} breit.",
  },
  bestClass: {
    name: "Beste Klasse",
    source: "ISO 3408-3, E1 bis E3, Tabelle A.2",
    finest: "Die feinste Klasse, die diese Punkte nachweisen, bis Klasse 5 als Typ {type}. Je Klasse: {each}.",
  },
  reversalError: {
    name: "Umkehrspanne",
    source: "ISO 230-2",
    largest: "Der größte Unterschied beider Richtungen liegt bei {at}. Er wird nicht bewertet.",
  },
  leadInspection: {
    tooFewPoints:
      "Zu wenige Punkte: Tabelle A.2 verlangt {least} je 300 mm, alle {step} einen; der größte Schritt ist {widest}.",
    finestLead: "Da keine Steigung angegeben ist, gilt die feinste.",
    title: "Klasse {toleranceClass}, Typ {type}, {count} Punkte von {from} bis {to}",
    titleOfRuns:
      "Klasse {toleranceClass}, Typ {type}, {count} Punkte von {from} bis {to}, nach dem schlechtesten von {runs} Läufen",
    transportCompensation:
      "compensation: Ein Transport-Kugelgewindetrieb (Typ T oder Klasse 7 oder 10) hat keine Wegkompensation. Lassen Sie das Argument leer.",
  },
};
