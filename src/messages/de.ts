/** The German of every entry in en.ts. */
export const de = {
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
  argument: {
    force: 'eine Kraft in N ("0 N" für eine echte Null)',
    signedForce: "eine Kraft in N",
    preload: "eine Vorspannung in N",
    nut: "eine dynamische Tragzahl in N oder eine Kugelgewindemutter",
    length: "eine Länge in mm",
    ballDiameter: "einen Kugeldurchmesser in mm",
    plainDiameter: "einen Durchmesser in mm",
    stress: "eine Pressung oder Spannung in N/mm²",
    speed: 'eine Drehzahl in min⁻¹ ("0 rpm" für eine echte Null)',
    feed: 'einen Vorschub in mm/s ("0 mm/s" für eine echte Null)',
    slidingSpeed: 'eine Gleitgeschwindigkeit in m/min ("0 m/min" für eine echte Null)',
    torque: 'ein Drehmoment in N·m ("0 Nm" für eine echte Null)',
    revolutions: "eine Lebensdauer in Umdrehungen",
    count: "eine Zeilenzahl",
    share: "einen Anteil wie 0,9",
    shock: "einen Stoßfaktor",
    friction: "einen Reibwert",
    flankFactor: "einen Flankenfaktor",
    frictionAngle: "einen Reibungswinkel in Grad",
    speedFactor: "einen Drehzahlkennwert (Drehzahl mal Durchmesser) wie 60000",
    thread: 'ein Gewinde wie "Tr24x5"',
    pitchDiameter: 'ein Gewinde wie "Tr24x5" oder seinen Flankendurchmesser in mm',
    shaft: 'ein Gewinde wie "Tr24x5" oder einen Kerndurchmesser in mm',
    ballReturn: "einen Nenndurchmesser in mm oder eine Kugelgewindemutter",
    partName: 'ein Teil wie "ATLANTA 84 32 332"',
    text: "einen Text",
    lead: "eine Steigung in mm",
    dimension: "ein Maß wie d2",
    mounting: "fest-frei, los-los, fest-los oder fest-fest",
    material: "einen Mutterwerkstoff wie Rg7, CuSn12, Grauguss oder Kunststoff",
    frictionState: '"statisch" oder "dynamisch"',
    frictionSource: '"DIN 103", PTS, Kammerer oder ATLANTA',
    lubricated: "WAHR oder FALSCH",
    loadMethod: '"Betrag", "iso", "worse" oder "servomech"',
    speedMethod: '"beam", "kammerer" oder "servomech"',
    safety: "einen Sicherheitsfaktor",
    temperatureChange: "eine Erwärmung in K",
    turns: "die Zahl der tragenden Umläufe",
    unloadedTurns: "den Bruchteil eines Umlaufs",
    conformity: "das Verhältnis von Laufbahnradius zu Kugeldurchmesser",
    meltFactor: "einen Erschmelzungsfaktor",
    hardness: "eine Härte in HV",
    stiffnessFactor: "den Steifigkeitsfaktor k",
    stiffnessPart: '"nut", "body", "contact", "two-point", "four-point" oder "deflection"',
    optionalClass: "eine Toleranzklasse",
    figure: "eine Zahl",
    unit: 'eine Einheit wie "N·m"',
    springRate: "eine Steifigkeit in N/µm",
    movedMass: "eine Masse in kg",
    rampRate: "eine Beschleunigung in mm/s²",
    jerk: "einen Ruck in mm/s³",
  },
  axisDeflection: {
    name: "Einfederung",
    source: "Spindel, Mutter und Lager in Reihe, nach Kammerer",
  },
  axisStiffness: {
    name: "Steifigkeit",
    source: "Spindel, Mutter und Lager in Reihe, nach Kammerer",
    screw: "Spindel",
    nut: "Mutter",
    bearings: "Lager",
    nutPrinted: "Laut Katalog hat die Mutter R_n = {stiffness}.",
    nutFromGeometry: "Aus der Geometrie folgt für die Mutter R_n = {stiffness}.",
    nutUnknown: "Die Steifigkeit der Mutter ist unbekannt.",
    bearingUnknown: "Die Steifigkeit des Lagers ist unbekannt.",
    nutColumn: "Steifigkeit der Mutter",
    atMost: "Die bekannten Federn in Reihe erlauben höchstens {stiffness}.",
    without: "Gehäuse und Spiel sind nicht berücksichtigt.",
  },
  ballBacklash: {
    name: "Axialspiel",
    source: "Kammerer, Einzelmuttern",
    range: "Ohne Vorspannung hat die Mutter {least} bis {most} Axialspiel.",
  },
  ballDrive: {
    halfYield: "Halbe Streckgrenze",
    brake: "Eine Bremse muss dies halten, zuzüglich eigener Sicherheit.",
  },
  ballLife: {
    name: "Lebensdauer",
    source: "Nominelle Lebensdauer nach Kammerer und Servomech",
    noLoad: "In Bewegung wirkt keine Last.",
    withPreload: "Die Flankenlasten enthalten eine Vorspannung von {preload}.",
    bothFlanks: "Aus dem kubischen Mittel jeder Flanke",
    cubicMean: "Die mittlere Last ist F_m = ∛(ΣF³·n·t / Σn·t) = {load}.",
    revolutions: "In Umdrehungen",
    wanted: "Gefordert sind {hours} und {travel}.",
    dutyCycle: "Eine geringe Einschaltdauer verlängert die berechnete Lebensdauer nicht.",
    shock: "Stoßfaktor {shock}",
    reliability: "Zuverlässigkeit {share}",
    utilisation: "Nutzung {share}",
    preload: "Vorspannung {share} Ca",
    noPreload: "keine Vorspannung",
  },
  ballLubrication: {
    grease: "Schmieren Sie alle {travel} mit {volume} Fett nach.",
    warm: "Über {temperature} altert Fett schneller.",
    oil: "Führen Sie jedem Kugelumlauf {least} bis {most} Tropfen Öl je Minute zu.",
    creeping: "Verwenden Sie unter {speed} ein CLP-Öl nach DIN 51517-3.",
  },
  ballSelfLocking: {
    name: "Selbsthemmung",
    source: "ATLANTA; Kammerer; Servomech",
    never: "Ein Kugelgewindetrieb ist nie selbsthemmend. Sehen Sie eine Bremse vor.",
  },
  ballSpeedLimit: {
    name: "Grenzdrehzahl",
    source: "Grenze des Herstellers, sonst K/d nach Kammerer",
    printed: "Laut Katalog sind {limit} zulässig.",
    dry: 'Auslegung: Ein Kugelgewindetrieb darf nicht trocken laufen. Geben Sie als "Schmierung" Fett oder Öl an.',
    upperEnd: "Oberes Ende des Bereichs nach Kammerer",
    withinRange:
      'Kammerer lässt diese Drehzahl nur bei manchen Durchmessern und Kugeln zu. Wählen Sie eine größere Steigung, oder lassen Sie die Drehzahl bestätigen und geben Sie sie als "Grenzdrehzahl" in einem eigenen Katalog an.',
    otherMaker:
      'K ist ein Wert von Kammerer, und für diese Mutter ist keine Grenze angegeben. Wählen Sie eine größere Steigung, oder geben Sie die Grenze des Herstellers als "Grenzdrehzahl" in einem eigenen Katalog an.',
    consult:
      'Über {speed} verlangt Kammerer Rücksprache. Bleiben Sie darunter, oder geben Sie die bestätigte Grenze als "Grenzdrehzahl" in einem eigenen Katalog an.',
    borrowed: "Der Hersteller dieser Mutter nennt keine Grenze; ersatzweise gilt das kleinste K von Kammerer.",
  },
  ballStaticLoad: {
    name: "Statische Last",
    source: "Statische Tragzahl durch Sicherheit",
    loadedFlank: "Auf der belasteten Flanke",
    safety: "statische Sicherheit {safety}",
  },
  bestClass: {
    name: "Beste Klasse",
    source: "ISO 3408-3, E1 bis E3, Tabelle A.2",
    finest: "Die feinste Klasse, die diese Punkte nachweisen, bis Klasse 5 als Typ {type}. Je Klasse: {each}.",
  },
  brakingEnergy: {
    name: "Bremsenergie",
    source: "Yaskawa: J·ω²/2 und die Arbeit einer treibenden Last, abzüglich Reibung",
    withStops: "Bremsphasen und Halte ohne Rampe",
    mean: "Mittlere Rückspeiseleistung",
    untimed:
      "Der Motor speist im Mittel {power} zurück. Geben Sie für die Energie eines Zyklus die Phasen in Sekunden an.",
    resistor:
      "Der Regler oder sein Bremswiderstand muss dies aufnehmen. Delta empfiehlt einen Widerstand für die doppelte mittlere Leistung.",
    losses: "kleinste Reibung; keine Verluste in der Wicklung oder durch Vorspannung",
    knownInertia: "nur die bekannten Trägheitsmomente",
  },
  buckling: {
    name: "Knickung",
    source: "Euler; Johnson für kurze Spindeln",
    tensionOnly: "Die Spindel steht nur unter Zug.",
    euler: "Euler, {mounting}",
    negativeCompresses: "Negative Kräfte drücken.",
    safety: "Knicksicherheit {safety}",
    yieldStrength: "Streckgrenze {strength}",
  },
  call: {
    failed: "Fehler in {name}: {reason}",
    inputIsError: "Eine Eingabe ist {code}",
    takesSome: "{call} erwartet {least} bis {most} Argumente, hat aber {count} erhalten.",
    takesOne: "{call} erwartet 1 Argument, hat aber {count} erhalten.",
    takesExactly: "{call} erwartet {most} Argumente, hat aber {count} erhalten.",
    notLoaded:
      "{name} braucht einen Teil von Spindlesheet, der nicht geladen werden konnte. Prüfen Sie die Verbindung und berechnen Sie neu.",
  },
  catalogRange: {
    twoUnits: '"{name}" ist in {first} und in {second} angegeben. Nennen Sie im Spaltenkopf nur eine Einheit.',
    notPositive: "{value} ist nicht größer als 0.",
    misspelt: '{name} ist nicht bekannt. Meinten Sie "{meant}"?',
    columnTwice: '"{name}" kommt zweimal vor. Behalten Sie eine Spalte.',
    column: "Spalte {column}",
    cell: 'Zeile {row}, Spalte {column} ("{name}")',
    partTwice: "Die Zeilen {first} und {second} nennen beide das Teil {part}. Geben Sie jedem einen eigenen Namen.",
    noParts: "Die Tabelle hat eine Kopfzeile, aber keine Teile.",
    sideways: "Spalten als Zeilen gelesen",
    tooLong: "Die Tabelle hat {rows} Zeilen, die Grenze liegt bei {limit}.",
    noHeader:
      'Die Tabelle hat keine Kopfzeile. Benennen Sie die Spalten wie in SCREW.CATALOG: "Part", "Size", "Ca [N]" und so weiter.',
  },
  catalogsTab: {
    oneRow: "1 Zeile",
    rows: "{count} Zeilen",
    insert: "{count} einfügen",
    insertWholeTable: "Ganze Tabelle einfügen",
    ofSeveralKinds: "{count} verschiedener Art. Wählen Sie zum Einfügen eine Tabelle.",
    noRowFits: "Keine Zeile passt. Versuchen Sie weniger Wörter oder Grenzen.",
    search: "Suchen",
    partSizeOrOrderCode: "Teil, Größe oder Bestellnummer",
    clear: "Leeren",
    wholeWordsOnly: "Eine Formel findet nur ganze Wörter und ergäbe andere Zeilen. Schreiben Sie die Wörter dafür aus.",
    results: "Treffer",
    misprint: "Druckfehler",
    showMore: "Mehr anzeigen (noch {count})",
    insertPart: "Teil einfügen",
    insertDataSheet: "Datenblatt einfügen",
    insertRow: "Zeile einfügen",
    backToTheResults: "Zurück zu den Treffern",
    table: "Tabelle",
    source: "Quelle",
    rowHasNoName: "Diese Zeile hat keinen Namen, an dem eine Formel sie erkennen könnte.",
    dimensionsAndRatings: "Maße und Kennwerte",
    limitAdvice:
      "Schreiben Sie eine Zahl, auf Wunsch mit passender Einheit. 3,175 ist zweideutig: Schreiben Sie 3175 oder 3,1750.",
    columnOfLimit: "Spalte der Grenze {number}",
    comparisonOfLimit: "Vergleich der Grenze {number}",
    valueOfLimit: "Wert der Grenze {number}",
    removeLimit: "Grenze {number} entfernen",
    addALimit: "Grenze hinzufügen",
    asValues: "{label} (Werte)",
    asALiveFormula: "Als Formel",
    catalog: "Katalog",
    allTables: "Alle Tabellen",
    allMakers: "Alle Hersteller",
  },
  cell: {
    holds: "Die Zelle enthält {content}. Nötig ist eine Zahl oder ein Text.",
    object: "ein Objekt",
    blank: "(leer)",
    internalError: "Interner Fehler in Spindlesheet: {error}",
    blankSpring:
      "Die Zelle ist leer oder 0. Geben Sie eine Steifigkeit in N/µm an, oder nehmen Sie die Zelle aus dem Bereich.",
    numbered: "Zelle {number}",
    resultTooLarge: "Das Ergebnis ist zu groß für eine Zahl. Prüfen Sie die Eingaben und ihre Einheiten.",
    size: "{rows} × {columns}",
    rangeTooShort: "{name}: Der Bereich hat {own} Zellen, die anderen Argumente brauchen {needed}.",
    tooManyResults: "Das Ergebnis hätte {size} Zellen, die Grenze liegt bei {limit}. Verwenden Sie kleinere Bereiche.",
    oneCellOnly: "{name}: Das Ergebnis ist eine Tabelle. Geben Sie daher eine Zelle an, nicht {size}.",
    rangeTooLarge: "Der Bereich hat {cells} Zellen, die Grenze liegt bei {limit}.",
    tooManyBadTexts: "{name}: Nicht gelesen, weil schon {limit} andere Texte im Bereich kein Teil nennen.",
    blankOrZero: "Der Wert ist leer oder 0. Geben Sie {wanted} an.",
    isBlank: "Der Wert ist leer. Geben Sie {wanted} an.",
    textTooLong: "Der Text hat {length} Zeichen, die Grenze liegt bei {limit}.",
    true: "WAHR",
    false: "FALSCH",
    unknownChoice: "{value} ist nicht bekannt. Verwenden Sie {choices}.",
    row: "Zeile {row}",
  },
  cellError: {
    at: "{code} in {address}",
    prompt: "Wählen Sie eine Zelle mit einem Fehler, um hier die Ursache zu sehen.",
  },
  check: {
    assumed: "Angenommen: {defaults}.",
    lacks: "Nicht geprüft: {missing} fehlt.",
    fails: "Nicht erfüllt: {names}.",
    open: "Offen: {names}.",
    allPass: "Alle Nachweise sind erfüllt.",
    leastReserve: "Kleinste Reserve: {name}.",
    overallRule: "FAIL, wenn eine Zeile versagt, sonst OPEN, wenn eine offen ist",
  },
  collar: {
    needsDiameter: 'Zum "Bundreibwert" gehört ein "Bunddurchmesser", der mittlere Durchmesser der Gleitfläche.',
    caption: "Gleitender Bund",
    replaces: "Der Bund ersetzt den angegebenen Lagerwirkungsgrad.",
    assumed: "Bundreibwert {friction}",
    inCore: "Mit dem Reibmoment des Bundes, das durch den Kern gehen kann",
  },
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
  coreStress: {
    name: "Kernspannung",
    source: "von Mises, im Kernquerschnitt",
  },
  counterweight: {
    noMass:
      'design: Ein Gegengewicht gleicht eine Masse aus, und es ist keine angegeben. Geben Sie "Masse" an, oder löschen Sie das Gegengewicht, wenn die Last es schon berücksichtigt. Für einen Motor zählt es zu "bewegte Masse".',
    horizontal:
      "design: An einer waagerechten Achse hat ein Gegengewicht nichts auszugleichen. Löschen Sie es, oder geben Sie die Einbaulage als senkrecht oder in Grad an.",
    balanced:
      'Das Gegengewicht lässt nur {load} übrig, daher bestimmen die Rampen die Last. Geben Sie "Beschleunigung" an.',
    overBalanced: "Das Gegengewicht überwiegt, daher kehrt sich die Kraft um.",
    hangs: "Das Gegengewicht hängt frei. Reißt sein Seil, trägt die Spindel eine Gewichtskraft von {weight}.",
  },
  criticalSpeed: {
    name: "Biegekritische Drehzahl",
    source: "Erste Biegeeigenform des Stabs unter Druck",
    standsStill: "Die Spindel dreht sich nicht.",
    worstPhase: "In der ungünstigsten Phase",
    buckles: "Die Spindel knickt unter {force}.",
  },
  curveColumn: {
    stepRate:
      'Die Überschrift {head} nennt eine Schrittfrequenz, die Voll- oder Mikroschritte zählen kann. Geben Sie die Drehzahl an, etwa "Drehmoment bei 300 U/min".',
  },
  damage: {
    rowOrder: "Zeile {row} steht nicht in der Reihenfolge",
    address: '"{address}" ist keine Zelladresse',
    value: "Der Wert der Zelle {address} ist nicht lesbar",
    missingPart: "{part} fehlt",
    missingSheet: 'Das Blatt "{sheet}" fehlt',
    unnamedSheet: "Ein Blatt hat keinen eigenen Namen",
    sharedCells: "Zwei Blätter teilen sich ihre Zellen",
    malformed: "{part} ist kein wohlgeformtes XML ({detail})",
    doctype: "{part} deklariert einen Dokumenttyp, was keine Arbeitsmappe tut",
    contentsOutside: "Ihr Inhaltsverzeichnis verweist über das Dateiende hinaus",
    noEnd: "Ihr Ende fehlt",
    contents: "Ihr Inhaltsverzeichnis ist nicht lesbar",
    packing: "{part} lässt sich nicht entpacken",
    tooLarge: "{part} ist größer als angegeben",
    checksum: "Die Prüfsumme von {part} ist falsch",
    cutOff: "{part} ist abgeschnitten",
    formats: "ihre Formate sind nicht lesbar ({detail})",
    rowNumber: '"{row}" ist keine Zeilennummer',
    cellOrder: 'die Zellen des Blatts "{sheet}" stehen in falscher Reihenfolge',
    sharedFormula: "die gemeinsame Formel von {address} fehlt",
    fillsElsewhere: "die Formel von {address} füllt Zellen an anderer Stelle",
    valueAt: "der Wert von {address} ist nicht lesbar",
    tableRows: 'die Zeilen der Tabelle "{name}" lassen sich nicht zählen',
    noCells: 'das Blatt "{name}" hat keine Zellen',
    emptyPart: "{part} ist leer",
  },
  designBlock: {
    labelForUnit: '"{label}" für {unit}',
    unitOrLabel: "Geben Sie die Einheit an, oder schreiben Sie {labels}.",
    nearest: 'Am nächsten liegt "{label}".',
    examples: "Möglich sind unter anderem {labels}.",
    unknownLabel: "{text} ist keine Bezeichnung dieser Funktion. {hint}",
    noName: "{value} ist kein Name. Leeren Sie die Zelle, um alle zuzulassen.",
    twoUnits: "Der Wert hat zwei Einheiten, {first} und {second}. Behalten Sie eine.",
    oneColumn: "Der Bereich hat nur eine Spalte und beginnt mit {value}. Geben Sie Zeilen aus Bezeichnung und Wert an.",
    valueAmongUnits: "{value} steht in der Spalte der Einheiten. Setzen Sie den Wert neben seine Bezeichnung.",
    noLabel: "{value} hat keine Bezeichnung.",
    labelledRow: "Zeile {row} ({label})",
    repeats: "Die Angabe steht schon in Zeile {row}. Behalten Sie eine.",
    oneHand: 'Eine Spindel hat nur einen Drehsinn. Verwenden Sie "rechts" oder "links".',
    zeroFeed: "Der Wert ist 0. Geben Sie den Vorschub an, mit dem die Last bewegt wird.",
    notWhole: "{value} ist keine ganze Zahl.",
    slowAcceleration:
      '"{number} mm/s²" ist sehr wenig. Schreiben Sie die Einheit in die Zelle des Werts: "{number} mm/s²" oder "{number} m/s²".',
    namesNoScrew:
      '{value} nennt keine Spindel. Geben Sie ein Teil oder ein Gewinde an, oder nennen Sie die Zeile "Steigung".',
  },
  designValue: {
    noTemperature:
      '{value} ist keine einzelne Temperatur zwischen {least} und {most} °C. Schreiben Sie etwa 40, "-20 °C", "104 °F" oder "313 K".',
    noCycles: '{value} ist keine Anzahl von Doppelhüben. Schreiben Sie etwa 500000 oder "2 Mio.".',
  },
  designation: {
    leavesOpen: "{designation} bestimmt das Gewinde nicht eindeutig. {reason}",
    noThread: "{designation} ist kein Gewinde. {reason}",
    notPositive: "Durchmesser und Steigung müssen größer als 0 sein.",
    stubAcme: "Von einem Stub-Acme-Gewinde sind nur Steigung und Durchmesser bekannt.",
    addForm: "Ergänzen Sie die Gewindeform: ACME oder UN.",
    pitchMeant: 'Ist {lead} die Teilung? Dann schreiben Sie "{example}".',
    leadTooLong: '{lead} ist für eine Steigung zu groß. Schreiben Sie Durchmesser x Steigung, etwa "Tr8x2".',
    steep: 'Ein so steiles Gewinde ist meist mehrgängig. Ergänzen Sie die Teilung, etwa "{example}", oder "1-gängig".',
    noLead: 'Die Steigung fehlt. Schreiben Sie Durchmesser x Steigung, etwa "Tr8x2" oder "Tr8x8 P2".',
    notAMultiple: "Die Steigung {lead} muss ein ganzes Vielfaches der Teilung {pitch} sein.",
    startsDisagree: "Steigung und Teilung ergeben {count} Gänge, nicht {starts}.",
    noCoarsePitch: 'Dafür gibt es kein Regelgewinde. Ergänzen Sie die Steigung, etwa "M12x1,25".',
    noSuchPitch: "Kein metrisches Gewinde dieses Durchmessers hat eine Steigung von {pitch} mm.",
  },
  diagram: {
    onlyHardest: "Nur die härtesten Phasen sind gezeigt.",
    finding: "{name} {value}{verdict}.",
    findingWithLimit: "{name} {value}, Grenze {limit}{verdict}.",
    insertNamed: "Einfügen: {title}",
    description: "{title}: {y} über {x}",
    source: "{name} in {cell}",
    refused: "{name} in {cell} ergibt {error}",
    mostLoaded: "{jack}, das höchstbelastete von {count}",
    design: "Auslegung",
    buckling: "Knickung über der Länge",
    speed: "Drehzahl über der Länge",
    joint: "Drehzahl und Druck",
    stroke: "Drehzahl über dem Hub",
    life: "Lebensdauer über der Last",
    damage: "Kollektiv und Schädigung",
    motor: "Motorzyklus",
    travel: "Wegabweichung",
    inserted: "Am Cursor eingefügt. Das Bild folgt späteren Änderungen nicht.",
    insert: "Einfügen",
    noDesign: "Keine Auslegung auf diesem Blatt",
    howTo:
      "Diagramme zeigen die Formel CHECK, JACK.SYSTEM oder BALLSCREW.INSPECT, die dem Cursor am nächsten liegt. Schreiben Sie eine, oder fügen Sie unter Blätter eine Auslegung ein.",
    notDrawn: "Nicht gezeichnet",
  },
  driveJournal: {
    name: "Antriebszapfen",
    source: "Torsion des Standardendes des Herstellers; die Grenze ist unsere Einschätzung",
    keyed: "Am Kreis unter der Passfedernut des Zapfens von {diameter}",
    plain: "Am glatten Zapfen von {diameter}",
    unchecked: "Passfeder, Riemenzug und Dauerfestigkeit sind nicht geprüft.",
    tooThin:
      'Wählen Sie eine kleinere Steigung oder eine größere Spindel, oder konstruieren Sie ein stärkeres Ende und geben Sie als "Festlager" "eigenes" an.',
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
  driveTrain: {
    dragOnTop: "geschätztes Leerlaufmoment der Mutter von {drag} zusätzlich zum Reibmoment",
    frictionAtInput: "das Reibmoment wirkt an der Antriebswelle des Hubgetriebes",
    counterweightAlone: 'Ein Gegengewicht erhöht die bewegte Masse. Geben Sie auch "bewegte Masse" an.',
    balanced:
      "Die Bremse hält nur, was das Gegengewicht nicht ausgleicht. Prüfen Sie die kleinste und die größte Nutzlast, und sichern Sie die Last gegen Seilbruch.",
  },
  drivingTorque: {
    name: "Antriebsmoment",
    source: "ATLANTA; Kammerer",
    without: "Ohne Leerlaufmoment und Trägheit der drehenden Teile.",
  },
  duty: {
    strokeTimeAlone: 'design: Zur "Hubzeit" fehlt der "Hub". Geben Sie beide an, oder stattdessen den "Vorschub".',
    feedDisagrees:
      'design: Der "Vorschub" beträgt {feed}, aber "Hub" und "Hubzeit" ergeben {derived}. Behalten Sie eine der Angaben.',
    speedAndFeed: 'design: "Drehzahl" und "Vorschub" sind beide angegeben. Behalten Sie eine der Angaben.',
    noLoad: 'design: Die Last fehlt. Geben Sie "Kraft" oder "Masse" an, oder ein Lastkollektiv.',
    feedTwice:
      "design: Vorschub oder Drehzahl stehen in der Auslegung und im Lastkollektiv. Geben Sie sie nur an einer Stelle an.",
    strokeTooLong: "design: Ein Hub von {stroke} passt nicht in eine Länge von {length}.",
    massAndSpectrum: 'design: Neben der "Masse" gibt es ein Lastkollektiv. Geben Sie die Last nur an einer Stelle an.',
    forceAndSpectrum: 'design: Neben der "Kraft" gibt es ein Lastkollektiv. Geben Sie die Last nur an einer Stelle an.',
  },
  dutyCycleOrigin: {
    busiest: "Das wiederholte Lastkollektiv läuft in seinen ungünstigsten 10 Minuten {share} der Zeit.",
    average:
      "Das Lastkollektiv läuft {share} seiner Zeit. Das ist ein Mittelwert: Ohne echte Zeiten in ihrer Reihenfolge sind die ungünstigsten 10 Minuten nicht bekannt.",
    run: "Eine Fahrt dauert {time}, also {share} von 10 Minuten.",
  },
  efficiency: {
    name: "Wirkungsgrad",
    source: "ATLANTA; Kammerer",
    withBearings: "Mit Lagern",
    bearings: "Lagerwirkungsgrad {bearingEfficiency}",
  },
  endBearing: {
    name: "Lagerung",
    source: "Kammerer, Standard-Spindelenden",
    own: "Die Auslegung hat eigene Lager.",
    noneListed: "Zu dieser Spindel passt kein gelistetes Ende und keine Lagereinheit.",
    checkSeparately: "Weisen Sie die Lager gesondert nach.",
    fixed: "Festlager: {bearing}, {lockNut}.",
    floating: "Loslager: {bearing}.",
    alsoPassing: "Ebenso geeignet: {bearings}.",
    noDrive: "Dieses Ende hat keinen Antriebszapfen. Weisen Sie Ihren eigenen gesondert nach.",
    sideLoad:
      'Das Lager ist nur auf Axiallast geprüft. Nehmen Sie die Querkraft mit einer Führung auf, oder weisen Sie das Lager gesondert nach und geben Sie als "Festlager" "eigenes" an.',
    oscillates:
      'Das Lager macht weniger als eine Umdrehung je Hub, daher gilt seine nominelle Lebensdauer nicht. Wählen Sie eine kleinere Steigung, oder fragen Sie den Hersteller und geben Sie als "Festlager" "eigenes" an.',
  },
  endBearingLife: {
    name: "Lagerlebensdauer",
    source: "Nur Axiallast, Exponent 3, ohne Lagervorspannung",
  },
  endBearingLoad: {
    name: "Lagerlast",
    source: "Kammerer, Standard-Spindelenden",
  },
  endBearingSpeed: {
    name: "Lagerdrehzahl",
    source: "Kammerer, Standard-Spindelenden",
    onOil: "Grenzdrehzahl mit Öl laut Katalog.",
    onGrease: "Grenzdrehzahl mit Fett laut Katalog.",
  },
  enquiry: {
    noJack:
      "Das aktive Blatt enthält keine Auslegung eines Hubgetriebes. Öffnen Sie eine, um das Formular ausfüllen zu lassen.",
    noBallScrew:
      "Das aktive Blatt enthält keine Auslegung eines Kugelgewindetriebs. Öffnen Sie eine, um das Formular ausfüllen zu lassen.",
    cannotFill: "Aus der Auslegung lässt sich das Formular nicht ausfüllen. {cause}",
    otherModel: "{jack} braucht das Formular für Mod.{model}.",
    gives: "{name} ergibt {code}.",
  },
  figureTable: {
    unknownHeader: "Die Kopfzeile {heads} ist unbekannt. {advice}",
    headsWanted: "Nennen Sie jede Spalte {heads}.",
    twins: "Zwei Spalten geben dasselbe an. Behalten Sie eine.",
    unknownColumn: "Spalte {column} enthält Zahlen und ist unbekannt. {advice}",
  },
  fileBar: {
    askDiscard: "Ungespeicherte Änderungen verwerfen?",
    hasChanges: "{fileName} enthält Änderungen, die in keiner Datei stehen.",
    discard: "Verwerfen",
    askLosses: "Mit Verlusten speichern?",
    willLack: "In der gespeicherten Datei fehlen:",
    saveAnyway: "Trotzdem speichern",
    notOpened: "{fileName} wurde nicht geöffnet.",
    saved: "Keine ungespeicherten Änderungen",
    kept: "Ungespeicherte Änderungen, in diesem Browser gesichert",
    unsaved: "Ungespeicherte Änderungen",
    open: "xlsx öffnen",
    save: "xlsx speichern",
    startOver: "Neu beginnen",
    notSaved: "Die Arbeitsmappe wurde nicht gespeichert.",
    noExample: "Das Beispiel wurde nicht geöffnet.",
    working: "Bitte warten…",
    notRecalculated: "Nicht neu berechnet",
    foreign:
      "Diese Formeln lassen sich hier nicht berechnen. Sie zeigen die Werte aus der Datei; was von ihnen abhängt, kann daher veraltet sein: {cells}",
  },
  fileError: {
    emptySheet: 'Das Blatt "{sheet}" ist leer.',
    emptyTable: "Die Tabelle ist leer.",
    gzip: "Die Datei ist mit gzip gepackt. Entpacken Sie sie zuerst.",
    noWorkbook: 'Die Datei ist keine Arbeitsmappe und hat daher kein Blatt "{sheet}".',
    sameHeading: "Die Spalten {first} und {second} haben beide die Überschrift {heading}. Geben Sie die Nummer an.",
    noSuchHeading:
      "Es gibt keine Spalte {column}. Geben Sie eine Nummer von 1 bis {count} an, oder eine Überschrift: {known}.",
    noSuchColumn: "Es gibt keine Spalte {column}. Geben Sie eine Nummer von 1 bis {count} an.",
    twoRoles: "Spalte {column} hat zwei Bedeutungen erhalten. Behalten Sie eine.",
    sameRole: "{first} und {second} geben dasselbe an. Behalten Sie eines.",
    utf32: "Die Datei ist in UTF-32 codiert und nicht lesbar. Speichern Sie sie als UTF-8.",
    brokenText: "Die Datei ist beschädigt: Sie beginnt als {encoding}-Text und bleibt es nicht.",
    binary: "Das ist weder Text noch eine xlsx-Arbeitsmappe. Speichern Sie die Tabelle als CSV oder xlsx.",
    document:
      "Das ist eine Webseite, eine XML-Datei oder ein Dokument, keine Tabelle. Speichern Sie die Daten als CSV oder xlsx.",
    empty: "Es gibt nichts zu lesen: Der Inhalt ist leer.",
    decimalComma:
      'Die Zeile "{line}" ist zweideutig: zwei Spalten oder eine Zahl mit Dezimalkomma. Ergänzen Sie eine Kopfzeile, oder als erste Zeile "sep=," für zwei Spalten oder "sep=;" für eine.',
    commasOrSpaces:
      'Die Zeile "{line}" ist zweideutig: Kommas oder Leerzeichen können die Spalten trennen. Ergänzen Sie eine Kopfzeile.',
    openQuote:
      "Zeile {line} öffnet ein Anführungszeichen, das nicht geschlossen wird. Schließen oder entfernen Sie es.",
    unevenLine:
      "Zeile {line} hat {count} durch Leerzeichen getrennte Einträge, die anderen haben {width}. Ihre Spalten sind daher unklar. Ergänzen oder entfernen Sie die Zeile.",
    channelTime: "Zeile {row}, Spalte {column}: Die Kanäle haben verschiedene Zeiten, und diese ist keine reine Zahl.",
    noSuchSheet: 'Es gibt kein Blatt "{sheet}". Die Blätter sind: {sheets}.',
    noSavedResult:
      "Die Formel in Zelle {address} hat kein gespeichertes Ergebnis. Öffnen Sie die Arbeitsmappe in Excel und speichern Sie sie.",
    encryptedWorkbook: "Die Arbeitsmappe ist verschlüsselt. Speichern Sie eine Kopie ohne Kennwort.",
    oldOffice: "Das ist eine alte Office-Datei wie .xls, die nicht lesbar ist. Speichern Sie sie als xlsx oder CSV.",
    otherArchive: "Das ist {kind}, keine xlsx-Arbeitsmappe. Speichern Sie die Tabelle als xlsx oder CSV.",
    noWorksheet: "Die Datei hat kein Arbeitsblatt. Speichern Sie die Tabelle als xlsx oder CSV.",
    damaged: "Die Arbeitsmappe ist beschädigt: {reason}. Öffnen Sie sie in Excel und speichern Sie sie erneut.",
    encryptedFile: "Die Datei ist verschlüsselt. Speichern Sie eine Kopie ohne Kennwort.",
  },
  fileFormat: {
    spaces: "Leerzeichen",
    oneColumn: "eine Spalte",
    tabs: "Tabulatoren",
    semicolons: "Semikolons",
    bars: "senkrechte Striche",
    commas: "Kommas",
    workbook: "Excel-Arbeitsmappe",
    openDocument: "eine OpenDocument-Datei",
    xlsb: "eine xlsb-Datei",
    zip: "ein Zip-Archiv",
  },
  fileLimit: {
    exceeded: "{subject} hat mehr als {limit} {what}; das ist die Obergrenze.",
    line: "Zeile {line}",
    part: "Ihr Bestandteil {part}",
    unpackedPart: "Ihr entpackter Bestandteil {part}",
    text: "Der Text",
    characters: "Zeichen",
    table: "Die Tabelle",
    cells: "Zellen",
    rows: "Zeilen",
    file: "Die Datei",
    bytes: "Bytes",
    cellCharacters: "Zeichen in einer Zelle",
    columns: "Spalten",
    cell: "Eine Zelle",
    workbook: "Die Arbeitsmappe",
    texts: "Texte",
    sheet: "Das Blatt",
    xmlLevels: "XML-Ebenen",
    runCharacters: "Zeichen in einem Textstück",
    parts: "Bestandteile",
    unpackedWorkbook: "Die entpackte Arbeitsmappe",
    cellText: "Der Text für eine Zelle",
    namedSheet: 'Das Blatt "{name}"',
    mergedCells: "verbundene Zellen",
    tags: "XML-Tags",
    arrayFormula: "Eine Matrixformel",
  },
  frictionHeat: {
    name: "Reibungswärme",
    source: "Verluste im Gewinde; Leitfaden zu DIN 103",
    whileRunning:
      "Mutter und Spindel nehmen sie auf, solange die härteste Phase läuft. Lange Läufe können Kühlung erfordern.",
  },
  furtherChecks: {
    name: "Weitere Nachweise",
    source: "Zusammengefasste Zeilen, damit die Tabelle in ein Auslegungsblatt passt",
    row: "{name}: {findings}.",
    limit: "Grenzwert {limit}",
  },
  geometryRating: {
    high: "Ca ist ungewöhnlich hoch: das {ratio}-Fache dessen, was die Geometrie nach ISO 3408 ergibt.",
    capped: "Strenge Regeln: Für Ca gelten {used} aus der Geometrie statt {printed}.",
    unknown: "Die strengen Regeln können Ca nicht begrenzen, da der Katalog zu wenig zur Geometrie angibt.",
    derivedBall:
      "Für Ca aus der Geometrie ist eine Kugel von {ball} aus Teilkreis und Kern abgeleitet, da keine angegeben ist.",
  },
  grammar: {
    decimalMark: ",",
    and: "und",
    or: "oder",
    thousandsMark: ".",
  },
  helpPage: {
    title: "Funktionen von Spindlesheet",
    conventions:
      "Argumente in [Klammern] sind optional. Ein Ergebnis, das auf … endet, ist eine Tabelle. Die Beispiele stehen in englischer Schreibweise, mit Dezimalpunkt und Komma zwischen den Argumenten; die Registerkarte Hilfe im Aufgabenbereich fügt sie in jedes Excel ein.",
    examples: "Beispiele",
    example: "Beispiel",
  },
  helpTab: {
    size: "Insgesamt {rows} Zeilen, {columns} Spalten",
    insertToSee: "Das Ergebnis erscheint im Blatt.",
    preview: "Anfang des Ergebnisses",
    onHelpPage: "{name} auf der Hilfeseite",
    ballScrews: "Kugelgewindetriebe",
    jacks: "Spindelhubgetriebe",
    motors: "Servomotoren",
    anyScrew: "Alle Spindeln, Kataloge",
    trapezoidal: "Trapezgewindetriebe",
    example: "Beispiel",
    search: "Funktionen suchen",
    clear: "Leeren",
    noneFound: "Keine Funktion enthält alle diese Wörter.",
    found: "{count} von {total} Funktionen",
    conventions:
      'Zahlen ohne Einheit gelten als N, mm und 1/min; Text wie "20 kN" darf eine eigene Einheit tragen. Argumente in [Klammern] sind optional. Die Beispiele stehen in englischer Schreibweise; in einem deutschen Excel trennt ; die Argumente.',
    wholeAxis: "Gewindetrieb und Motor gemeinsam",
  },
  holdingTorque: {
    name: "Haltemoment",
    source: "Kleinste Reibung; ohne Lagerreibung",
  },
  importTab: {
    spectrum: "Lastkollektiv",
    checkTheColumns: "Bitte Spalten prüfen",
    notRead: "Nicht gelesen",
    reading: "Lesen",
    cancel: "Abbrechen",
    readWithTheseColumns: "Mit diesen Spalten lesen",
    fillIn: "Füllen Sie die Felder mit * aus.",
    reduced: "Auf Laststufen verdichtet, ohne Abfolge.",
    converted: "In die Kraft an der Mutter umgerechnet. Gleiche Zeilen sind zusammengefasst.",
    everyRowIsKept: "Alle Zeilen bleiben erhalten.",
    insertAtCursor: "Am Cursor einfügen",
    onANewSheet: "Auf neuem Blatt",
    rows: "Zeilen",
    meanLoad: "Mittlere Last [N]",
    positivePeak: "Positive Spitze [N]",
    negativePeak: "Negative Spitze [N]",
    meanSpeed: "Mittlere Geschwindigkeit",
    topSpeed: "Höchste Geschwindigkeit",
    beforeAndAfter: "Vorher und nachher",
    read: "Gelesen",
    toInsert: "Ergebnis",
    rolesAssumed: "Es gibt keine Kopfzeile, die Bedeutungen sind angenommen. Korrigieren Sie, was nicht stimmt.",
    column: "Spalte {number}",
    roleOf: "Bedeutung von {title}",
    ignore: "Ignorieren",
    unitOf: "Einheit von {title}",
    decimalMark: "Dezimalzeichen",
    markAsShown: "Wie die Zahlen es zeigen",
    decimalPoint: "Punkt: 1,200 ist 1200",
    decimalComma: "Komma: 1.200 ist 1200",
    name: "Bezeichnung",
    force: "Kraft",
    mass: "Masse",
    forceTo: "Kraft bis",
    speedOfRotation: "Drehzahl",
    feed: "Vorschub",
    time: "Zeit",
    duration: "Dauer",
    timestamp: "Zeitstempel",
    shareOfTime: "Zeitanteil",
    travel: "Weg",
    travelOfTheStep: "Teilweg",
    position: "Position",
    motorTorque: "Motormoment",
    motorCurrent: "Motorstrom",
    peakSpeed: "Spitzendrehzahl",
    peakFeed: "Spitzenvorschub",
    acceleration: "Beschleunigung",
    chooseAFile: "Datei wählen",
    orDrop: "oder hier ablegen",
    orPasteRows: "Oder Zeilen einfügen",
    readTheText: "Text lesen",
    fromTheMotorToThe: "Vom Motor zur Mutter",
    driveAdvice:
      "Der Wirkungsgrad 0,9 passt zum Kugelgewindetrieb; eine Gleitmutter hat weit weniger. Die Trägheit ist die der drehenden Teile am Motor. Ohne sie zählt das ganze Moment als Kraft.",
    lead: "Steigung",
    efficiency: "Wirkungsgrad",
    torqueConstant: "Momentkonstante",
    ratedTorque: "Nennmoment",
    sampleTime: "Abtastzeit",
    gearRatio: "Übersetzung",
    inertia: "Trägheit",
    frictionTorque: "Reibmoment",
    introduction:
      "Importieren Sie ein Lastkollektiv oder eine Antriebsaufzeichnung aus CSV, TSV oder xlsx. Eine lange Aufzeichnung wird auf höchstens 50 Phasen verdichtet.",
    pastedText: "Eingefügter Text",
    sheet: "Blatt",
    opening: "Wird geöffnet",
    notOpened: "Nicht geöffnet",
    meanRotation: "Mittlere Drehzahl",
    topRotation: "Höchste Drehzahl",
  },
  inertiaRatio: {
    name: "Trägheitsverhältnis",
    source: "Faustregel der Servoregelung",
    massMoves: "bewegte Masse = Masse",
    column: '"Rotor inertia"',
    parts: "Masse, Spindel und Zusatzteile gegenüber dem Motor",
    limit: "Grenze {limit}",
  },
  insertion: {
    done: "In {address} eingefügt.",
    occupied: "Diese Zellen sind nicht leer",
    needs: "Die Tabelle braucht {address}.",
    newSheet: "Neues Blatt verwenden",
    overwrite: "Überschreiben",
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
  jack: {
    spectrumNeedsFeed:
      'spectrum: Eine Drehzahl in min⁻¹ kann die des Antriebs oder der Spindel sein. Nennen Sie die Spalte "Vorschub", und geben Sie mm/s an.',
    catalogChanges:
      'catalog: Zeile {row} ändert "{column}" von {jack}. Ein Katalog kann nur Servomechs eigene Hubgetriebe aufführen.',
    notListed: "catalog: {jack} ist nicht aufgeführt.",
    unknown: '{text} ist kein Hubgetriebe. Geben Sie eines wie "MA 50 BS 40x10 Mod.A RV" oder "HS 50 R2 BS 40x10" an.',
    notUnderstood:
      '{rest} ist im Hubgetriebe {text} nicht verständlich. Schreiben Sie es wie "MA 50 BS 40x10 Mod.A RV".',
    noSuchSize: "{name} gibt es nicht in Baugröße {wanted}, nur in Baugröße {offered}.",
    noSuchModel: "{name} gibt es nicht als Mod.{wanted}, nur als Mod.{offered}.",
    noSuchScrew: "{name} gibt es nicht mit Spindel {wanted}, nur mit Spindel {offered}.",
    noSuchRatio: "{name} gibt es nicht mit Untersetzung {wanted}, nur mit Untersetzung {offered}.",
    nutBuiltIn: "Bei {jack} ist die Mutter eingebaut, daher passt {nut} nicht.",
    noSuchClass: "{jack} gibt es nicht in IT {wanted}, nur in IT {offered}.",
    noSuchNut: "BS {screw} gibt es nicht mit {wanted}, nur mit {offered}.",
    ambiguous: "{text} passt auf {count} Hubgetriebe: {ids}.",
    veryAmbiguous: "{text} passt auf {count} Hubgetriebe: {ids} und {more} weitere.",
    nutsDiffer: 'design: "Mutter" ist {wanted}, aber der Bestellcode nennt {ordered}.',
    model: "Bauart",
    ratio: "Untersetzung",
    tooFast: "Eine Antriebsdrehzahl von {speed} liegt über den {limit}, die die Baureihe {series} erlaubt.",
    overloaded: "Eine Kraft von {force} liegt über der Belastbarkeit von {gear}, die {capacity} beträgt.",
    powerNotTabled: "Servomech nennt die Höchstleistung von {gear} für {slowest} bis {fastest}, nicht für {speed}.",
    expected: 'ein Hubgetriebe wie "MA 50 BS 40x10 Mod.A RV"',
    expectedSpeed: "eine Antriebsdrehzahl in min⁻¹ oder 0 für den Anlauf",
  },
  jackBrake: {
    minimum: "Mindestwert des Herstellers gegen Vibration und Stöße",
    name: "Bremse",
    source: "Servomech, statisches Bremsmoment",
    always: "Ein Kugelgewinde-Hubgetriebe braucht immer eine Bremse.",
    larger: "Der größere Wert aus Tabelle und Formel von Servomech",
  },
  jackCapacity: {
    name: "Belastbarkeit",
    source: "Servomech",
    largestLoad: "Der Wert ist die größte Last, ob Zug oder Druck.",
  },
  jackDutyCycle: {
    label: '"Einschaltdauer"',
    name: "Einschaltdauer",
    source: "Servomech, bei 25 °C",
    permitted: "Die Baureihe {series} erlaubt {limit}.",
    ambient: "eine Umgebungstemperatur von höchstens 25 °C",
    regrease: "Schmieren Sie die Mutter nach jeweils {interval} Laufzeit nach.",
    tooWarm: "Der Grenzwert gilt für {rated}. Fragen Sie Servomech, was bei Ihrer Temperatur zulässig ist.",
  },
  jackNut: {
    name: "Mutter",
    source: "Servomech",
    order: "Bestellen Sie das Getriebe mit dieser Mutter.",
    strongest: "die stärkste von {count}",
  },
  jackPower: {
    name: "Antriebsleistung",
    source: "Servomech, P_max für 10 000 h des Getriebes",
    limitAtSpeed: "P_max bei dieser Drehzahl",
    worstPhase: "Dies ist die ungünstigste Phase.",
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
  jackSpeed: {
    name: "Antriebsdrehzahl",
    source: "Servomech",
  },
  jackStartingTorque: {
    name: "Anlaufmoment",
    source: "Servomech",
  },
  jackTorque: {
    name: "Antriebsmoment",
    source: "Servomech",
    starting: "Im Anlauf",
    atSpeed: "Bei {speed}",
  },
  keepPart: {
    title: "Teil festhalten",
    about:
      'Schreibt das Teil, das das aktive Blatt prüft, in "Chosen part", damit ein neuer Katalog es nicht ersetzen kann.',
    action: "Festhalten",
    kept: "Das Blatt hält {parts} fest.",
    toChange: "Ändern Sie {cells}, um etwas anderes zu prüfen.",
    noDesign: '{sheet} hat kein Feld "Chosen part". Wechseln Sie zuerst zu einem Auslegungsblatt.',
    noPart:
      "{cell} zeigt kein Teil, daher wurde nichts festgehalten. Berichtigen Sie die Auslegung oder wählen Sie ein Teil.",
    formula: "{cell} enthält eine Formel, daher wurde nichts festgehalten. Überschreiben Sie sie mit dem Teil.",
  },
  kindOfQuantity: {
    force: "eine Kraft",
    mass: "eine Masse",
    length: "eine Länge",
    span: "eine Spindellänge",
    lead: "eine Steigung",
    diameter: "einen Durchmesser",
    ballDiameter: "einen Kugeldurchmesser",
    deviation: "eine Abweichung",
    current: "einen Strom",
    torqueConstant: "eine Drehmomentkonstante",
    speed: "eine Drehzahl",
    linearSpeed: "eine Geschwindigkeit",
    time: "eine Zeit",
    torque: "ein Drehmoment",
    stress: "eine Pressung oder Spannung",
    acceleration: "eine Beschleunigung",
    temperature: "eine Temperaturdifferenz",
    hardness: "eine Härte",
    area: "eine Fläche",
    stiffness: "eine Steifigkeit",
    inertia: "ein Trägheitsmoment",
    power: "eine Leistung",
    angle: "einen Winkel",
    revolutions: "eine Anzahl",
    share: "einen Anteil",
    factor: "eine reine Zahl",
    ratio: "ein Verhältnis",
    voltage: "eine Spannung",
    frequency: "eine Frequenz",
    jerk: "ein Ruck",
  },
  lackingLabel: {
    feed: '"Vorschub"',
    length: '"Länge"',
    mounting: '"Lagerung"',
    nutMaterial: '"Mutterwerkstoff"',
    nutLength: '"Mutterlänge"',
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
  leftover: {
    picture: "Löschen Sie das falsch platzierte Bild.",
    formulas: "Einige Formeln sind womöglich schon repariert.",
    cells: "{address} ist womöglich teilweise überschrieben. Prüfen Sie den Bereich.",
    sheet: "Löschen Sie das unfertige Blatt „{name}“.",
  },
  lifeChart: {
    meanLoad: "Mittlere Last",
    force: "Kraft",
    time: "Zeit im Zyklus",
    noFatigue: "Eine Gleitmutter verschleißt und hat keine Ermüdungslebensdauer.",
    wanted: "Gefordert",
    below: "Die Forderung muss unter der Kurve liegen.",
    singleForce: "Die Last ist eine einzelne Kraft.",
    noLoad: "In Bewegung wirkt keine Last.",
    mean: "Die mittlere Last ist {load}.",
    meanWithPreload: "Die mittlere Last ist {load}, mit Vorspannung.",
    tooMany: "Das Kollektiv hat mehr als {most} Phasen. Der Import kann es verdichten.",
    share: "{share} in Phase {number} ({force})",
    shares: "Anteile an der Schädigung F³·n·t: {shares}.",
  },
  lifeCycles: {
    stroke: "Hub",
    outAndBack: "Ein Lastspiel ist ein Hub hin und zurück",
    onePass: "Ein Lastspiel ist ein Durchlauf des Kollektivs mit einem Weg von {travel}.",
    inCycles: "In Lastspielen",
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
  lift: {
    needsJacks: 'design: Die Angaben beschreiben eine Hubanlage. Geben Sie "Anzahl Getriebe" an, von 2 bis 8.',
    giveJacks: 'design: Geben Sie mit "Anzahl Getriebe" an, wie viele sich die Last teilen, von 2 bis 8.',
    shaftToJack: "Welle zu Getriebe {number}",
    motorShaft: "Motorwelle",
    crossShaft: "Querwelle {number}",
    tooFewForH:
      'design: Die Anordnung H braucht mindestens 4 Getriebe, angegeben sind {jacks}. Wählen Sie "Reihe" oder "Mitte".',
    shaftSource: "Last auf den entfernten Getrieben",
    lineLayout: 'Anordnung "Reihe"',
    centreLayout: 'Anordnung "Mitte"',
    hLayout: "Anordnung H",
    shareTooSmall:
      'design: "Lastanteil" ist {share}, aber eines von {jacks} Getrieben trägt mindestens {least} der Last.',
    noBevelGear:
      'design: Die Anordnung "Reihe" hat kein Kegelradgetriebe. Lassen Sie "Kegelradübersetzung" weg, oder wählen Sie "Mitte" oder "H".',
    shares: "Lastanteil jedes Getriebes durch den Wirkungsgrad seines Strangs",
    shaftEfficiency: "Wellenwirkungsgrad {shaftEfficiency}",
    bevelEfficiency: "Kegelradwirkungsgrad {bevelEfficiency}",
    bevelRatio: "Kegelradübersetzung {bevelRatio}",
    firstBrake: "Das höchstbelastete Getriebe steht an erster Stelle.",
    atMotor: "Am Motor",
  },
  liftJackLoad: {
    name: "Getriebelast",
    source: "Lastanteil der Auslegung",
    checked: "Die Nachweise gelten für dieses Getriebe.",
    share: "Lastanteil {overload}/{jacks}",
  },
  liftPower: {
    name: "Motorleistung",
    source: "Last auf den entfernten Getrieben",
    reserve: "Motorreserve {motorReserve}",
  },
  liftSpeed: {
    name: "Motordrehzahl",
    source: "Kegelradübersetzung",
  },
  liftStartingTorque: {
    name: "Anlaufmoment",
    source: "Last auf den entfernten Getrieben",
  },
  liftTorque: {
    name: "Motormoment",
    source: "Last auf den entfernten Getrieben",
  },
  likelyCause: {
    inches: "Ist der Wert in Zoll angegeben?",
    grams: "Ist der Wert in Gramm angegeben?",
    metresOrInches: "Ist der Wert in Metern oder Zoll angegeben?",
    position: "Ist es eine Position?",
    steps: "Sind es Schritte oder Inkremente?",
    cycles: "Sind es Umdrehungen oder Zyklen?",
    size: 'Ist es eine Baugröße, etwa 1605 für "16x5"?',
    unit: "Ist der Wert in {units} angegeben?",
  },
  load: {
    kilonewtonsMeant: "Die größte Last beträgt nur {load}. Waren kN gemeint?",
    tonnesMeant: "Die größte Last beträgt nur {load}. Waren Tonnen gemeint?",
    asGiven: "Die Last gilt wie angegeben: Die Einbaulage wirkt nur auf eine Masse.",
    verticalGuide: "Senkrecht trägt die Führung kein Gewicht.",
    vertical: "senkrechte Einbaulage",
    noGuideFriction: "keine Führungsreibung",
    noAcceleration: "keine Beschleunigungskraft",
    frictionWithoutMass:
      'design: Die "Führungsreibung" wirkt auf eine Masse, und diese fehlt. Geben Sie die "Masse" an, oder löschen Sie die Reibung, wenn die Last sie enthält.',
    forceAndMass:
      'design: "Kraft" und "Masse" sind beide angegeben. Behalten Sie eine als gesamte Axiallast, oder geben Sie die "Einbaulage" an, um beide zu addieren.',
    horizontalNeedsFriction:
      'design: Eine waagerechte Masse belastet die Spindel über ihre Führung. Geben Sie die "Führungsreibung" an, etwa 0,01 für Wälz- oder 0,2 für Gleitführungen.',
  },
  lockNut: {
    name: "Sicherungsmutter",
    source: "Kammerer, Standard-Spindelenden",
    permissible: "Die Grenze ist die zulässige Axialkraft von {part}.",
    breaking: "Aus der Bruchlast von {part}",
  },
  lookup: {
    sizeOnly:
      "Der Name nennt die Größe eines Kugelgewindetriebs, aber keine Tragzahl. Geben Sie die Herstellerwerte an, oder das Teil in einem eigenen Katalog.",
    otherType: "{name} ist vom Typ {type} ({id}). Benötigt wird: {needed}.",
    seeTables: "SCREW.CATALOG() listet die Tabellen auf.",
    unknownPart: "{name} ist kein bekanntes Teil.",
    unknownTable: "{name} ist keine bekannte Tabelle.",
    severalParts: "{name} passt auf {count} Teile: {names}.",
    severalTables: "{name} passt auf {count} Tabellen: {names}.",
    didYouMean: "Meinten Sie {names}?",
    andMore: "{names} und {count} weitere",
    noRow:
      "{table}: Keine Zeile enthält {filter}. Filtern Sie nach ganzen Wörtern, etwa einer Größe oder einem Hersteller.",
    noProperty:
      '{id} hat keine Eigenschaft {property}; am nächsten kommt "{nearest}". Ohne Eigenschaft werden alle aufgelistet.',
    noEntry: "Der Katalog gibt für {id} keinen Wert für {column} an.",
    lacksFigure: "Für {id} fehlt im Katalog die Angabe {column}.",
    unknownSeries:
      '{name} ist kein bekanntes Teil. Geben Sie den Kerndurchmesser an, oder eine Größe wie "KGT {size}".',
    eitherScrew:
      '{name} kann eine Trapez- oder eine Kugelgewindespindel sein. Schreiben Sie "Tr {size}" oder "KGT {size}", oder geben Sie den Kerndurchmesser an.',
    unknownSize:
      "{name} hat die Größe {size}, die kein Kugelgewindetrieb der eingebauten Kataloge hat. Geben Sie den Kerndurchmesser an.",
    motorOptions:
      "Der Bestellcode nennt einen Wellendichtring oder eine Bremse, und diese Werte gelten für den Motor ohne beides. Ein Dichtring senkt das Nenndrehmoment, eine Bremse erhöht die Trägheit: Klären Sie beides mit dem Hersteller.",
  },
  loss: {
    formulas: "Die Formeln in {cells} (ihre Werte bleiben)",
    pictures: "Bilder",
    hiding: "Das Ausblenden von Blättern, Zeilen und Spalten",
    lineFormats: "Formate der leeren Zellen ganzer Zeilen und Spalten",
    panes: "Fixierte oder geteilte Fenster",
    tabColours: "Registerfarben",
    protection: "Blatt- und Mappenschutz",
    richText: "Formate einzelner Wörter in einer Zelle",
    fixedArrays: "Die feste Größe von Formeln mit Strg+Umschalt+Eingabe (sie laufen über)",
    validation: "Datenüberprüfung außer Listen auf demselben Blatt",
    conditionalFormats: "Bedingte Formate außer den Farben der Bewertungen",
    borders: "Rahmen außer einer dünnen Linie um oder unter einer Zelle",
    typefaces: "Schriftarten",
    textEffects: "Durchgestrichener, hoch- und tiefgestellter Text",
    rotatedText: "Gedrehter oder verkleinerter Text",
    verticalAlignment: "Ausrichtung am oberen oder unteren Zellrand",
    charts: "Diagramme",
    pivotTables: "PivotTables",
    comments: "Kommentare und Notizen",
    macros: "Makros",
    tables: "Tabellen (ihre Zellen bleiben als einfache Bereiche)",
    links: "Verknüpfungen zu anderen Arbeitsmappen",
    connections: "Datenverbindungen und Abfragen",
    objects: "Eingebettete Objekte",
    controls: "Formularsteuerelemente",
    slicers: "Datenschnitte und Zeitachsen",
    signatures: "Digitale Signaturen",
    customProperties: "Benutzerdefinierte Dokumenteigenschaften",
    diagonals: "Diagonale Rahmenlinien",
    precision: "Genauigkeit wie angezeigt",
    checkboxes: "Kontrollkästchen",
    indents: "Einzüge",
    groups: "Gruppierte Zeilen und Spalten",
    scenarios: "Szenarien",
    filters: "Filter",
    rightToLeft: "Blätter von rechts nach links",
    sparklines: "Sparklines",
    views: "Benutzerdefinierte Ansichten",
    properties: "Dokumenteigenschaften wie der Autor",
    shapes: "Formen und andere Zeichnungen",
    patterns: "Füllmuster",
    printTitles: "Wiederholungszeilen und -spalten im Druck",
    dates1904: "Das 1904-Datumssystem (Datumswerte verschieben sich um vier Jahre)",
    columnBreaks: "Seitenumbrüche zwischen Spalten",
    hyperlinks: "Hyperlinks",
    prompts: "Eingabemeldungen von Zellen",
    headers: "Kopf- und Fußzeilen",
    printSetup: "Seiteneinrichtung",
    unprovenResults: "Die Ergebnisse markierter Zellen (Excel berechnet sie beim Öffnen)",
  },
  makerNote: {
    tenTimesKgf:
      "Der Katalog gibt das Zehnfache des Werts in kgf als Newton an. Die verwendeten Tragzahlen sind daher 2 % kleiner.",
    perhapsTenTimesKgf:
      "Es gelten die gedruckten Tragzahlen. Sind sie wie bei den anderen geschliffenen Baureihen von HIWIN das Zehnfache eines Werts in kgf, liegen sie 2 % zu hoch.",
    rootOfFlangeNut:
      "Der Kerndurchmesser ist nicht angegeben. Es gilt der einer Flanschmutter mit gleicher Spindel und Kugel, sonst der Nenndurchmesser abzüglich eines Kugeldurchmessers.",
    noRoot: "Der Kerndurchmesser ist nicht angegeben. Erfragen Sie ihn beim Hersteller.",
    cautiousRoot:
      "Der Kerndurchmesser ist nicht angegeben. Vorsichtig geschätzt gilt der Nenndurchmesser abzüglich eines Kugeldurchmessers.",
    usualStiffnessBasis:
      "Für eine gedruckte Steifigkeit wird eine Last von 30 % von Ca angenommen, bei einer Doppelmutter eine Vorspannung von 10 %.",
    lowerRating:
      "SFU-Muttern stammen von vielen Herstellern. Es gilt die kleinere von zwei veröffentlichten Tragzahlen; die größere ist Ca = {higherCa}, C0a = {higherC0a}.",
  },
  mark: {
    at: "{address} ist nicht gesichert",
    notProven: "Nicht gesichert",
    unlisted: "Die Formel in {address} verwendet {name}. Das Ergebnis kann hier anders ausfallen als in Excel.",
    unreadable: "Die Formel in {address} kann hier ein anderes Ergebnis liefern als in Excel.",
    circular: "Die Formel in {address} gehört zu einem Zirkelbezug. Ihr Wert ist daher ohne Aussage.",
    depends: "Diese Zelle hängt von {address} ab.",
    circles:
      "In {cells} besteht ein Zirkelbezug. Die Workbench iteriert nicht. Verlassen Sie sich daher nicht auf diese Werte.",
    verdicts:
      "Ein Urteil in {cells} beruht auf einer markierten Zelle. Berechnen Sie die Arbeitsmappe in Excel, bevor Sie sich darauf verlassen.",
    kept: "{address} zeigt den Wert aus der Datei, weil sich die Formel hier nicht auswerten lässt.",
    keptCircle: "{address} zeigt den Wert aus der Datei, weil die Formel zu einem Zirkelbezug gehört.",
    precision:
      "Diese Datei verlangt Genauigkeit wie angezeigt. Die Workbench rechnet mit allen Stellen, daher kann jedes Ergebnis und jedes Urteil von Excel abweichen.",
  },
  meanDragTorque: {
    name: "Mittleres Leerlaufdrehmoment",
    source: "ISO 3408-3, E12",
    readings: "Mittel der Messwerte",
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
  measuredStiffness: {
    implausible: "{name} wäre {value}, mehr als bei jeder Kugelgewindemutter. Geben Sie die Einfederungen in µm an.",
    notAbove:
      "deflection2: {second} liegt nicht über deflection1, {first}. Geben Sie die Einfederung unter der ±2-fachen Vorspannung an.",
    noLimit: "Die Norm nennt keine Grenze: Geben Sie die vereinbarte Steifigkeit an.",
    title: "Mutter mit Vorspannung {preload}",
  },
  measuredStiffness1: {
    name: "Steifigkeit Rnu1",
    source: "ISO 3408-3, E13",
  },
  measuredStiffness2: {
    name: "Steifigkeit Rnu2",
    source: "ISO 3408-3, E13",
  },
  misprint: {
    blank: "(leer)",
    inDoubt: '{column}: Der gedruckte Wert {printed} ist zweifelhaft. Den Grund nennt SCREW.CATALOG("misprints").',
    notUsed: '{column}: Der gedruckte Wert {printed} wird nicht verwendet. Den Grund nennt SCREW.CATALOG("misprints").',
    corrected: '{column}: Gedruckt ist {printed}, verwendet wird {used}. Den Grund nennt SCREW.CATALOG("misprints").',
    maxPowerAt: "Max. Leistung bei {speed}",
    brakeTorque: "Bremsmoment {ratioCode}",
    startingEfficiency: "Anlaufwirkungsgrad",
  },
  motorAxis: {
    noGearRatio: 'design: Ein Getriebe ist beschrieben, aber "gear ratio" fehlt.',
    noMotor:
      'catalog: Er enthält keinen Motor. Ein Motor braucht "Part", "Rated torque", "Peak torque" und "Rated speed".',
    withBrake: "Mit Bremse.",
    limitTorque: "Moment begrenzen: Es kann das Hubgetriebe überlasten.",
    noSpeed:
      'design: Ein Motor braucht eine Geschwindigkeit. Geben Sie "feed", "stroke" mit "stroke time" oder ein Kollektiv mit Vorschüben an.',
    twoAccelerations:
      "Die Auslegung und das Kollektiv nennen beide eine Beschleunigung. Geben Sie sie nur an einer Stelle an.",
    notForBallScrew: 'design: "{label}" gilt nicht für einen Kugelgewindetrieb. Löschen Sie die Angabe.',
    notForSlidingScrew: 'design: "{label}" gilt nicht für einen Trapezgewindetrieb. Löschen Sie die Angabe.',
    notForJack: 'design: "{label}" gilt nicht für ein Hubgetriebe. Löschen Sie die Angabe.',
    notForBareLead:
      'design: "{label}" gilt nicht für eine Spindel, von der nur Steigung und Wirkungsgrad bekannt sind. Löschen Sie die Angabe.',
    preloadNeedsRating: "design: {part} hat kein Ca. Geben Sie die Vorspannung als Kraft an.",
    otherMaterial: "design: Als Mutterwerkstoff ist {wanted} angegeben, aber {part} ist aus {material}.",
    otherLead: "design: Als Steigung ist {wanted} angegeben, aber {part} hat {lead}.",
    preload: "Vorspannung {force}",
    friction: "Reibwert {friction}",
    leastFriction: "kleinster Reibwert {friction}",
    leastFrictionOfAny: "kleinster Reibwert {friction}, da kein Mutterwerkstoff angegeben ist",
    gearEfficiency: "Getriebewirkungsgrad {gearEfficiency}",
    missing: '"{name}" fehlt',
    noMechanism: 'design: Es fehlt, was der Motor antreibt. Geben Sie "jack", "screw" oder "lead" mit "efficiency" an.',
    jackAndScrew: 'design: "jack" und "screw" sind beide angegeben. Behalten Sie eines davon.',
    jackBackEfficiency: "η′ zwischen 2 − 1/η und η_tot",
    bareBackEfficiency: "η′ zwischen 2 − 1/η und η; kein Leerlaufmoment",
    giveTurningPart: 'die drehende Spindel oder Mutter als "extra inertia" angeben',
    beyondRated: "über der Nenndrehzahl entscheidet die Motorkennlinie",
    extraHoldsJack: '"extra inertia" enthält das Hubgetriebe',
    noJackInertia: 'keine Trägheit im Hubgetriebe, da nicht angegeben (als "extra inertia" ergänzen)',
    extraHoldsScrew: '"extra inertia" enthält Spindel oder Mutter',
    noCoupling: "keine Kupplung",
    noGearInertia: "keine Getriebeträgheit",
    noBrakeInertia: "keine Trägheit der Bremse",
    signsTell: "eine Kraft mit anderem Vorzeichen als die Bewegung treibt",
    motorDrives: "der Motor treibt in jeder Bewegung",
  },
  motorBrake: {
    name: "Bremse",
    source: "Kleinste Reibung; bei Hubgetrieben Servomech",
    locks:
      "Keine Bremse: Die Spindel hemmt auch bei kleinster Reibung. Vibration kann das aufheben; eine Last über Personen braucht eine Bremse.",
    noDrivingForce:
      "Keine Bremse: Keine Kraft wirkt im Stillstand oder treibt eine Fahrt. Angenommen: kein Gewicht lastet auf der Spindel.",
    safety: "Bremssicherheit {safety}",
    fitted: "Motor mit Bremse",
    atMotor: "Am Motor",
    noFriction: "Die Reibung ist nicht angerechnet.",
    fitOne: "Die Last kann die Spindel treiben: Sehen Sie eine Bremse vor.",
    column: '"Brake torque"',
    onlyHolds: "Die Bremse hält die Last, ist aber nicht zum Abbremsen gebaut.",
  },
  motorChart: {
    torque: "Drehmoment",
    speed: "Motordrehzahl",
    lacksData:
      'Der Motor braucht "Rated torque", "Peak torque" und "Rated speed", eine Kennlinie oder "Holding torque".',
    peakLimit: "Spitzengrenze",
    rmsLimit: "Effektivgrenze",
    speedLimit: "Grenzdrehzahl",
    rms: "Effektiv",
    note: "Das größte Moment jeder Phase muss unter der Spitzengrenze bleiben, das Effektivmoment unter seiner. Über der Nenndrehzahl, wo die Grenzen enden, entscheidet die Motorkennlinie.",
    printedPeak: "Katalogspitze",
    curve: "Kennlinie",
    withReserve: "Mit Reserve",
    holding: "Haltemoment",
    curveNote:
      "Das größte Moment jeder Phase muss unter der Motorkennlinie bleiben, das Effektivmoment unter seiner Grenze.",
    windingNote:
      "Die Spitzengrenze folgt aus den Wicklungsdaten an dieser Spannung. Zwischen ihr und der Katalogspitze entscheidet die Kennlinie des Herstellers. Das Effektivmoment muss unter seiner Grenze bleiben.",
    stepperNote: "Das größte Moment jeder Phase muss unter der Kennlinie mit Reserve bleiben.",
    holdingNote:
      "Die Punkte zeigen das benötigte Moment. Ein Schrittmotor gibt in Bewegung weniger ab als im Stillstand, daher entscheidet nur seine Kennlinie.",
  },
  motorData: {
    unread:
      "Kennlinie, Bremsmoment und zulässige Lastträgheit sind hier nicht erfasst. Klären Sie diese für Ihre Netzspannung mit dem Hersteller.",
  },
  motorFlange: {
    name: "Flansch",
    source: "Motoranbau nach Servomech",
    gearBetween: "Nicht geprüft: Ihr Getriebe sitzt zwischen Motor und Hubgetriebe und muss zu beiden passen.",
    noneListed:
      "Servomech nennt für dieses Paar keinen Flansch. Anfragen, oder die Antriebswelle über eine Kupplung treiben.",
    takes: "{jack} passt zu {offered}.",
    order: "Bestellen: {version}, {code}.",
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
  motorMechanism: {
    name: "Spindel oder Hubgetriebe",
    source: "Die Prüfung von Spindel oder Hubgetriebe unter dieser Last",
    fails: "{name} besteht {call} nicht: {names}. Daran ändert kein Motor etwas.",
    nothingFails: "{name} fällt in keiner Zeile von {call} durch. Kleinste Reserve: {least}.",
    unsettled: "Hier nicht geklärt, prüfen Sie daher mit {call} und der vollständigen Auslegung: {names}.",
    nameScrew:
      'Eine Querkraft belastet die Mutter. Nennen Sie das Teil unter "Spindel", damit es geprüft wird, oder lassen Sie eine Führung die Kraft tragen.',
  },
  motorOverPeople: {
    brake:
      "Die Motorbremse hält nur und ist keine Sicherheitsbremse. Eine Last über Personen braucht eine Sicherheitsfangmutter, eine zweite Bremse und die Freigabe des Herstellers, die diese Prüfung nicht ersetzt.",
  },
  motorShaft: {
    loads:
      "Die Motorwelle darf {radial} radial und {axial} axial tragen (10 000 h bei 3000 min⁻¹). Halten Sie die Kraft von Riemen oder Ritzel darunter, und geben Sie der Spindel ein eigenes Axiallager.",
  },
  motorSpeed: {
    name: "Drehzahl",
    source: "Nenn- und Höchstdrehzahl des Motors",
    travel: "Mit dem Weg s je Motorumdrehung",
    jackInput: "Die Grenze setzt das Hubgetriebe.",
    maximum: "Die Grenze ist die Höchstdrehzahl.",
    rated: "Die Grenze ist die Nenndrehzahl.",
    ratedColumn: '"Rated speed"',
    beyondRated: "Über der Nenndrehzahl entscheidet die Motorkennlinie.",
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
    roundUp: "Anfahren, Ruck",
    roundDown: "Bremsen, Ruck",
    jerkTooLow: "Zeile {row} braucht bei ihrem Ruck mindestens {taken} bis {feed}, ihre Rampe hat aber nur {time}.",
    bareJerk: 'Zeile {row} hat einen Ruck von {jerk}. Überschreiben Sie die Spalte mit "Ruck [m/s³]" oder "[mm/s³]".',
    direction:
      'Zeile {row} hat keine eindeutige Richtung. Schreiben Sie "auf" oder "ab", "vor" oder "zurück", oder geben Sie dem Weg ein Vorzeichen.',
    negativeJerk: "Zeile {row} hat einen negativen Ruck.",
  },
  naturalFrequency: {
    name: "Eigenfrequenz",
    source: "Bewegte Masse an Spindel, Mutter und Lager in Reihe",
    mass: '"Masse" (bei Bewegungen AXIS.CHECK verwenden)',
    torsion: "Torsion der Spindel",
    stifferBearing: 'Ein steiferes "Festlager" kann den Grenzwert einhalten.',
  },
  notes: {
    name: "Hinweise",
    source: "Katalogprüfung",
  },
  nutDutyCycle: {
    noLimit: "Von {maker} ist uns keine Grenze bekannt; beachten Sie die Temperatur der Mutter.",
    upTo: "Die Lasten von {maker} gelten bis {limit} von 10 min.",
    assumed: "Einschaltdauer {share}",
    beyond: "Darüber sind die Lasten zu senken. Sehen Sie mehr Pausen vor oder fragen Sie den Hersteller, um wie viel.",
    name: "Einschaltdauer",
    source: "Regel des Herstellers",
  },
  nutFriction: {
    none: '{source} nennt keinen Reibwert für {nut}. Die Quellen "guide" und PTS nennen einen.',
    static: '{source} nennt keinen Haftreibwert für {nut}. Die Quellen "guide" und PTS nennen einen.',
    moving: '{source} nennt keinen Gleitreibwert für {nut}. Die Quellen "guide" und PTS nennen einen.',
    lubricatedNut: "eine geschmierte Mutter aus {material}",
    dryNut: "eine trockene Mutter aus {material}",
    assumed: "Reibwert {friction}",
  },
  nutGeometry: {
    classTooCoarse: "Für Klasse {toleranceClass} gibt es keinen Steifigkeitsfaktor, nur für Klassen bis 5.",
    noWall: '"nutDiameter" ist {given} und muss größer sein als das Maß über die Kugeln, {least}.',
    noBallLoaded: '"unloadedTurns" ist {unloadedTurns}. Damit trägt keine Kugel mehr.',
    noPreload: '"preload" ist 0. Diese Steifigkeit gilt nur für eine vorgespannte Mutter.',
    ballTooLarge: "Eine Kugel von {ball} ist zu groß für einen Kugelmittenkreis von {diameter}.",
    ballExceedsLead: "Eine Kugel von {ball} passt nicht zu einer Steigung von {lead}.",
  },
  nutLife: {
    reliabilityRange: "Die Zuverlässigkeit ist {reliability} und muss zwischen 90 und 99 % liegen.",
    noLoad: "In Bewegung ist die Last stets 0, daher lässt sich keine Ermüdungslebensdauer berechnen.",
    neverMoves: "Das Lastkollektiv enthält keine Bewegung. Mindestens eine Phase braucht eine Drehzahl.",
    basisUnclear:
      'Eine Tragzahl in lbf ist bei einer Zollsteigung zweideutig. Ergänzen Sie "per million inches", wie bei amerikanischen Herstellern üblich, oder "per million revolutions".',
    basisNeedsLead:
      'Die Tragzahl gilt für eine Million Zoll, und die Steigung ist unbekannt. Ergänzen Sie sie, etwa so: "1600 lbf per million inches, lead 0.25 in".',
    leadMissing: '"lead" fehlt. Geben Sie die Steigung in mm an.',
    otherLead: '"lead" ist {given}, das Teil hat aber die Steigung {own}. Lassen Sie "lead" weg.',
    speedZero: '"speed" ist 0, daher gibt es keine Lebensdauer in Stunden. Geben Sie die mittlere Drehzahl an.',
    speedMissing: '"speed" fehlt. Geben Sie die Drehzahl an oder ein Lastkollektiv mit einer Drehzahlspalte.',
    feedsNeedLead:
      'Das Lastkollektiv nennt Vorschübe, und die Steigung ist unbekannt. Geben Sie "speed" als "BALLSCREW.MEANSPEED(spectrum; lead)" an.',
    otherSpeed: '"speed" ist {given}, die mittlere Drehzahl des Lastkollektivs aber {mean}. Lassen Sie "speed" weg.',
  },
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
  nutRule: {
    atlanta: "ATLANTA, S. H-7 und H-8",
    pts: "PTS, Formeln I bis III",
    kammerer: "Kammerer, Pressung über Gleitgeschwindigkeit",
    strict: "Das ist die vorsichtigste der Herstellerregeln.",
    thk: "THK, S. A-835",
  },
  nutSelfLocking: {
    needed: "Nötiger Reibwert",
    tabled: "Die Mutter hat μ = {atRest} in Ruhe und {moving} in Bewegung.",
    stated: "Es gilt der Reibwert der Auslegung, μ = {stated}, in Ruhe und in Bewegung.",
    noBrake: "Selbsthemmung ersetzt nie eine Bremse.",
    notRequired: "nicht gefordert",
    lubricated: "geschmiert",
    name: "Selbsthemmung",
    source: "DIN-103-Leitfaden, Reibpaarungen",
  },
  orderCode: {
    unclearStroke: "jack: {code} ist kein einzelner Hub in ganzen mm. Schreiben Sie ihn wie C1500.",
    strokeTooLong:
      "design: Der Hub von {ordered} im Bestellcode passt nicht zu einer Länge von {length}. Geben Sie die Spindellänge bei vollem Hub an.",
    strokeTooShort:
      'design: "Hub" ist {stroke}, aber der Bestellcode hat nur {ordered}. Bestellen Sie einen längeren Hub.',
    expected: 'ein Hubgetriebe wie "MA 50 BS 40x10 Mod.A RV" oder seinen Bestellcode',
    rangeTooLarge: "Der Bereich hat mehr als {most} gefüllte Zeilen oder Spalten. Geben Sie nur die Optionen an.",
    needsCode: '"{field}" braucht einen Code: {codes}.',
    wrongCode: '"{field}" ist {value}. Geben Sie {codes} an.',
    tooManyValues: '"{field}" hat {count} Werte. Geben Sie je Zeile eine Bezeichnung und einen Wert an.',
    strokeRange: "Ein Bestellcode fasst einen Hub von 1 bis 99999 ganzen mm, nicht {stroke} mm.",
    noSuchScrew: "BS {screw} gibt es nicht als {wanted}. Geben Sie {offered} an.",
    noStroke: "stroke: Der Hub ist leer oder 0. Geben Sie eine Länge in mm an.",
    strokeAsOption: '{code} ist ein Hub. Geben Sie ihn einmal an, als Argument "stroke".',
    nutOnModelA: "{code} gilt für Mod.B und HS. Bei Mod.A ist die Mutter eingebaut.",
    foreignCode: "{code} ist kein Code dieses Getriebes {build}. Geben Sie {offered} an.",
    onlyOn: "{code} gibt es nicht für {build}, nur für {others}.",
    notOn: "{code} gibt es nicht für {build}.",
    noOption: "{code} ist keine Option. Das Zubehör für {build} ist {accessories}.",
    optionInMotor: "{code} steht in den Motordaten. Nennen Sie zuerst die Optionen und zuletzt den Motor.",
    safetyNutDirection: "Eine Sicherheitsfangmutter hält nur in einer Richtung. Geben Sie MSA Druck oder MSA Zug an.",
    twice: "{code} ist zweimal angegeben.",
    sameField: '{first} und {second} belegen beide das Feld "{field}". Geben Sie nur eines an.',
    twoSlashes: "Es gibt zwei Schrägstriche. Einer trennt die beiden Seiten des Gehäuses.",
    flangeNeedsInput: "{flange} an {name} braucht {versions}, nicht {input}.",
    noFlange: "Servomech führt für {name} keinen Flansch {flange}.",
    otherFlanges: "Servomech führt für {name} keinen Flansch {flange}, nur {offered}.",
    noFlangeForInput: "Servomech führt für {input} an {name} keinen Motorflansch.",
    switchesTooLarge:
      "Magnetschalter ({switches}) gibt es bis Baugröße {largest}, nicht für Baugröße {size}. Wählen Sie FCP.",
    switchesWithAntiTurn: "Magnetschalter ({switches}) gibt es nicht mit der Verdrehsicherung (AR). Wählen Sie FCP.",
    needsTube: "{mounted} sitzt am Schutzrohr. Ergänzen Sie T.",
    noTrunnions: "Servomech führt für SJ {size} keine Schwenkplatte (SC).",
    trunnionsNeedGuides: "Eine Schwenkplatte (SC) an Mod.A braucht Bronzeführungen. Ergänzen Sie G.",
    trunnionsNeedRodEnd: "Eine Schwenkplatte (SC) an Mod.A braucht den Stangenkopf TF, nicht {end}.",
  },
  orderMeaning: {
    motor: "Motordaten, wie geschrieben und ungeprüft",
    seriesMA: "Schneckenhubgetriebe für Dauerbetrieb",
    seriesSJ: "Schneckenhubgetriebe für mittlere Einschaltdauer",
    seriesHS: "Kegelradhubgetriebe",
    modelA: "Die Spindel hebt",
    modelB: "Die Spindel dreht sich, und die Mutter hebt",
    size: "Trägt {capacity}",
    screw: "Kugelgewindespindel mit {diameter} Durchmesser und {lead} Steigung",
    ratio: "{ratio} zu 1",
    flange: "IEC-Baugröße {frame}, Bauform {form}",
    inputRight: "{direction}, Antrieb rechts",
    inputLeft: "{direction}, Antrieb links",
    sideA: "Befestigt auf der Seite der Mutter",
    sideB: "Befestigt auf der Seite gegenüber der Mutter",
    sideC: "Befestigt auf der Seite des Antriebs",
    sideD: "Befestigt auf der Seite unter 90° zum Antrieb",
    sideE: "Befestigt auf der Seite unter 180° zum Antrieb",
    sideF: "Befestigt auf der Seite unter 270° zum Antrieb",
    end: "Spindelende {code} nach Zeichnung des Herstellers",
    oneShaft: "Welle auf einer Seite",
    twoShafts: "Welle auf beiden Seiten",
    hollowShaft: "Motorflansch mit Hohlwelle",
    hollowAndSecondShaft: "Motorflansch mit Hohlwelle und zweiter Welle",
    bellHousing: "Motorlaterne mit Kupplung",
    bellHousingAndShaft: "Motorlaterne mit Kupplung und zweiter Welle",
    up: "Spindel nach oben",
    down: "Spindel nach unten",
    horizontal: "Spindel waagerecht",
    whirledOnRequest: "Gewirbelte Spindel, auf Anfrage",
    whirled: "Gewirbelte Spindel",
    rolled: "Gerollte Spindel",
    wheelMonitor: "Ein Sensor bestätigt, dass sich das Schneckenrad dreht",
    hallEncoder: "Hall-Drehgeber, 4 Impulse je Umdrehung",
    opticalEncoder: "Optischer Drehgeber; nennen Sie dem Hersteller 100 oder 500 Impulse je Umdrehung",
    stainlessEnd: "Spindelende P aus Edelstahl",
    rodEnd: "Stangenkopf",
    stainlessRodEnd: "Stangenkopf aus Edelstahl",
    bellows: "Zwischen Gehäuse und Spindelende",
    guides: "Auf beiden Seiten des Gehäuses",
    nearSafetyNut: "Auf der Seite des Spindelendes, wo sie nur Druck hält",
    holdsCompression: "Hält nur Druck",
    holdsTension: "Hält nur Zug",
    farSide: "Auf der Gegenseite",
    screwEndSide: "Auf der Seite des Spindelendes",
    stop: "Verhindert, dass die Spindel aus dem Gehäuse läuft",
    tube: "Deckt die Spindel auf der Gegenseite ab",
    antiTurn: "Sichert die Spindel gegen Verdrehen",
    magneticClosed: "Magnetisch, Öffner",
    magneticOpen: "Magnetisch, Schließer",
    inductiveClosed: "Induktiv, Öffner",
    inductiveAdjustable: "Induktiv, einstellbar, auf Anfrage",
    outerBellows: "Zwischen Mutter und Spindelende",
    innerBellows: "Zwischen Gehäuse und Mutter",
    screwSide: "Auf der Seite der Spindel",
    shortCover: "Niedriger Deckel auf der Spindelseite, hoher auf der Gegenseite",
    tallCovers: "Hohe Deckel auf beiden Seiten",
    blindHoles: "Gewindesacklöcher",
    throughHoles: "Durchgangsbohrungen, auf Anfrage",
    keyedShaft: "Welle mit Passfeder",
    reinforcedShaft: "Verstärkte Welle mit Passfeder",
    iecFlange: "IEC-Motorflansch mit Hohlwelle",
    specialFlange: "Sonderflansch für einen Servo- oder Hydraulikmotor",
    wheelAway: "Kegelrad auf der Seite gegenüber der Mutter",
    wheelAtNut: "Kegelrad auf der Seite der Mutter",
    furtherShaft: "Weitere Welle mit Passfeder, mit Antriebsdrehzahl",
    furtherReinforcedShaft: "Weitere verstärkte Welle mit Passfeder, mit Antriebsdrehzahl",
    dinNut: "Kugelgewindemutter mit Flansch nach DIN 69051",
    cylindricalNut: "Kugelgewindemutter mit zylindrischem Flansch",
  },
  otherLabels: {
    name: "Weitere Angaben",
    source: "Ihre Auslegung",
    unchecked: "Bei dieser Spindelart wird nicht geprüft: {labels}.",
  },
  overPeople: {
    name: "Über Personen",
    source: "Hinweis von Servomech; keine Sicherheitsnorm wird geprüft",
    provide:
      "Sehen Sie eine Sicherheitsfangmutter und eine Bremse vor, die je {load} halten. Selbsthemmung ersetzt keine von beiden.",
    servomech:
      "Servomech empfiehlt bei sicherheitskritischen Anwendungen wie Bühnen Rücksprache zum Sicherheitsfaktor.",
    askMaker: "Stimmen Sie die Sicherheitsfaktoren mit dem Hersteller ab.",
    notChecked:
      "Hier wird keine Sicherheitsnorm geprüft. Diesen Punkt kann nur Ihre Risikobeurteilung der Maschine klären.",
  },
  ownCatalog: {
    doubt: "Katalogzeile {row} ({id}): {doubt}",
    lacksFigure: 'Katalogzeile {row} ({id}) hat keinen Wert in der Spalte "{column}", den diese Berechnung braucht.',
    readFrom: "{column}: aus der Spalte {head} gelesen.",
    unclearHead:
      'Die Überschrift {head} ist mehrdeutig. Ist "{column}" gemeint, so überschreiben Sie die Spalte damit, samt Einheit.',
    kilonewtonsMeant:
      'Die Spalte "{column}" enthält {rating} N. Sind kN gemeint? Nennen Sie die Einheit in der Überschrift.',
    basisNeedsLead: 'Ca gilt für eine Million Zoll; dafür fehlt die Spalte "Steigung".',
    ratingConverted: "Ca: für eine Million Umdrehungen, umgerechnet aus {rating} für eine Million Zoll.",
    basisUnclear:
      'Ca in lbf ist bei einer Zollsteigung zweideutig. Ergänzen Sie eine Spalte "{column}" mit "million inches" oder "million revolutions".',
    outOfOrder: 'Der Wert in der Spalte "{greater}" ist kleiner als der in der Spalte "{lesser}".',
    inertiaTooLarge:
      'Die Spalte "{column}" enthält {inertia} kg·m². Sind kg·cm² gemeint? Nennen Sie die Einheit in der Überschrift.',
    standardRoot: "Kerndurchmesser: nicht angegeben, daher gilt das Nennmaß der Norm.",
    noName: 'Die Spalte "Teil" ist leer. Geben Sie jedem Teil einen Namen.',
    unreadableSize:
      'Die Spalte "Größe" enthält {size}. Schreiben Sie "32x5", "0.75x0.2 in", "Tr 24x5" oder "1/2-10 ACME".',
    startsDisagree:
      'Die Spalte "Starts" enthält {starts}, die Größe ist aber {size}. Geben Sie Steigung und Teilung an, etwa "Tr 20x8 P4".',
    sizeFromName: "Größe: aus dem Namen des Teils gelesen.",
    sizeDisagrees: 'Die Spalte "{column}" enthält {stated} mm, die Größe ist aber {size}.',
    inchesMeant:
      'Die Spalte "{column}" enthält {value} mm, zu wenig für diese Spindel. Sind Zoll gemeint? Nennen Sie die Einheit in der Überschrift.',
    rootTooLarge:
      'Die Spalte "Kerndurchmesser" enthält {root} und liegt damit nicht unter dem Nenndurchmesser von {nominal} mm.',
    ballTooLarge: 'Die Spalte "Kugeldurchmesser" enthält {ball}; damit bleibt kein Kern.',
    rootFromBall: "Kerndurchmesser: nicht angegeben, daher Spindeldurchmesser minus Kugeldurchmesser.",
  },
  ownMotor: {
    holdingTooLarge:
      'Ein Haltemoment von {torque} ist für dieses Rotorträgheitsmoment zu groß. Geben Sie die Einheiten in den Überschriften an, etwa "Haltemoment [N·cm]", und die Werte des Motors ohne Getriebe.',
    stepsDisagree:
      "Ein Schrittwinkel von {angle}° ergibt nicht {steps} Schritte je Umdrehung. Beide zählen Vollschritte.",
    curveTooHigh:
      '"{column}" liegt weit über dem größten Drehmoment des Motors von {greatest}. Geben Sie die Einheit in jeder Überschrift an, etwa "{column} [N·cm]".',
  },
  pairs: {
    noParts: "Der Katalog enthält weder einen Motor noch eine Mutter.",
    narrowed: "Ohne {labels} stehen mehr Teile zur Wahl.",
    speed: "Motor bei {speed}.",
  },
  pane: {
    cancel: "Abbrechen",
    language: "Deutsch",
    sheets: "Blätter",
    catalogs: "Kataloge",
    import: "Import",
    diagrams: "Diagramme",
    help: "Hilfe",
    insert: "Einfügen",
  },
  partNote: {
    floatingBearing: "Ein Loslager: Es nimmt keine Axialkraft auf.",
    unknownBronze:
      "ATLANTA gibt nicht an, ob diese Mutter aus Rg7 oder CuSn12 ist. Die Nachweise rechnen mit Rg7, sofern die Auslegung nichts anderes angibt.",
    reservoir: "Die Mutter hat eine Fettkammer. ATLANTA gibt nicht an, ob das Gewinde über die ganze Länge trägt.",
    steelNut: "Stahlmuttern eignen sich zum Spannen, nicht für Bewegungsantriebe.",
    rootFromScrews: "Der Kerndurchmesser stammt aus der Spindeltabelle von {maker}.",
    otherProfile: "Das gedruckte Profil ist nicht das der DIN 103, mit dem die Nachweise rechnen.",
    soldByLength: "Meterware, bis {length}.",
    blank: "PTS liefert diese Mutter als Rohling.",
    whirledRoot: "Der Kerndurchmesser ist nicht angegeben. Es gilt das Nennmaß nach DIN 103, ohne Toleranzen.",
    whirledRootOfNut:
      "Der Kerndurchmesser ist der einer gewirbelten Spindel: das Nennmaß nach DIN 103, ohne Toleranzen.",
    rolledRoot:
      "Der Kerndurchmesser ist nicht angegeben. Es gilt das Nennmaß nach DIN 103 abzüglich {allowance} P für das Rollen, ohne Toleranzen.",
    rolledRootOfNut:
      "Der Kerndurchmesser ist der einer gerollten Spindel: das Nennmaß nach DIN 103 abzüglich {allowance} P für das Rollen, ohne Toleranzen.",
    noScrewListed: "Kammerer führt keine Spindel {size}; weitere Größen gibt es auf Anfrage.",
    twoStarts: "Die Spindel ist zweigängig, mit einer Teilung von {pitch}.",
    rootFromNominal: "Der Kerndurchmesser ist nicht angegeben; angesetzt ist Nenndurchmesser minus Kugeldurchmesser.",
    rootOfSister: "Der Kerndurchmesser ist nicht angegeben; angesetzt ist der von {part}.",
    rootFromOuter:
      "Der Kerndurchmesser ist nicht angegeben; angesetzt ist Außendurchmesser der Spindel minus Kugeldurchmesser.",
    rootFromBalls:
      "Kerndurchmesser: nicht angegeben; angesetzt ist Nenndurchmesser minus {balls} Kugeldurchmesser, was die Drehzahlbeispiele des Herstellers für 40x10 trifft.",
    rightHand: "Gewinderichtung: nicht angegeben; rechts angenommen.",
    onRequest: "Spindel: Fertigung auf Anfrage.",
    onlyInMatrix:
      "Spindel: steht in der Kombinationsmatrix des Herstellers, aber nicht in seiner Übersicht. Lassen Sie sie bestätigen.",
    powerOfModB: "Max. Leistung: für Mod.A nicht angegeben; von Mod.B mit demselben Getriebe übernommen.",
    powerOfSj200:
      "Max. Leistung: nicht angegeben; von SJ 200 übernommen, das in Achsabstand, Übersetzungen und Wirkungsgraden gleich ist.",
    edition:
      "Die Werte stammen von {maker}: {edition}. Lassen Sie sich die Belastbarkeit vor der Bestellung bestätigen.",
  },
  peakTorque: {
    name: "Spitzenmoment",
    source: "Lastmoment plus J·α; Leerlaufmoment geschätzt",
    forcesHoldInertia: "die Kräfte des Kollektivs enthalten m·a",
    upToRated: "Spitzenmoment bis zur Nenndrehzahl",
    inertiaOnTop: "m·a = {force} zusätzlich zur Last",
  },
  positionError: {
    name: "Positionsabweichung",
    source: "THK; Wegtoleranz nach ISO 3408-3",
    tolerance: "eine Toleranz dieser Klasse für diesen Weg",
    lead: "Auf {travel} erlaubt Klasse {toleranceClass} e_p = {error}.",
    warming: "Erwärmung",
    sum: "Mit der Einfederung unter der größten Last",
    tooFine: "Fragen Sie den Hersteller, ob diese Spindel in Klasse {toleranceClass} lieferbar ist.",
    assumedClass: "eine in Toleranzklasse {toleranceClass} bestellte Spindel",
    noWarming: "keine Erwärmung",
  },
  power: {
    name: "Leistung",
    source: "ATLANTA; Kammerer",
    needsFeed: "Dazu fehlt der Vorschub.",
    reserve: "Der Leitfaden zu DIN 103 empfiehlt einen Antrieb mit 60 bis 100 % mehr Leistung als berechnet.",
  },
  pvValue: {
    worstPhase: "Flächenpressung mal Gleitgeschwindigkeit in der ungünstigsten Phase",
    ofMaterial: "Die Grenze für {material} ist {limit}.",
    lent: "Kein Hersteller nennt eine Grenze für {material}. Nach unserer Einschätzung gilt die von {lender}, {limit}.",
    tabled:
      "Die Tabelle von {maker} erlaubt bei dieser Geschwindigkeit {limit}, nach unserer Einschätzung bis zu einer Einschaltdauer von {share}.",
    tableAlone:
      "So viel erlaubt nur die Tabelle von {maker}, und nach unserer Einschätzung nur bis zu einer Einschaltdauer von {share}. Senken Sie die Einschaltdauer, wählen Sie eine größere Mutter oder fragen Sie den Hersteller.",
    name: "pv-Wert",
    source: "PTS, Tabelle 1",
  },
  reading: {
    unknownUnit: "{unit} ist keine bekannte Einheit.",
    belowAbsoluteZero:
      '{value} {unit} liegt unter dem absoluten Nullpunkt. Schreiben Sie für eine Differenz "Δ{unit}".',
    ratioTwoWays:
      '{text} ist zweideutig. Schreiben Sie "{reduction}" für eine Untersetzung oder eine Zahl unter 1 für eine Übersetzung ins Schnelle.',
    numberTwoWays:
      "{text} lässt sich als {large} oder als {small} lesen. Geben Sie eine Zahl ein, oder schreiben Sie {large} oder {padded}.",
    oneOfUnit:
      "{text} ist zweideutig: Die letzte 1 kann zur Einheit gehören. Setzen Sie ein Leerzeichen vor die Einheit.",
    degrees: "Grad",
    revolutions: "Umdrehungen",
    withUnit: "{noun} mit einer Einheit wie {units}",
    inUnit: "{noun} in {unit}",
    tonTwoWays: '{unit} ist zweideutig. Schreiben Sie "US tons" für 2000 lb oder "t" für 1000 kg.',
    threadsPerInch: '{unit} wird nur in der Zelle einer Steigung gelesen, etwa als "5 TPI". Geben Sie {wanted} an.',
    unitOfOther: "{unit} ist die Einheit für {other}. Geben Sie {wanted} an.",
    unknownUnitFor: "{unit} ist keine bekannte Einheit. Geben Sie {wanted} an.",
    zeroLead: "0 lässt sich nicht zwischen einer Steigung und {unit} umrechnen.",
    inValue: "In {value}: {fault}",
    bareFraction: '{value} ist ein Bruch ohne Einheit. Schreiben Sie "{fraction} in" für Zoll oder eine Zahl.',
    notANumber: "{value} ist keine Zahl. Geben Sie {wanted} an.",
    unphysical: "{value} liegt außerhalb jedes physikalischen Bereichs. Geben Sie {wanted} an.",
    checkUnit: "Prüfen Sie die Zahl und ihre Einheit.",
    writeUnit: "Schreiben Sie die Einheit hinter die Zahl.",
    tooSmall: "{value} liegt unter {limit} und ist für {noun} nicht plausibel.",
    tooLarge: "{value} liegt über {limit} und ist für {noun} nicht plausibel.",
    notPositive: "{value} ist nicht größer als 0. Geben Sie {wanted} an.",
    belowLeast: "{value} liegt außerhalb des zulässigen Bereichs. Geben Sie {noun} von mindestens {least} an.",
    outOfRange: "{value} liegt außerhalb des zulässigen Bereichs. Geben Sie {noun} von {least} bis {most} an.",
    noShare:
      '{value} liegt außerhalb des zulässigen Bereichs. Geben Sie einen Anteil über 0 und bis 1 an, etwa 0,95 oder 95 oder "95 %".',
    notAName: "{value} ist kein Name. Geben Sie einen Text an.",
    unclearRating:
      '{value} ist nicht eindeutig. Schreiben Sie die Einheiten dazu, etwa "1600 lbf pro Million Zoll, Steigung 0,25 in".',
    noRatingBasis: '{value} ist keine Tragzahlbasis. Schreiben Sie "Million Zoll" oder "Million Umdrehungen".',
    noThread:
      '{value} ist kein Gewinde. Schreiben Sie es wie "Tr24x5", "Tr 20x8 P4", "1/2-10 ACME" oder "M12", oder nennen Sie ein Teil.',
    slidingThread: "{value} ist ein Gleitgewinde. Geben Sie einen Kugelgewindetrieb oder seinen Nenndurchmesser an.",
  },
  refusal: {
    expression:
      "{name} in {cell} hat den Ausdruck {expression} als Argument. Setzen Sie ihn in eigene Zellen und verweisen Sie darauf.",
    cellInEdit: "Eine Zelle wird gerade bearbeitet. Drücken Sie die Eingabetaste oder Esc und versuchen Sie es erneut.",
    protectedWorkbook:
      "Die Arbeitsmappe ist geschützt, daher lässt sich kein Blatt hinzufügen. Heben Sie den Schutz unter „Überprüfen“ auf und versuchen Sie es erneut.",
    protectedSheet: "Das Blatt „{sheet}“ ist geschützt. Heben Sie den Blattschutz auf und versuchen Sie es erneut.",
    readOnly:
      "Änderungen sind hier nicht erlaubt. Prüfen Sie, ob die Arbeitsmappe schreibgeschützt oder geschützt ist.",
    noSheet: "Es gibt kein Blatt „{sheet}“.",
    noCells: "{reference} verweist nicht auf Zellen dieser Arbeitsmappe.",
    failed: "Die Anfrage ist fehlgeschlagen: {cause}",
    nothingToInsert: "Es gibt nichts einzufügen.",
    pastTheEdge:
      "Eine Tabelle mit {rows} × {columns} Zellen würde über den Rand des Blatts reichen. Beginnen Sie weiter oben oder links.",
    unfitCell:
      "Zeile {row} der Tabelle enthält eine nicht endliche Zahl oder einen Text mit mehr als {longest} Zeichen.",
    noPictures: "Diese Excel-Version kann keine Bilder aus einem Add-In übernehmen.",
    noWorkbook: "Es ist keine Arbeitsmappe geöffnet. Laden Sie die Seite neu.",
  },
  relax: {
    life: 'Senken Sie die geforderte Lebensdauer oder "Stoßfaktor".',
    whirling: 'Senken Sie den Vorschub oder "Länge", oder wählen Sie eine steifere "Lagerung".',
    length: 'Senken Sie "Länge", oder wählen Sie eine steifere "Lagerung".',
    feed: "Senken Sie den Vorschub.",
    heat: "Senken Sie die Last, verlängern Sie die Pausen oder sehen Sie ein Getriebe vor.",
    inertia: 'Erhöhen Sie "Trägheitsverhältnis", oder sehen Sie ein Getriebe vor.',
    brake: 'Senken Sie "Masse" oder "Bremssicherheit", oder sehen Sie ein "Gegengewicht" vor.',
    stiffness: 'Senken Sie "Steifigkeit".',
    frequency: 'Senken Sie "Eigenfrequenz".',
    accuracy: 'Lockern Sie "Genauigkeit", oder senken Sie "Erwärmung".',
    locking: 'Lockern Sie "Selbsthemmung".',
    bearing: 'Senken Sie die Last, oder nennen Sie ein anderes "Festlager".',
    static: 'Senken Sie die Last oder "statische Sicherheit".',
    load: 'Senken Sie die Beschleunigung, die Kraft oder "Masse".',
  },
  repair: {
    none: "Keine Formel ruft Spindlesheet auf.",
    one: "1 Formel neu eingegeben.",
    many: "{count} Formeln neu eingegeben.",
    title: "Zellen zeigen #NAME?",
    about:
      "Wurde die Mappe mit einem anderen Programm oder ohne das Add-In gespeichert, gibt dies jede Spindlesheet-Formel auf allen Blättern neu ein.",
    action: "Formeln reparieren",
  },
  request: {
    source: "Vorgabe der Auslegung",
    unmet: "Das Teil entspricht nicht der Vorgabe.",
    maker: "Hersteller",
    family: "Baureihe",
    hand: "Drehsinn",
    lead: "Steigung",
    speedNeedsLead:
      "Eine Drehzahl in min⁻¹ gilt nur für eine Steigung. Ergänzen Sie die Steigung in der Auslegung, oder geben Sie Vorschübe an.",
    noPartOfKind: "catalog: Der Katalog enthält kein Teil dieser Art.",
    none: "keine",
    conflict: "{name} {offered} statt {wanted}",
    noneMeets: "design: Kein Teil erfüllt alle Vorgaben. Das nächstliegende hat {conflicts}.",
    unknownMaker: 'design: Kein Teil hat den Hersteller "{unknown}". Es gibt: {known}.',
    unknownFamily: 'design: Kein Teil gehört zur Baureihe "{unknown}". Es gibt: {known}.',
    nutMaterial: "Mutterwerkstoff",
    nutLength: "Mutterlänge",
    screwMaterial: "Spindelwerkstoff",
    nutType: "Mutterart",
    diameter: "Durchmesser",
    diametersCross: 'design: "Mindestdurchmesser" ist größer als "Höchstdurchmesser".',
    process: "Herstellverfahren",
  },
  reversalError: {
    name: "Umkehrspanne",
    source: "ISO 230-2",
    largest: "Der größte Unterschied beider Richtungen liegt bei {at}. Er wird nicht bewertet.",
  },
  rmsTorque: {
    name: "Effektivmoment",
    source: "Nennmoment, bis zur Nenndrehzahl",
    noPauses: "keine Pausen",
    holdsAtRest: "der Motor hält die Last im Stillstand",
    shortRamps: "Rampen ohne Erwärmung",
    shortCycle: "ein Zyklus von höchstens zwei Minuten",
    beyondDuty: "die Wicklung ist länger belastet als S3 erlaubt",
    manyPhases: "Der quadratische Mittelwert der Momente in {count} Phasen ist {rms}.",
    shares: "Mit dem Zeitanteil q jeder Phase",
    intermittent: "Grenze für S3",
  },
  sag: {
    name: "Durchhang",
    source: "Balken unter Eigengewicht; die Grenze ist unsere Einschätzung",
    ourLimit: "Die Grenze von einem Tausendstel der Länge ist unsere Einschätzung.",
    tooMuch: "Wählen Sie eine dickere Spindel oder Festlager, oder stützen Sie die Spindel ab.",
  },
  screwLength: {
    name: "Länge",
    source: "Längen der Hersteller; Platz für Hub und Mutter",
    pts: "PTS fertigt diese Größe bis {limit}.",
    atlanta:
      "ATLANTA führt diese Größe bis {limit}. Fragen Sie eine längere Spindel an, oder wählen Sie ein anderes Teil.",
    kammerer: "Die Standardlängen von Kammerer enden bei {limit}. Fragen Sie eine längere Spindel an.",
    slender:
      "Über {limit} ist eine Spindel dieses Durchmessers nach unserer Einschätzung zu schlank. Wählen Sie eine dickere, oder fragen Sie den Hersteller, ob er diese Länge fertigt.",
    noRoom:
      'Hub und Mutter passen nicht zwischen die Lager. Falls Sie den Abstand vom Lager zur Mutter meinen, geben Sie ihn als "Knicklänge" an.',
  },
  screwProcess: {
    ground: "Geschliffene Spindel.",
    rolled: "Gerollte Spindel.",
    whirled: "Gewirbelte Spindel.",
  },
  selection: {
    also: "Ebenso: {names}{more}.",
    torque: "Antriebsmoment {torque}.",
    bearingsUnchecked: "Festlager nicht geprüft.",
    drivenNut: "Angetriebene Mutter: Die Spindel steht still. Das Lager der Mutter ist nicht geprüft.",
    smallerFails: "Nächstkleinere Größe: {part} scheitert an {names}.",
    smallerOpen: "Nächstkleinere Größe: Bei {part} bleibt offen: {names}.",
    misprints: "Druckfehler bei {columns}: siehe Zeile Notes im Nachweis des Teils.",
  },
  shaft: {
    buckles:
      "Die Spindel knickt: Eine Druckkraft von {compression} erreicht ihre Eulerlast von {euler}. Sie muss dicker, kürzer oder fester gelagert sein.",
    noServomechFactor: "Servomech nennt keinen Faktor für die Lagerung {mounting}, nur für fest-frei und fest-los.",
  },
  shaftChart: {
    speed: "Spindeldrehzahl",
    compression: "Druckkraft",
    bucklingLength: "Knicklänge",
    length: "Länge",
    fromFixed: "Mutter ab Festlager",
    fromEither: "Mutter ab einem Lager",
    otherLead: "Eine andere Steigung braucht eine andere Drehzahl.",
    joint: "Jede Phase muss unter und links von allen Grenzen liegen.",
    needsPreload: "Nur eine vorgespannte Kugelmutter stützt die Spindel.",
    needsBearings: "Dafür braucht es ein Lager an beiden Enden.",
    nutAsBearing: "Mutter als Lager",
    checkLimit: "Grenze im Nachweis",
    stroke:
      "Eine vorgespannte Mutter stützt die Spindel, am meisten nahe der Mitte. Der Nachweis rechnet das nicht an.",
    buckling: "Zulässig unter der Kurve. Lagerung {mounting}, Knicksicherheit eingerechnet.",
    whirl:
      "Unter ihrer Kurve schwingt eine Größe nicht auf, in der ungünstigsten Phase. Lagerung {mounting}; Druck senkt die Grenze.",
  },
  shaftRange: {
    temperature:
      "Wir setzen die Kennwerte von Stahl von {least} bis {most} an. Erfragen Sie die Festigkeit bei Ihrer Temperatur beim Hersteller.",
    sideLoad:
      "Die Querkraft übersteigt {share} der Axialkraft und biegt die Spindel. Nehmen Sie sie mit einer Führung auf.",
    bending:
      "Mit der Biegung aus der Querkraft erreicht die Spannung {stress}. Nehmen Sie die Querkraft mit einer Führung auf.",
    bucklingLength:
      "Die Knicklänge ist kürzer als der Hub von {stroke}. Das gilt nur mit Spindelabstützungen, oder wenn die Kraft nur auf einem Teil des Hubs wirkt. Geben Sie sonst den größten Abstand vom Axiallager zur Mutter an.",
  },
  sheetsTab: {
    insertNamed: "{title} einfügen",
    designs: "Auslegungsblätter",
    standards: "ISO und Prüfung",
    spectra: "Kollektive und Lebensdauer",
    enquiries: "Anfrageformulare",
    added: "Das Blatt „{name}“ ist eingefügt. Füllen Sie die gelben Zellen aus.",
    filled: "Das Blatt „{name}“ ist eingefügt und aus „{from}“ ausgefüllt. Ergänzen Sie die leeren Zellen.",
    insertBlank: "Leeres Formular einfügen",
  },
  slidingNut: {
    inMaterial: "Aus {material}.",
    nominalRoot:
      "Der Kerndurchmesser ist das Nennmaß. Bei einer gerollten Spindel ist er kleiner; prüfen Sie dafür ein Katalogteil.",
    borrows:
      "Unsere Tabellen nennen keinen p·v-Grenzwert für {unrated}: Die Werte von {lender} sind geliehen und kein Nachweis. Fragen Sie den Hersteller der Mutter.",
    standsIn: "Diese Mutter ist aus {lender} statt {unrated}. Die Werte gelten nur für {lender}.",
    notRated: "{maker} nennt keinen Wert für {material}.",
    assumedMaterial: "Mutterwerkstoff {material}",
    flankFactor: "Mit dem Flankenfaktor k",
    withoutFriction: "Hebt Vibration die Reibung ganz auf",
    threadTorque: "Gewindemoment",
    halfYield: "Die Grenze ist die halbe Streckgrenze.",
    atlantaStress: "Die Grenze stammt von ATLANTA.",
    temperature:
      "Nach unserer Einschätzung gelten die Grenzen von {low} bis {high}. Fragen Sie den Hersteller nach Mutter und Schmierstoff für diese Temperatur.",
    roomTemperature: "Raumtemperatur",
    noSideLoad: "keine Querkraft",
  },
  slidingSpeed: {
    noPvLimit: "Kein Hersteller nennt einen pv-Grenzwert für den Werkstoff {material}, nur für {rated}.",
    beyondKammerer:
      "Eine Gleitgeschwindigkeit von {speed} liegt außerhalb der Tabelle von Kammerer, die für {material} bei {end} endet.",
    limitFor: "Grenze für {material}",
    endOfTable: "Die Grenze für {material} ist das Ende der Tabelle.",
    polyamide:
      "Der Leitfaden zu DIN 103 erlaubt einer Mutter aus PA6.6 nur {most}. Fahren Sie langsamer oder fragen Sie den Hersteller der Mutter.",
    name: "Gleitgeschwindigkeit",
    source: "Regel des Herstellers",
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
  spectrumImport: {
    clockTimes:
      'Zeile {row}: Uhrzeiten können Zeitstempel sein. Überschreiben Sie ihre Spalte mit "Zeitstempel" oder "Dauer".',
    accelerationLost:
      "Mehr als {count} Zeilen werden verdichtet, wobei ihre Beschleunigungen verloren gehen. Ignorieren Sie diese Spalte und geben Sie die größte Beschleunigung in der Auslegung an.",
    cell: "Zeile {row}, Spalte {column}",
    empty: "Der Inhalt ist leer. Geben Sie Zeilen mit Kraft, Drehzahl und Zeit an.",
    noColumn: "Keine Spalte wird verwendet. Wählen Sie Kraft, Drehzahl und Zeit.",
    errorCell: "{place}: Die Zelle enthält den Fehler {code}.",
    unreadableTime:
      "{place}: {text} ist nicht als Zeit lesbar. Schreiben Sie alle als 2026-03-31 08:15:00, 31.03.2026 08:15:00 oder 08:15:00. Ein Datum wie 04/03/2026 ist zweideutig.",
    place: "Zeile {row}, Spalte {column} ({role})",
    statisticsAmongRows:
      "Zeile {row} enthält Statistikwerte, und es folgen weitere Messwerte. Entfernen Sie die Zeile.",
    footerSkipped: "Die Statistikwerte ab Zeile {row} sind ausgelassen.",
    twoLoads: "Sowohl eine Kraft als auch Moment oder Strom des Motors geben die Last an. Behalten Sie eines.",
    driveLacks: "Für eine Antriebsaufzeichnung fehlt: {labels}.",
    neverMoves: "Die Achse bewegt sich nie unter Last. Prüfen Sie die Spalten für Moment und Bewegung.",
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
  spectrumSpeed: {
    none: 'Das Lastkollektiv hat keine Drehzahlen. Ergänzen Sie eine Spalte "Drehzahl" oder "Vorschub".',
    needsLead: "Das Lastkollektiv nennt Vorschübe, daher braucht seine Drehzahl die Steigung der Spindel.",
    otherLead: "Drehzahlen und Vorschübe des Lastkollektivs gehören zu einer Steigung von {implied}, nicht {lead}.",
  },
  spiralCover: {
    name: "Spiralfederabdeckung",
    source: "Kammerer, Spiralfederabdeckungen",
    needsStroke: 'Geben Sie "Hub" an, um die Länge der Abdeckung zu erhalten.',
    follows: "Ihr Auszug von {travel} reicht für den Hub von {stroke}. Sehen Sie je eine beiderseits der Mutter vor.",
    tooShort: "Keine Abdeckung dieser Reihe hat den nötigen Hub.",
    closed: "Zusammengeschoben belegt jede {length} der Spindellänge.",
    horizontal: "Bestellen Sie sie für waagerechten Einbau; sie wird dadurch {least} bis {most} dicker.",
  },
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
  stepperAtRest: {
    name: "Moment im Stillstand",
    source: "Haltemoment geteilt durch die Momentenreserve",
    brakeHolds: "In den Pausen hält die Bremse die Last.",
    lacksReserve:
      'Der Motor hält die Last, aber ohne die Reserve. Wählen Sie einen größeren, oder geben Sie eine kleinere "torque reserve" an.',
    withoutPower: "Stromlos hält nur eine Bremse die Last. Das Rastmoment wird nicht angerechnet.",
    fullCurrent: "voller Strom im Stillstand, den viele Endstufen absenken",
  },
  stepperTorque: {
    needs: "Die Achse braucht {points}.",
    point: "{torque} bei {speed} ({reserved} mit Reserve)",
    reserved: "Ein Schrittmotor darf das Moment seiner Kennlinie geteilt durch die Reserve von {reserve} nutzen.",
    noCurve: "Die Grenze ist das Haltemoment; im Lauf gibt ein Schrittmotor weniger ab.",
    defaultReserve: "Momentenreserve {reserve}, unsere Einschätzung",
  },
  storage: {
    otherTab: "Ein anderer Tab der Workbench hat seine Arbeit anstelle dieser gespeichert.",
    unreadable: "Der Speicher des Browsers lässt sich nicht lesen ({cause}).",
    unwritable: "Der Browser kann Ihre Arbeit nicht speichern ({cause}).",
    saveFirst: "Speichern Sie eine xlsx-Datei, bevor Sie die Seite verlassen.",
  },
  support: {
    source: "Tabelle der Lagereinheiten des Herstellers",
    floating: "{typed} ist ein Loslager und nimmt keine Axialkraft auf. Nennen Sie das Festlager: BK, EK oder FK.",
    unknown:
      '{typed} bezeichnet keine einzelne gelistete Lagereinheit. Wählen Sie aus {known}, oder geben Sie "Festlager" als "eigenes" an.',
    named: "Festlager: {bearing}, auf einem Zapfen von {journal}.",
    chosen: 'Die Auslegung nennt kein Lager, daher wurde diese Einheit gewählt. Geben Sie Ihre als "Festlager" an.',
    weaker:
      "{name} hat je nach Hersteller andere Lager; geprüft wird das schwächere. Ergänzen Sie den Hersteller, um zu wählen: {bearings}.",
    oneMaker: "Dies sind die Werte von {maker}. {name} eines anderen Herstellers kann schwächer sein.",
    speed: "Die Grenzdrehzahl laut Katalog.",
    noSpeed: "Der Katalog nennt keine Grenzdrehzahl.",
    otherScrew:
      '{name} ist für Spindeln mit {diameters} mm gelistet. Lassen Sie die Eignung vom Hersteller bestätigen und geben Sie "Festlager" als "eigenes" an, oder wählen Sie eine gelistete Einheit.',
    inGrooves:
      'Der Kern von {root} lässt keinen vollen Lagersitz. Lassen Sie das Ende vom Spindelhersteller bestätigen und geben Sie "Festlager" als "eigenes" an.',
    tooLarge: "Eine Bohrung von {journal} braucht einen dickeren Kern als {root}.",
    notListed: "Für diese Spindel ist keine Einheit dieser Baureihe gelistet.",
    fitting: "Diese Lagereinheiten passen: {bearings}.",
    passing: "Diese Festlager bestehen: {bearings}.",
    passingUnits: "Diese Lagereinheiten bestehen: {bearings}.",
    nonePasses: "Keine passende Lagereinheit besteht. Am nächsten kommt {bearing}, begrenzt durch {check}.",
    nameOne:
      'Geben Sie eine Einheit als "Festlager" an, um ihre Nachweise zu sehen, oder wählen Sie ein stärkeres Lager und geben Sie "eigenes" an.',
    permissible: "Die zulässige Axiallast von {bearing} beträgt {load}.",
    withSafety: "Ohne gedruckte statische Tragzahl gilt die angegebene Sicherheit für die zulässige Last",
    stiffEnough: "Das Festlager begrenzt die Achse. Diese sind steif genug und bestehen: {bearings}.",
    noneStiffEnough:
      "Das Festlager begrenzt die Achse, und kein gelistetes genügt. Jedes Festlager braucht {stiffness}.",
  },
  surfacePressure: {
    threadsBear: "Nur {count} Gänge tragen",
    shareBears: "Ein Anteil k der Flanke trägt",
    printedArea: "Der Katalog nennt A = {area}.",
    inMotion: "Die Grenze für {material} in Bewegung beträgt {limit}.",
    atRest: "Die Grenze für {material} in Ruhe beträgt {limit}.",
    atSpeed: "Die Grenze für {material} bei {speed} beträgt {limit}.",
    beyondTable: "Die Gleitgeschwindigkeit liegt außerhalb der Tabelle.",
    steelSeizes: "Eine Stahlmutter frisst auf der Stahlspindel und eignet sich nicht als Bewegungsmutter.",
    needsLubrication: "Die Grenze gilt nur mit Schmierung. Schmieren Sie die Mutter oder fragen Sie ihren Hersteller.",
    multiStart:
      "Der Leitfaden zu DIN 103 erlaubt einer zweigängigen Mutter etwa {share} der Last, also {most}. Wählen Sie eine größere Mutter oder fragen Sie den Hersteller.",
    name: "Flächenpressung",
    source: "Regel des Herstellers",
  },
  tablePlace: {
    row: "Zeile {row}",
    column: "Spalte {column} ({name})",
    cell: "Zeile {row}, Spalte {column} des Bereichs",
    namedCell: "Zeile {row}, Spalte {column} ({name}) des Bereichs",
  },
  template: {
    spectrumByTime: "Kollektiv nach Zeit",
    spectrumByTimeAbout: "Jede Phase mit ihrer Dauer.",
    spectrum: "Kollektiv nach Anteilen",
    spectrumAbout: "Jede Phase mit ihrem Zeitanteil.",
    spectrumByTravel: "Kollektiv nach Weg",
    spectrumByTravelAbout: "Jede Phase mit ihrem Verfahrweg.",
    spectrumWithRamps: "Kollektiv mit Rampen",
    spectrumWithRampsAbout: "Für Kräfte, die in einer Phase steigen oder fallen.",
    axisFromMoves: "Achse aus ihren Bewegungen",
    axisFromMovesAbout: "Von Masse, Weg, Vorschub und Beschleunigung zum Kugelgewindetrieb.",
    servoAxis: "Servoachse",
    servoAxisAbout: "Von den Bewegungen zu Gewindetrieb und Servomotor, gemeinsam ausgewählt.",
    ballScrewAxis: "Achse mit Kugelgewindetrieb",
    ballScrewAxisAbout: "Von Lastkollektiv und Lebensdauer zu Spindel und Mutter.",
    ballScrewLife: "Beispiel zur Lebensdauer",
    ballScrewLifeAbout: "Die drei Phasen des Beispiels im Katalog von Kammerer.",
    fourPointLift: "Vierpunkt-Hubanlage",
    fourPointLiftAbout: "Vier Getriebe an einem Motor, mit Wellenmomenten und Bremse.",
    lift: "Hub mit Trapezgewinde",
    liftAbout: "Von Masse, Hub und Zeit zu Spindel und Mutter, mit allen Nachweisen.",
    jack: "Kugelgewinde-Hubgetriebe",
    jackAbout: "Von Last und Hub zum Servomech-Getriebe, mit Nachweisen und Bestellcode.",
    spectrumFromMoves: "Kollektiv aus Bewegungen",
    spectrumFromMovesAbout: "Berechnet die Phasen aus Masse, Weg und Beschleunigung.",
    leadInspection: "Steigungsprotokoll",
    leadInspectionAbout: "Abnahme einer gelieferten Spindel nach ISO 3408-3, aus dem gemessenen Weg.",
    enquiryKammerer: "Anfrage an Kammerer",
    enquiryKammererAbout: "Ausgefüllt aus dem Kugelgewindetrieb auf dem aktiven Blatt.",
    iso3408: "Kugelgewindetrieb nach ISO 3408",
    iso3408About: "Tragzahlen, Lebensdauer, Drehzahlgrenzen und Steifigkeit aus der Geometrie.",
    enquiryServomech: "Anfrage an Servomech, Mod.{model}",
    enquiryServomechAboutA: "Hebende Spindel. Ausgefüllt aus dem Hubgetriebe auf dem aktiven Blatt.",
    enquiryServomechAboutB: "Laufmutter. Ausgefüllt aus dem Hubgetriebe auf dem aktiven Blatt.",
    stepperAxis: "Schrittmotorachse",
    stepperAxisAbout: "Von den Bewegungen und der Kennlinie Ihres Schrittmotors zum passenden Gewindetrieb.",
  },
  term: {
    "fixed-free": "fest-frei",
    "pinned-pinned": "los-los",
    "fixed-pinned": "fest-los",
    "fixed-fixed": "fest-fest",
    compression: "Druck",
    tension: "Zug",
    grease: "Fett",
    oil: "Öl",
    dry: "trocken",
    "the list of tables": "Tabellenverzeichnis",
    "ball nut": "Kugelgewindemutter",
    "ball screw": "Kugelgewindespindel",
    "trapezoidal nut": "Trapezgewindemutter",
    "trapezoidal screw": "Trapezgewindespindel",
    bearing: "Lager",
    "lock nut": "Nutmutter",
    cover: "Abdeckung",
    flange: "Flansch",
    motor: "Motor",
    jack: "Hubgetriebe",
    Part: "Teil",
    Maker: "Hersteller",
    Family: "Baureihe",
    Type: "Typ",
    Size: "Größe",
    "Order code": "Bestellnummer",
    Hand: "Gewinderichtung",
    "Nominal diameter": "Nenndurchmesser",
    Lead: "Steigung",
    "Outer diameter": "Außendurchmesser",
    "Root diameter": "Kerndurchmesser",
    "Ball diameter": "Kugeldurchmesser",
    Turns: "Umläufe",
    "Nut type": "Mutterart",
    "Max speed": "Grenzdrehzahl",
    Stiffness: "Steifigkeit",
    Class: "Toleranzklasse",
    "Nut length": "Mutterlänge",
    "Nut diameter": "Mutterdurchmesser",
    "Nut material": "Mutterwerkstoff",
    "Bearing area": "Flächentraganteil",
    Material: "Werkstoff",
    Length: "Länge",
    Mass: "Masse",
    "Yield strength": "Streckgrenze",
    "Rated torque": "Nennmoment",
    "Peak torque": "Spitzenmoment",
    "Rated speed": "Nenndrehzahl",
    "Rotor inertia": "Rotorträgheit",
    "Inertia with brake": "Trägheit mit Bremse",
    "Brake torque": "Bremsmoment",
    lead: "Steigung",
    efficiency: "Wirkungsgrad",
    "torque constant": "Drehmomentkonstante",
    "rated torque": "Nennmoment",
    "sample time": "Abtastzeit",
    "Single ball nuts with wipers: round (form A) and flanged (form B)":
      "Einzel-Kugelgewindemuttern mit Abstreifern: rund (Form A) und mit Flansch (Form B)",
    "Rolled right-hand ball screws in hardened Cf 53 steel; lead accuracy 0.05 mm in 300 mm":
      "Gerollte Kugelgewindespindeln, rechts, aus gehärtetem Cf 53; Steigungsgenauigkeit 0,05 mm auf 300 mm",
    "Flanges with a sealed ball bearing that guide the end of a screw; they take no axial load":
      "Lagerflansche mit abgedichtetem Kugellager für das Spindelende; ohne Axiallast",
    "Flanges that fix the end of a screw": "Befestigungsflansche für das Spindelende",
    "Bronze flange nuts for single-start trapezoidal screws":
      "Bronze-Flanschmuttern für eingängige Trapezgewindespindeln",
    "Right-hand bronze nuts with a grease reservoir, for single-start trapezoidal screws":
      "Bronzemuttern mit Fettkammer, rechts, für eingängige Trapezgewindespindeln",
    "Hexagon trapezoidal nuts in 9 SMnPb28 steel, tolerance 7H":
      "Sechskant-Trapezgewindemuttern aus 9 SMnPb28, Toleranz 7H",
    "Round trapezoidal nuts in GG 25 grey iron and Rg7 bronze, tolerance 7H":
      "Runde Trapezgewindemuttern aus GG 25 und Rg7, Toleranz 7H",
    "Permissible loads and speeds of trapezoidal screws with 8 bearing threads, up to 20 % duty; efficiency at μ = 0.1":
      "Zulässige Lasten und Drehzahlen von Trapezgewindespindeln mit 8 tragenden Gängen, bis 20 % ED; Wirkungsgrad bei μ = 0,1",
    "Rolled single-start trapezoidal screws in 1.4404 stainless steel, tolerance 7e (Tr 50x8: 8c on the pitch diameter)":
      "Gerollte eingängige Trapezgewindespindeln aus 1.4404, Toleranz 7e (Tr 50x8: 8c am Flankendurchmesser)",
    "Rolled single-start trapezoidal screws in C15 steel, tolerance 7e":
      "Gerollte eingängige Trapezgewindespindeln aus C15, Toleranz 7e",
    "Friction coefficients of screw and nut pairs, dry and oiled":
      "Reibwerte von Spindel und Mutter, trocken und geölt",
    "Static loads of single-start C35 steel nuts, 1.5 and 2 diameters long, at 25 N/mm² and with no safety margin":
      "Statische Lasten eingängiger Muttern aus C35, 1,5 und 2 Durchmesser lang, bei 25 N/mm² und ohne Sicherheit",
    "Flange nuts in Rg7 bronze, ready to fit": "Einbaufertige Flanschmuttern aus Rg7",
    "Approximate friction coefficients of trapezoidal nuts": "Ungefähre Reibwerte von Trapezgewindemuttern",
    "Long round nut blanks in plastic": "Lange runde Mutterrohlinge aus Kunststoff",
    "Long round nuts in Rg7 bronze": "Lange Rundmuttern aus Rg7",
    "Limits of pressure times sliding speed by nut material": "Zulässige pv-Werte nach Mutterwerkstoff",
    "Rolled trapezoidal screws, sold by length; efficiency at μ = 0.1":
      "Gerollte Trapezgewindespindeln, Meterware; Wirkungsgrad bei μ = 0,1",
    "Which series of spiral covers suits which ball screw":
      "Zuordnung der Spiralfederabdeckungen zu den Kugelgewindespindeln",
    "Spiral spring covers; mounted horizontally, Da is 3 to 5 mm larger":
      "Spiralfederabdeckungen; bei waagerechtem Einbau ist Da 3 bis 5 mm größer",
    "Screw ends for deep-groove ball bearings with a spacer and a circlip":
      "Spindelenden für Rillenkugellager mit Distanzring und Sicherungsring",
    "Fixed screw ends with a drive journal, for ZARF bearings": "Festlagerenden mit Antriebszapfen, für ZARF-Lager",
    "Fixed screw ends with a drive journal, for ZARN bearings": "Festlagerenden mit Antriebszapfen, für ZARN-Lager",
    "Fixed screw ends with a drive journal, for ZKLF bearings (ZKLN up to 12 mm screws)":
      "Festlagerenden mit Antriebszapfen, für ZKLF-Lager (ZKLN bis 12 mm Spindel)",
    "Fixed screw ends without a drive journal, for ZKLN bearings": "Festlagerenden ohne Antriebszapfen, für ZKLN-Lager",
    "Axial loads and torques of KMT lock nuts; the breakaway torque needs fully tightened set screws":
      "Axiallasten und Momente der KMT-Nutmuttern; das Losbrechmoment setzt fest angezogene Gewindestifte voraus",
    "Lock nuts with three locking pins": "Nutmuttern mit drei Sicherungsstiften",
    "Needle and axial cylindrical roller bearings with a flange, heavy series; Max speed is with grease":
      "Nadel-Axial-Zylinderrollenlager mit Flansch, schwere Reihe; Grenzdrehzahl bei Fettschmierung",
    "Needle and axial cylindrical roller bearings with a flange, light series; Max speed is with grease":
      "Nadel-Axial-Zylinderrollenlager mit Flansch, leichte Reihe; Grenzdrehzahl bei Fettschmierung",
    "Needle and axial cylindrical roller bearings, heavy series; Max speed is with grease":
      "Nadel-Axial-Zylinderrollenlager, schwere Reihe; Grenzdrehzahl bei Fettschmierung",
    "Needle and axial cylindrical roller bearings, light series; Max speed is with grease":
      "Nadel-Axial-Zylinderrollenlager, leichte Reihe; Grenzdrehzahl bei Fettschmierung",
    "Double-direction axial angular contact ball bearings with a flange; Max speed is with grease":
      "Zweiseitig wirkende Axial-Schrägkugellager mit Flansch; Grenzdrehzahl bei Fettschmierung",
    "Double-direction axial angular contact ball bearings; Max speed is with grease":
      "Zweiseitig wirkende Axial-Schrägkugellager; Grenzdrehzahl bei Fettschmierung",
    "Slotted lock nuts for small screws": "Nutmuttern für kleine Spindeln",
    "Flanged preloaded double ball nuts": "Vorgespannte Flansch-Doppelmuttern",
    "Cylindrical preloaded double ball nuts": "Vorgespannte zylindrische Doppelmuttern",
    "Driven ball nuts": "Angetriebene Kugelgewindemuttern",
    "Flanged single ball nuts": "Flansch-Einzelmuttern",
    "Cylindrical single ball nuts": "Zylindrische Einzelmuttern",
    "Screw-in single ball nuts": "Einschraub-Einzelmuttern",
    "Heavy-duty ball nuts": "Schwerlast-Kugelgewindemuttern",
    "Mean thread diameter and weight of ball screws": "Mittlerer Durchmesser und Gewicht der Kugelgewindespindeln",
    "Centre-flange ball nuts": "Mittelflanschmuttern",
    "Miniature flanged ball nuts": "Miniatur-Flanschmuttern",
    "Miniature cylindrical ball nuts": "Zylindrische Miniaturmuttern",
    "Miniature screw-in ball nuts": "Miniatur-Einschraubmuttern",
    "Ground miniature ball screws": "Geschliffene Miniatur-Kugelgewindespindeln",
    "Outer diameter of each ball screw size": "Außendurchmesser je Spindelgröße",
    "Travel tolerances by the standard grades of ISO 286-2, extrapolated beyond 3150 mm and in class 0 beyond 500 mm":
      "Wegtoleranzen nach den Grundtoleranzgraden der ISO 286-2, extrapoliert über 3150 mm und in Klasse 0 über 500 mm",
    "Least number of measurements in 300 mm": "Mindestzahl der Messungen auf 300 mm",
    "Largest excess travel": "Größter Überlauf",
    "Tolerance ep on the mean travel of a positioning screw":
      "Grenzabmaß ep des mittleren Wegs eines Positioniertriebs",
    "Radial run-out of a preloaded, rotating nut's outer diameter":
      "Rundlauf des Außendurchmessers einer vorgespannten, drehenden Mutter",
    "Parallelism of a preloaded rectangular nut, per 100 mm":
      "Parallelität einer vorgespannten rechteckigen Mutter, je 100 mm",
    "Variation of the drag torque under preload, in per cent of its nominal value":
      "Schwankung des Leerlaufdrehmoments unter Vorspannung, in Prozent des Nennwerts",
    "Travel variation vup over the useful travel": "Wegschwankung vup über den Nutzweg",
    "Travel variation v300p within 300 mm": "Wegschwankung v300p auf 300 mm",
    "Travel variation v2πp within one turn": "Wegschwankung v2πp je Umdrehung",
    "Largest radial run-out of a thread longer than four times l5, by l1/d0":
      "Größte Rundlaufabweichung eines Gewindes, das länger als viermal l5 ist, nach l1/d0",
    "Radial run-out of the screw over the length l5": "Rundlauf der Spindel über die Länge l5",
    "Radial run-out of a bearing seat, with the screw on V-blocks": "Rundlauf eines Lagersitzes, Spindel auf Prismen",
    "Radial run-out of a bearing seat against the axis of the thread": "Rundlauf eines Lagersitzes zur Gewindeachse",
    "Radial run-out of an end journal against the bearing seat, by difference":
      "Rundlauf eines Endzapfens zum Lagersitz, als Differenz",
    "Radial run-out of an end journal against the axis of the bearing seat":
      "Rundlauf eines Endzapfens zur Achse des Lagersitzes",
    "Axial run-out of a bearing shoulder, with the screw on V-blocks":
      "Planlauf einer Lagerschulter, Spindel auf Prismen",
    "Axial run-out of a bearing shoulder against the axis of the screw":
      "Planlauf einer Lagerschulter zur Spindelachse",
    "Axial run-out of a preloaded nut's locating face": "Planlauf der Anlagefläche einer vorgespannten Mutter",
    "Trapezoidal flange nuts, 7H, short and long": "Trapezgewinde-Flanschmuttern, 7H, kurz und lang",
    "Friction coefficients of trapezoidal nuts": "Reibwerte von Trapezgewindemuttern",
    "Guide values for surface pressure, each at one sliding speed":
      "Richtwerte der Flächenpressung, je bei einer Gleitgeschwindigkeit",
    "Rolled trapezoidal screws, 7e, by the metre; standard lengths 1, 1.5, 2 and 3 m":
      "Gerollte Trapezgewindespindeln, 7e, Meterware; Standardlängen 1; 1,5; 2 und 3 m",
    "Round trapezoidal nuts, 7H, 2 diameters long": "Runde Trapezgewindemuttern, 7H, 2 Durchmesser lang",
    "Round trapezoidal nuts, 7H, 1.5 diameters long": "Runde Trapezgewindemuttern, 7H, 1,5 Durchmesser lang",
    "Permissible surface pressure against sliding speed at the pitch diameter; bronze is CuSn or CuAl, and cast steel includes malleable iron":
      "Zulässige Flächenpressung über der Gleitgeschwindigkeit am Flankendurchmesser; Bronze ist CuSn oder CuAl, Stahlguss schließt Temperguss ein",
    "Whirled trapezoidal screws, 7e, by the metre; standard lengths 1, 1.5, 2, 3 and 6 m":
      "Gewirbelte Trapezgewindespindeln, 7e, Meterware; Standardlängen 1; 1,5; 2; 3 und 6 m",
    "Theoretical efficiency of ball screws, before the advised factor of 0.92":
      "Theoretischer Wirkungsgrad der Kugelgewindetriebe, ohne den empfohlenen Faktor 0,92",
    "Grease quantities of ball nuts": "Fettmengen der Kugelgewindemuttern",
    "Speed that the ball return permits, by screw diameter":
      "Zulässige Drehzahl der Kugelrückführung, nach Spindeldurchmesser",
    "Dimensions of ball nuts with a DIN 69051 flange": "Maße der Kugelgewindemuttern mit Flansch nach DIN 69051",
    "Dimensions of ball nuts with Servomech's cylindrical flange":
      "Maße der Kugelgewindemuttern mit Servomech-Rundflansch",
    "Rolled ball screws of class IT7, with their nuts": "Gerollte Kugelgewindespindeln der Klasse IT7, mit Muttern",
    "Whirled ball screws of class IT5, with their nuts": "Gewirbelte Kugelgewindespindeln der Klasse IT5, mit Muttern",
    "Main dimensions of HS jacks": "Hauptmaße der Hubgetriebe HS",
    "Main dimensions of SJ jacks": "Hauptmaße der Hubgetriebe SJ",
    "Main dimensions of MA jacks with a travelling screw": "Hauptmaße der Hubgetriebe MA mit hebender Spindel",
    "Main dimensions of MA jacks with a turning screw": "Hauptmaße der Hubgetriebe MA mit drehender Spindel",
    "IEC motors on HS jacks: F on a flange with a hollow shaft, B on a bell housing with a coupling":
      "IEC-Motoren an HS: F am Flansch mit Hohlwelle, B an der Laterne mit Kupplung",
    "IEC motors on SJ jacks: F on a flange with a hollow shaft, B on a bell housing with a coupling":
      "IEC-Motoren an SJ: F am Flansch mit Hohlwelle, B an der Laterne mit Kupplung",
    "IEC motors on MA Mod.A jacks: F on a flange with a hollow shaft, B on a bell housing with a coupling":
      "IEC-Motoren an MA Mod.A: F am Flansch mit Hohlwelle, B an der Laterne mit Kupplung",
    "IEC motors on MA Mod.B jacks: F on a flange with a hollow shaft, B on a bell housing with a coupling":
      "IEC-Motoren an MA Mod.B: F am Flansch mit Hohlwelle, B an der Laterne mit Kupplung",
    "Lubricants of jacks with a travelling screw": "Schmierstoffe der Hubgetriebe mit hebender Spindel",
    "Lubricants of jacks with a turning screw": "Schmierstoffe der Hubgetriebe mit drehender Spindel",
    "The jacks that take each BM servomotor": "Passende Hubgetriebe je BM-Servomotor",
    "Efficiency of HS gears of every size and ratio": "Wirkungsgrad der HS-Getriebe aller Größen und Übersetzungen",
    "HS jacks: capacity, ratios, and mass without the screw":
      "Hubgetriebe HS: Nennlast, Übersetzungen und Masse ohne Spindel",
    "Input power of HS gears for a life of 10 000 hours, by input speed":
      "Antriebsleistung der HS-Getriebe für 10 000 Stunden, nach Antriebsdrehzahl",
    "Screws that the overview and the matrix list for each gear with a turning screw":
      "Spindeln, die Übersicht und Matrix je Getriebe mit drehender Spindel nennen",
    "Static brake torque at the input, with the full capacity as load":
      "Statisches Bremsmoment am Antrieb bei voller Nennlast",
    "Total efficiency by input speed, before the advised factor of 0.92":
      "Gesamtwirkungsgrad nach Antriebsdrehzahl, ohne den empfohlenen Faktor 0,92",
    "Jacks with a travelling screw: capacity, ratios with tooth counts, and mass without the screw":
      "Hubgetriebe mit hebender Spindel: Nennlast, Übersetzungen mit Zähnezahlen und Masse ohne Spindel",
    "Screws and built-in nuts of the jacks with a travelling screw":
      "Spindeln und eingebaute Muttern der Hubgetriebe mit hebender Spindel",
    "Input power for a gear life of 10 000 hours, by input speed":
      "Antriebsleistung für 10 000 Stunden Getriebelebensdauer, nach Antriebsdrehzahl",
    "Efficiency of ball screws where the load drives": "Wirkungsgrad der Kugelgewindetriebe bei treibender Last",
    "Speed and duty limits of the jack series, at 25 °C":
      "Grenzen für Drehzahl und Einschaltdauer der Baureihen, bei 25 °C",
    "Efficiency of MA and SJ gears by input speed, and in reverse; blank where the gear ideally locks":
      "Wirkungsgrad der MA- und SJ-Getriebe nach Antriebsdrehzahl und rückwärts; leer bei theoretischer Selbsthemmung",
    "MA and SJ jacks with a turning screw: capacity, ratios with tooth counts, and mass without the screw":
      "Hubgetriebe MA und SJ mit drehender Spindel: Nennlast, Übersetzungen mit Zähnezahlen und Masse ohne Spindel",
    "Input power of MA and SJ gears for a life of 10 000 hours, by input speed":
      "Antriebsleistung der MA- und SJ-Getriebe für 10 000 Stunden, nach Antriebsdrehzahl",
    "Flanges and main dimensions of the BM servomotors": "Flansche und Hauptmaße der BM-Servomotoren",
    "Linearmech BM brushless servomotors, a row for each winding":
      "Bürstenlose Servomotoren Linearmech BM, eine Zeile je Wicklung",
    "Ball-screw jacks: every combination of gear, screw and ratio":
      "Kugelgewinde-Hubgetriebe: alle Kombinationen aus Getriebe, Spindel und Übersetzung",
    "Printed figures that are wrong or in doubt": "Falsche oder zweifelhafte Katalogwerte",
    "ball nuts": "Kugelgewindemuttern",
    "Every maker's ball nuts": "Kugelgewindemuttern aller Hersteller",
    "ball screws": "Kugelgewindespindeln",
    "Every maker's ball screws": "Kugelgewindespindeln aller Hersteller",
    "trapezoidal nuts": "Trapezgewindemuttern",
    "Every maker's trapezoidal nuts": "Trapezgewindemuttern aller Hersteller",
    "trapezoidal screws": "Trapezgewindespindeln",
    "Every maker's trapezoidal screws": "Trapezgewindespindeln aller Hersteller",
    bearings: "Lager",
    "Every maker's bearings": "Lager aller Hersteller",
    "lock nuts": "Nutmuttern",
    "Every maker's lock nuts": "Nutmuttern aller Hersteller",
    covers: "Abdeckungen",
    "Every maker's covers": "Abdeckungen aller Hersteller",
    flanges: "Flansche",
    "Every maker's flanges": "Flansche aller Hersteller",
    motors: "Motoren",
    "Every maker's motors": "Motoren aller Hersteller",
    jacks: "Anzahl Getriebe",
    "Every maker's jacks": "Hubgetriebe aller Hersteller",
    misprints: "Druckfehler",
    "Flange diameter": "Flanschdurchmesser",
    "Bolt circle": "Lochkreis",
    "Bolt hole": "Schraubenloch",
    "Lubrication port": "Schmieranschluss",
    "Width across flats": "Schlüsselweite",
    "Lead angle": "Steigungswinkel",
    Efficiency: "Wirkungsgrad",
    "Static load": "Statische Last",
    "Lead accuracy": "Steigungsgenauigkeit",
    "Mass per metre": "Masse je Meter",
    "Weight per metre": "Gewicht je Meter",
    Screw: "Spindel",
    "Inside diameter": "Innendurchmesser",
    "Outside diameter": "Außendurchmesser",
    "Max length": "Größte Länge",
    "Min length": "Kleinste Länge",
    Journal: "Zapfen",
    Thread: "Gewinde",
    Width: "Breite",
    Bore: "Bohrung",
    Hole: "Bohrung",
    Diameter: "Durchmesser",
    "Shaft diameter": "Wellendurchmesser",
    "Permissible axial load": "Zulässige Axiallast",
    "Hole pattern": "Bohrbild",
    "Hole diameter": "Bohrungsdurchmesser",
    "Flange width": "Flanschbreite",
    "Spigot length": "Zentrierlänge",
    "Keyway width": "Nutbreite",
    "Keyway length": "Nutlänge",
    "Keyway depth": "Nuttiefe",
    "Stiffness preload": "Vorspannung zur Steifigkeit",
    Starts: "Gangzahl",
    Gear: "Getriebe",
    Capacity: "Nennlast",
    Ratio: "Übersetzung",
    "Ratio code": "Übersetzungscode",
    Model: "Bauart",
    "Travel per turn": "Hub je Umdrehung",
    "Max input speed": "Max. Antriebsdrehzahl",
    "Max duty cycle": "Max. Einschaltdauer",
    "Least brake torque": "Mindestbremsmoment",
    "Mass without screw": "Masse ohne Spindel",
    "Strongest nut": "Stärkste Mutter",
    "Centre distance": "Achsabstand",
    "Stall torque": "Stillstandsmoment",
    "Stall current": "Stillstandsstrom",
    "Peak current": "Spitzenstrom",
    "Torque constant": "Momentkonstante",
    "Voltage constant": "Spannungskonstante",
    Winding: "Wicklung",
    "Radial load": "Radiallast",
    "Axial load": "Axiallast",
    "Mass with brake": "Masse mit Bremse",
    force: "Kraft",
    mass: "Masse",
    orientation: "Einbaulage",
    "guide friction": "Führungsreibung",
    feed: "Vorschub",
    stroke: "Hub",
    "stroke time": "Hubzeit",
    length: "Länge",
    mounting: "Lagerung",
    "buckling length": "Knicklänge",
    "buckling mounting": "Knicklagerung",
    "load type": "Lastart",
    "buckling safety": "Knicksicherheit",
    lubrication: "Schmierung",
    "self-locking": "Selbsthemmung",
    "duty cycle": "Einschaltdauer",
    hand: "Drehsinn",
    maker: "Hersteller",
    family: "Baureihe",
    language: "Sprache",
    units: "Einheiten",
    speed: "Drehzahl",
    "bearing efficiency": "Lagerwirkungsgrad",
    "static safety": "statische Sicherheit",
    "life hours": "Lebensdauer Stunden",
    "life km": "Lebensdauer km",
    utilisation: "Nutzungsgrad",
    reliability: "Zuverlässigkeit",
    shock: "Stoßfaktor",
    preload: "Vorspannung",
    "nut material": "Mutterwerkstoff",
    "nut length": "Mutterlänge",
    "screw material": "Spindelwerkstoff",
    friction: "Reibwert",
    rules: "Regeln",
    stiffness: "Steifigkeit",
    "bearing stiffness": "Lagersteifigkeit",
    "end bearing": "Festlager",
    "input speed": "Antriebsdrehzahl",
    model: "Bauart",
    ratio: "Untersetzung",
    nut: "Mutter",
    "brake torque": "Bremsmoment",
    "load share": "Lastanteil",
    layout: "Anordnung",
    "shaft efficiency": "Wellenwirkungsgrad",
    "bevel efficiency": "Kegelradwirkungsgrad",
    "bevel ratio": "Kegelradübersetzung",
    "shaft torque": "Wellenmoment",
    "motor reserve": "Motorreserve",
    screw: "Spindel",
    "moved mass": "bewegte Masse",
    acceleration: "Beschleunigung",
    "gear ratio": "Übersetzung",
    "gear efficiency": "Getriebewirkungsgrad",
    "gear inertia": "Getriebeträgheit",
    "extra inertia": "Zusatzträgheit",
    "inertia ratio": "Trägheitsverhältnis",
    brake: "Bremse",
    "brake safety": "Bremssicherheit",
    inertia: "Trägheitsmoment",
    "friction torque": "Reibmoment",
    "grey iron": "Grauguss",
    "cast steel": "Stahlguss",
    steel: "Stahl",
    "stainless steel": "Edelstahl",
    plastic: "Kunststoff",
    brass: "Messing",
    "bearing bronze": "Lagerbronze",
    static: "statisch",
    dynamic: "dynamisch",
    moving: "Bewegung",
    lubricated: "geschmiert",
    magnitude: "Betrag",
    pitch: "Teilung",
    starts: "Gangzahl",
    right: "rechts",
    left: "links",
    both: "beide",
    single: "Einzelmutter",
    double: "Doppelmutter",
    driven: "angetrieben",
    horizontal: "waagerecht",
    vertical: "senkrecht",
    metric: "metrisch",
    inch: "Zoll",
    yes: "ja",
    no: "nein",
    holds: "hält",
    strict: "streng",
    own: "eigenes",
    line: "Reihe",
    centre: "Mitte",
    "carbon steel": "Kohlenstoffstahl",
    "another steel": "anderer Stahl",
    "bearing polymer": "Gleitlagerkunststoff",
    ground: "geschliffen",
    rolled: "gerollt",
    whirled: "gewirbelt",
    "zinc alloy": "Zinklegierung",
    preloaded: "vorgespannt",
    microsteps: "Mikroschritte",
    counterweight: "Gegengewicht",
    frequency: "Eigenfrequenz",
    accuracy: "Genauigkeit",
    "temperature rise": "Erwärmung",
    "tolerance class": "Toleranzklasse",
    voltage: "Spannung",
    "drive current": "Reglerstrom",
    "motor type": "Motorart",
    "torque reserve": "Momentreserve",
    servo: "Servomotor",
    stepper: "Schrittmotor",
  },
  thkNote: {
    highLoad:
      "Fragen Sie THK nach der zulässigen Last dieser Mutter und ihrer Richtung; beides fehlt in unseren Tabellen.",
    springPreload:
      "Fragen Sie THK nach der Vorspannung dieser Mutter und der zulässigen Last je Richtung; beides fehlt in unseren Tabellen.",
  },
  thread: {
    jams: "Die Spindel klemmt: Steigungswinkel ({lead}) und Reibungswinkel ({friction}) müssen zusammen unter 90° bleiben.",
    beyondDin103: "DIN 103 endet bei einer Teilung von 44 mm, und diese beträgt {pitch} mm.",
    noCore:
      'Eine Teilung von {pitch} mm lässt bei {diameter} mm Durchmesser keinen Kern übrig. Ergänzen Sie bei mehreren Gängen die Teilung, etwa "Tr8x8 P2".',
  },
  threadForm: {
    name: "Gewindeform",
    source: "ISO 68",
    notRated: "Das ist ein Befestigungsgewinde mit 60°-Flanken, für das kein Hersteller Werte in Bewegung nennt.",
    friction: "Antriebsmoment und Selbsthemmung rechnen mit μ / cos 30°.",
  },
  threadTolerance: {
    leastRoot:
      "Der Kerndurchmesser ist {root}, das Kleinstmaß der Toleranzklasse 7e nach DIN 103. Bei einer gerollten Spindel oder einer anderen Klasse kann er kleiner sein.",
  },
  timeConstantColumn: {
    needsUnit:
      "Eine thermische Zeitkonstante von {value} könnte in Sekunden gemeint sein. Schreiben Sie die Einheit, min oder s, in den Spaltenkopf.",
  },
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
  torqueCycle: {
    twoColumns: "Nötig sind zwei Spalten, Drehmoment und Zeit.",
    inPercent: '"{role}" ist in % angegeben. Geben Sie N·m an: den Prozentsatz vom Nennmoment des Motors.',
    current:
      "Der Bereich enthält einen Strom und kein Drehmoment. Geben Sie N·m an: den Strom mal die Drehmomentkonstante des Motors.",
    negativeTime: "Zeile {row} hat eine negative Zeit. Ohne Kopfzeile steht zuerst das Drehmoment, dann die Zeit.",
    noPhases: "Der Bereich enthält keine Phasen. Geben Sie Zeilen mit Drehmoment und Zeit an.",
  },
  torqueDeviation: {
    name: "Abweichung des Leerlaufdrehmoments",
    source: "ISO 3408-3, E12",
    oneReading: "Ein Messwert zeigt keine Schwankung: Messen Sie über den Weg und in beiden Drehrichtungen.",
    farthest: "Messwert mit dem größten Abstand zum Nennwert",
    slenderness: "Schlankheitsgrad für die Tabelle",
    title: "Klasse {toleranceClass}, T_p0 = {nominal}",
  },
  torqueLimit: {
    name: "Momentgrenze",
    source: "Tragkraft des Hubgetriebes",
    overloads:
      "Das Spitzenmoment des Motors von {peak} kann das Hubgetriebe überlasten. Begrenzen Sie das Moment im Regler.",
  },
  torqueVariation: {
    name: "Schwankung des Leerlaufdrehmoments",
    source: "ISO 3408-3, E12",
    eitherWay: "Nach beiden Seiten",
  },
  travelChart: {
    nominal: "Nennweg",
    deviation: "Abweichung",
    measured: "Gemessen",
    mean: "Mittel",
    meanLine: "Die Ausgleichsgerade muss zwischen ±ep enden.",
    band: "Die Messkurve muss ins Band vup passen.",
    part: "Kugelgewindetrieb der Klasse {toleranceClass}",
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
  usualCause: {
    value: "Ein Wert hat den falschen Typ, oder eine Zelle, die diese Formel liest, enthält einen Fehler.",
    notAvailable: "Ein Wert wurde nicht gefunden, oder eine Funktion hat zu wenige oder zu viele Argumente.",
    unknownName:
      "Eine Funktion oder ein Name ist unbekannt. Prüfen Sie die Schreibweise, setzen Sie Text in doppelte Anführungszeichen und Kommas zwischen die Argumente.",
    division: "Die Formel teilt durch null oder durch eine leere Zelle.",
    reference: "Die Formel verweist auf eine Zelle, die es nicht mehr gibt.",
    number: "Das Ergebnis ist keine reelle Zahl oder zu groß.",
    spill: "Das Ergebnis braucht mehrere Zellen. Leeren Sie die Zellen darunter und rechts davon.",
    array: "Das Ergebnis ist eine leere oder verschachtelte Matrix.",
    intersection: "Zwei Bereiche überschneiden sich nicht. Vielleicht fehlt ein Komma zwischen ihnen.",
  },
  wholeAxis: {
    twoKinds:
      "design: Nur ein Kugelgewindetrieb wird auf {ball} geprüft und nur ein Gleitgewindetrieb auf {sliding}. Lassen Sie eine Art weg.",
    motionTwice: 'design: "{label}" passt zu keiner Bewegung. Geben Sie den Wert bei den Bewegungen an.',
    collar: 'design: Ein Motor wird nicht mit Bundreibung geprüft. Geben Sie den Verlust als "Lagerwirkungsgrad" an.',
    fromMoves: "Die Lasten sind die, die SCREW.CYCLE für die Bewegungen liefert.",
    processForce: "Weitere {force} wirken jeder Bewegung entgegen, nicht aber im Stillstand.",
    neverLifts: "eine Achse, die ihre Last nie hebt, da jede Bewegung abwärts führt",
    motorNotes: "Hinweise zum Motor",
    motorMaker: "Motorhersteller",
  },
  workbench: {
    tagline: "Workbench. Ihre Blätter bleiben auf diesem Rechner.",
  },
  xlsxFile: {
    empty: "Die Datei ist leer.",
    otherKind: "Die Datei ist keine xlsx-Arbeitsmappe.",
    reservedName: 'Ein Blatt namens "{name}" kann nicht berechnet werden. Benennen Sie es in Excel um.',
    encoding:
      "Der Bestandteil {part} der Arbeitsmappe ist nicht in UTF-8. Öffnen Sie sie in Excel, und speichern Sie sie erneut.",
  },
};

/** The functions' help by its English, which is their JSDoc. `npm run generate` names what is missing or stale. */
export const help = {
  "Judges a ball screw's measured travel by ISO 3408-3, and names the best class that it meets.":
    "Bewertet den gemessenen Weg eines Kugelgewindetriebs nach ISO 3408-3 und nennt die beste erfüllte Toleranzklasse.",
  "Rows of nominal and actual travel in mm, or of nominal travel and deviation in µm.":
    "Zeilen mit Nennweg und Istweg in mm oder mit Nennweg und Abweichung in µm.",
  "The class ordered: 0, 1, 3, 5, 7 or 10.": "Die bestellte Toleranzklasse: 0, 1, 3, 5, 7 oder 10.",
  "P for positioning or T for transport. Default P; classes 7 and 10 are always T.":
    "P für Positionier-, T für Transportspindeln. Standard P; die Klassen 7 und 10 sind immer T.",
  "Travel compensation over the measured length, µm. Default 0.": "Wegkompensation über die Messlänge, µm. Standard 0.",
  "Lead, mm. It sets how many points are needed. Default: as many as for the finest lead.":
    "Steigung, mm. Sie bestimmt die nötige Zahl der Messpunkte. Standard: so viele wie bei der kleinsten Steigung.",
  "Of the working: en or de. Default en.": "Sprache des Rechenwegs: en oder de. Standard en.",
  "Judges the measured drag torque of a preloaded ball nut by ISO 3408-3, test E12.":
    "Bewertet das gemessene Leerlaufdrehmoment einer vorgespannten Kugelgewindemutter nach ISO 3408-3, Prüfung E12.",
  "Readings along the travel in both directions, N·m, without a header.":
    "Messwerte entlang des Wegs in beiden Richtungen, N·m, ohne Kopfzeile.",
  "Nominal drag torque, N·m.": "Nennwert des Leerlaufdrehmoments, N·m.",
  "Useful travel, mm.": "Nutzweg, mm.",
  "Nominal diameter, mm.": "Nenndurchmesser, mm.",
  "Axial stiffness of a preloaded ball nut from its measured deflections, by ISO 3408-3, test E13.":
    "Axiale Steifigkeit einer vorgespannten Kugelgewindemutter aus der gemessenen Einfederung, nach ISO 3408-3, Prüfung E13.",
  "Preload of the nut, N.": "Vorspannkraft der Mutter, N.",
  "Deflection from push to pull under ±0.5 times the preload, µm.":
    "Einfederung von Druck bis Zug unter der ±0,5-fachen Vorspannkraft, µm.",
  "Deflection from push to pull under ±2 times the preload, µm.":
    "Einfederung von Druck bis Zug unter der ±2-fachen Vorspannkraft, µm.",
  "The least stiffness agreed, N/µm. Without it the verdict is OPEN.":
    "Die vereinbarte Mindeststeifigkeit, N/µm. Ohne sie lautet das Ergebnis OPEN.",
  "Dynamic axial load rating from a nut's geometry, in N. For a catalog part, use its printed rating.":
    "Dynamische axiale Tragzahl aus der Geometrie der Mutter, in N. Für ein Katalogteil gilt die gedruckte Tragzahl.",
  "Diameter of the circle through the balls' centres, mm.": "Kugelmittenkreisdurchmesser, mm.",
  "Lead, mm.": "Steigung, mm.",
  "Ball diameter, mm.": "Kugeldurchmesser, mm.",
  "Loaded turns.": "Anzahl der tragenden Umläufe.",
  "The track's radius over the ball's diameter. Default 0.53.":
    "Schmiegung: Laufbahnradius durch Kugeldurchmesser. Standard 0,53.",
  "1 for air-melted steel (default), 1.25 degassed, 1.44 electroslag, 1.71 vacuum remelted.":
    "1 für lufterschmolzenen Stahl (Standard); 1,25 vakuumentgast; 1,44 elektroschlackeumgeschmolzen; 1,71 vakuumumgeschmolzen.",
  "Of the tracks, HV. Default 654 or more.": "Härte der Laufbahnen, HV. Standard 654 oder mehr.",
  "ISO 3408 class. Default 5 or finer; 7 and 10 lower the rating.":
    "Toleranzklasse nach ISO 3408. Standard 5 oder genauer; 7 und 10 mindern die Tragzahl.",
  "Static axial load rating from a nut's geometry, in N. For a catalog part, use its printed rating.":
    "Statische axiale Tragzahl aus der Geometrie der Mutter, in N. Für ein Katalogteil gilt die gedruckte Tragzahl.",
  "Axial stiffness of a preloaded ball nut from its geometry, in N/µm.":
    "Axiale Steifigkeit einer vorgespannten Kugelgewindemutter aus ihrer Geometrie, in N/µm.",
  "Turns of balls.": "Anzahl der Kugelumläufe.",
  "Outside diameter of the nut, mm.": "Außendurchmesser der Mutter, mm.",
  "Preload, N.": "Vorspannkraft, N.",
  "ISO 3408 class 1, 3 or 5 (default).": "Toleranzklasse 1, 3 oder 5 (Standard) nach ISO 3408.",
  "nut (default), or a step to it: body, contact, two-point, four-point, or deflection in µm.":
    "nut (Mutter, Standard) oder ein Zwischenschritt: body (Mutterkörper), contact (Kugelkontakt), two-point, four-point oder deflection (Einfederung in µm).",
  "The part of a turn whose balls carry nothing; only whole balls then count. Default none; 0.3 gives Kammerer's figures.":
    "Der Teil eines Umlaufs, dessen Kugeln nicht tragen; dann zählen nur ganze Kugeln. Standard: keiner; 0,3 ergibt die Werte von Kammerer.",
  "Kammerer's stiffness c_k of the ball contacts in a preloaded nut, in N/µm.":
    "Steifigkeit c_k der Kugelkontakte einer vorgespannten Mutter nach Kammerer, in N/µm.",
  "Operating load, N, taken as 2.83 times the preload.":
    "Betriebslast, N, angesetzt als das 2,83-Fache der Vorspannkraft.",
  "The maker's stiffness factor, N/µm^1.5.": "Steifigkeitsfaktor des Herstellers, N/µm^1,5.",
  "Grease to add after each 150 km of travel, by Kammerer's rule, in cm³.":
    "Fettmenge zum Nachschmieren nach je 150 km Laufweg, nach der Regel von Kammerer, in cm³.",
  "Nominal diameter in mm, or a part.": "Nenndurchmesser in mm oder ein Katalogteil.",
  "Length of the nut, mm.": "Länge der Mutter, mm.",
  "Acceptance limit of ISO 3408-3, in µm; for the drag torque (E12) in per cent.":
    "Abnahmegrenzwert nach ISO 3408-3, in µm; für das Leerlaufdrehmoment (E12) in Prozent.",
  "ep, vup, v300, v2pi, or a test from E1.1 to E12.": "ep, vup, v300, v2pi oder eine Prüfung von E1.1 bis E12.",
  '0, 1, 3, 5, 7 or 10. "T5" is a transport screw of class 5.':
    '0, 1, 3, 5, 7 oder 10. "T5" ist eine Transportspindel der Klasse 5.',
  "In mm: useful travel (ep, vup), nominal diameter (E5 to E8), flange (E9), nut diameter (E10), length (E11). E12: drag torque, N·m.":
    "In mm: Nutzweg (ep, vup), Nenndurchmesser (E5 bis E8), Flansch (E9), Mutterdurchmesser (E10), Länge (E11). E12: Leerlaufdrehmoment, N·m.",
  "In mm: thread length (E5), distance of the gauge (E6.1, E7.1), useful travel (E12).":
    "In mm: Gewindelänge (E5), Abstand der Messuhr (E6.1, E7.1), Nutzweg (E12).",
  "Nominal diameter in mm, for E12.": "Nenndurchmesser in mm, für E12.",
  "Equivalent dynamic load of a spectrum, in N.": "Dynamisch äquivalente Belastung eines Lastkollektivs, in N.",
  "Rows of force, speed and time; or any columns under a header.":
    "Zeilen mit Kraft, Drehzahl und Zeit; oder beliebige Spalten unter einer Kopfzeile.",
  "Preload of the nut, N. Default none.": "Vorspannkraft der Mutter, N. Standard: keine.",
  "For reversing loads and preload: magnitude (default), iso, worse or servomech.":
    "Bei wechselnder Lastrichtung und Vorspannung: magnitude (Betrag, Standard), iso, worse oder servomech.",
  "Mean speed of a spectrum, pauses included, in min⁻¹.":
    "Mittlere Drehzahl eines Lastkollektivs einschließlich der Pausen, in min⁻¹.",
  "Lead in mm. Needed where the spectrum gives feeds.": "Steigung in mm. Nötig, wenn das Kollektiv Vorschübe angibt.",
  "Nominal fatigue life of a ball screw, in revolutions.":
    "Nominelle Lebensdauer eines Kugelgewindetriebs, in Umdrehungen.",
  'Dynamic load rating Ca in N, a ball nut such as "ATLANTA 84 32 332", or "1600 lbf per million inches, lead 0.25 in".':
    'Dynamische Tragzahl Ca in N, eine Kugelgewindemutter wie "ATLANTA 84 32 332" oder "1600 lbf per million inches, lead 0.25 in".',
  "Axial force in N, one a row; or a spectrum of two or more columns.":
    "Axialkraft in N, eine je Zeile; oder ein Lastkollektiv aus zwei oder mehr Spalten.",
  "Shock factor: 1 (default) for none, up to 1.3 light, 1.8 medium, 3 heavy.":
    "Stoßfaktor: 1 (Standard) ohne Stöße, bis 1,3 bei leichten, bis 1,8 bei mittleren, bis 3 bei schweren.",
  "From 90 % (default) to 99 %.": "Erlebenswahrscheinlichkeit von 90 % (Standard) bis 99 %.",
  "Preload of the nut, N. Default none, or 10 % of Ca for a part that is a double nut.":
    "Vorspannkraft der Mutter, N. Standard: keine, bei einer Doppelmutter aus dem Katalog 10 % von Ca.",
  "Nominal fatigue life of a ball screw, in hours.": "Nominelle Lebensdauer eines Kugelgewindetriebs, in Stunden.",
  "Mean speed, min⁻¹. Leave it out where the spectrum has speeds.":
    "Mittlere Drehzahl, min⁻¹. Weglassen, wenn das Kollektiv Drehzahlen enthält.",
  "Nominal fatigue life of a ball screw, in km of travel.":
    "Nominelle Lebensdauer eines Kugelgewindetriebs, in km Laufweg.",
  "Lead, mm. Leave it out where the rating is a part.":
    "Steigung, mm. Weglassen, wenn statt der Tragzahl ein Katalogteil angegeben ist.",
  "Dynamic load rating that a wanted life needs, in N.":
    "Erforderliche dynamische Tragzahl für eine geforderte Lebensdauer, in N.",
  "Wanted life, revolutions.": "Geforderte Lebensdauer, Umdrehungen.",
  "Mean load at which a ball screw reaches a wanted life, in N.":
    "Mittlere Belastung, bei der ein Kugelgewindetrieb eine geforderte Lebensdauer erreicht, in N.",
  "Efficiency of a ball screw in turning torque into thrust.":
    "Wirkungsgrad eines Kugelgewindetriebs beim Umsetzen von Drehmoment in Axialkraft.",
  "Nominal or ball-circle diameter in mm, or a part.":
    "Nenn- oder Kugelmittenkreisdurchmesser in mm oder ein Katalogteil.",
  "Lead in mm, or a part.": "Steigung in mm oder ein Katalogteil.",
  "Friction angle, degrees. Default 0.35.": "Reibungswinkel, Grad. Standard 0,35.",
  "Efficiency of a ball screw in turning thrust into torque.":
    "Wirkungsgrad eines Kugelgewindetriebs beim Umsetzen von Axialkraft in Drehmoment.",
  "Speed limit of the ball return, in min⁻¹. Check whirling separately, with SCREW.MAXSPEED.":
    "Grenzdrehzahl der Kugelrückführung, in min⁻¹. Die biegekritische Drehzahl ist gesondert mit SCREW.MAXSPEED zu prüfen.",
  "Nominal diameter in mm, or a ball nut, whose printed limit then holds.":
    "Nenndurchmesser in mm oder eine Kugelgewindemutter, deren gedruckter Grenzwert dann gilt.",
  "Speed times diameter. Default 60000, for grease; oil allows 90000.":
    "Drehzahlkennwert: Drehzahl mal Durchmesser. Standard 60000, für Fett; Öl erlaubt 90000.",
  "Preload by Kammerer's rule, the dynamic rating over 7.68, in N.":
    "Vorspannkraft nach der Regel von Kammerer, dynamische Tragzahl durch 7,68, in N.",
  "Load at which one flank of a preloaded nut lifts off, in N.":
    "Abhebekraft: die Last, bei der eine Flanke einer vorgespannten Mutter abhebt, in N.",
  "Checks a ball screw, its nut and its end bearing against a design, and shows the working of every check.":
    "Prüft Kugelgewindespindel, Mutter und Festlager gegen eine Auslegung und zeigt den Rechenweg jedes Nachweises.",
  'A ball nut such as "ATLANTA 84 32 332".': 'Eine Kugelgewindemutter wie "ATLANTA 84 32 332".',
  "Rows of label and value, such as force, feed, length and mounting.":
    "Zeilen mit Bezeichnung und Wert, etwa Kraft, Vorschub, Länge und Lagerung.",
  "A load spectrum, in place of the design's force.": "Ein Lastkollektiv anstelle der Kraft der Auslegung.",
  "A range with your own parts, headed as SCREW.CATALOG heads its tables.":
    "Ein Bereich mit eigenen Teilen, mit Spaltenköpfen wie in den Tabellen von SCREW.CATALOG.",
  "The smallest of every maker's ball nuts that pass BALLSCREW.CHECK, or the nearest misses.":
    "Die kleinsten Kugelgewindemuttern aller Hersteller, die BALLSCREW.CHECK bestehen, sonst die am knappsten gescheiterten.",
  "Rows of label and value. The labels maker, family, lead and hand narrow the choice.":
    "Zeilen mit Bezeichnung und Wert. Hersteller, Baureihe, Steigung und Gangrichtung grenzen die Auswahl ein.",
  "The most rows to give. Default 10.": "Höchstzahl der ausgegebenen Zeilen. Standard 10.",
  "Checks a ball-screw jack against a design, and shows the working of every check.":
    "Prüft ein Spindelhubgetriebe mit Kugelgewindetrieb gegen eine Auslegung und zeigt den Rechenweg jedes Nachweises.",
  'A jack such as "MA 50 BS 40x10 Mod.A RV", or its whole order code.':
    'Ein Hubgetriebe wie "MA 50 BS 40x10 Mod.A RV" oder sein vollständiger Bestellcode.',
  "Rows of label and value, such as force, feed, length, mounting and life hours.":
    "Zeilen mit Bezeichnung und Wert, etwa Kraft, Vorschub, Länge, Lagerung und Lebensdauer.",
  "A load spectrum with feeds, in place of the design's force.":
    "Ein Lastkollektiv mit Vorschüben anstelle der Kraft der Auslegung.",
  "A range that lists the jacks allowed, in a column Part.":
    "Ein Bereich, der in einer Spalte Part die zugelassenen Hubgetriebe aufführt.",
  "The smallest of Servomech's jacks that pass JACK.CHECK, or the nearest misses.":
    "Die kleinsten Hubgetriebe von Servomech, die JACK.CHECK bestehen, sonst die am knappsten gescheiterten.",
  "Rows of label and value. The labels family, model, ratio and lead narrow the choice; jacks makes it a lift system.":
    "Zeilen mit Bezeichnung und Wert. Baureihe, Bauart, Untersetzung und Steigung grenzen die Auswahl ein; mit Anzahl Getriebe wird daraus eine Hubanlage.",
  "Checks a lift of 2 to 8 jacks on one motor: the most loaded jack, the torque in each shaft, and the motor's power, starting torque and brake.":
    "Prüft eine Hubanlage aus 2 bis 8 Hubgetrieben an einem Motor: das höchstbelastete Getriebe, das Drehmoment jeder Welle sowie Leistung, Anlaufmoment und Bremse des Motors.",
  "Rows of label and value: the whole lift's force or mass, jacks, feed, and optionally layout and load share.":
    "Zeilen mit Bezeichnung und Wert: Kraft oder Masse der ganzen Anlage, Anzahl Getriebe, Vorschub, wahlweise Anordnung und Lastanteil.",
  "The whole lift's load spectrum with feeds, in place of the design's force.":
    "Das Lastkollektiv der ganzen Anlage mit Vorschüben, anstelle der Kraft der Auslegung.",
  "Servomech's order code for a jack. Options that exclude each other are an error.":
    "Bestellcode von Servomech für ein Hubgetriebe. Optionen, die einander ausschließen, ergeben einen Fehler.",
  "A jack, or a whole order code, which keeps its options.":
    "Ein Hubgetriebe oder ein vollständiger Bestellcode, dessen Optionen erhalten bleiben.",
  "Stroke, mm. Blank keeps that of a whole order code.":
    "Hub, mm. Leer übernimmt den Hub eines vollständigen Bestellcodes.",
  'Codes such as "Vers.3 (80 B5) TF B", or a range of codes or of label and value rows.':
    'Kürzel wie "Vers.3 (80 B5) TF B" oder ein Bereich mit Kürzeln oder mit Zeilen aus Bezeichnung und Wert.',
  "Reads a jack's order code back, as a table of field, code and meaning.":
    "Entschlüsselt den Bestellcode eines Hubgetriebes als Tabelle mit Feld, Kürzel und Bedeutung.",
  "An order code.": "Ein Bestellcode.",
  "Linear speed of a jack, in mm/s.": "Hubgeschwindigkeit eines Hubgetriebes, in mm/s.",
  "Speed of the input shaft, min⁻¹.": "Drehzahl der Antriebswelle, min⁻¹.",
  "Efficiency of a jack's gear and screw as Servomech prints it, without the screw factor of 0.92.":
    "Wirkungsgrad von Getriebe und Spindel eines Hubgetriebes, wie Servomech ihn angibt, ohne den Spindelfaktor 0,92.",
  "Speed of the input shaft, min⁻¹; 0 for starting.": "Drehzahl der Antriebswelle, min⁻¹; 0 für den Anlauf.",
  "Input power at which a jack's gear lasts 10 000 hours, in kW.":
    "Antriebsleistung, bei der die Verzahnung eines Hubgetriebes 10 000 Stunden hält, in kW.",
  'A jack such as "HS 50 R2 BS 40x10", or its whole order code.':
    'Ein Hubgetriebe wie "HS 50 R2 BS 40x10" oder sein vollständiger Bestellcode.',
  "Speed of the input shaft, min⁻¹: at least 100, or 250 for HS.":
    "Drehzahl der Antriebswelle, min⁻¹: mindestens 100, bei HS 250.",
  "Torque at a jack's input that lifts a load, in N·m.":
    "Antriebsmoment eines Hubgetriebes zum Heben einer Last, in N·m.",
  "Axial force, N, up to the jack's capacity.": "Axialkraft, N, höchstens die Nennlast des Hubgetriebes.",
  "Speed of the input shaft, min⁻¹; 0 for the starting torque.":
    "Drehzahl der Antriebswelle, min⁻¹; 0 für das Anlaufmoment.",
  "Multiplies the efficiency. Default 0.92, as in Servomech's tables.":
    "Faktor auf den Wirkungsgrad. Standard 0,92, wie in den Tabellen von Servomech.",
  "Power at a jack's input that lifts a load, in kW. Compare it with JACK.MAXPOWER.":
    "Antriebsleistung eines Hubgetriebes zum Heben einer Last, in kW. Mit JACK.MAXPOWER vergleichen.",
  "Torque that a brake at a jack's input must hold at rest, in N·m. No ball-screw jack is self-locking.":
    "Haltemoment, das eine Bremse an der Antriebswelle eines Hubgetriebes im Stillstand aufbringen muss, in N·m. Kein Hubgetriebe mit Kugelgewindetrieb ist selbsthemmend.",
  "Root mean square of a motor's torque over a cycle, in N·m.":
    "Effektivmoment eines Motors über einen Zyklus, in N·m.",
  "Rows of torque in N·m and time in s, pauses included; or a record with timestamps under a header.":
    "Zeilen mit Drehmoment in N·m und Zeit in s, einschließlich der Pausen; oder eine Aufzeichnung mit Zeitstempeln unter einer Kopfzeile.",
  "Checks a servomotor on a jack or a screw against a design, and shows the working of every check.":
    "Prüft einen Servomotor an einem Hubgetriebe oder einer Spindel gegen eine Auslegung und zeigt den Rechenweg jedes Nachweises.",
  'A motor with its winding, such as "BM 82 L 400 V".': 'Ein Motor mit seiner Wicklung, etwa "BM 82 L 400 V".',
  "Rows of label and value, such as jack or screw, mass, feed, acceleration and length.":
    "Zeilen mit Bezeichnung und Wert, etwa Hubgetriebe oder Spindel, Masse, Vorschub, Beschleunigung und Länge.",
  "A load spectrum, in place of the design's force. SCREW.CYCLE makes one from moves.":
    "Ein Lastkollektiv anstelle der Kraft der Auslegung. SCREW.CYCLE erzeugt eines aus Fahrbewegungen.",
  "A range with your own motors or screws, headed as SCREW.CATALOG heads its tables.":
    "Ein Bereich mit eigenen Motoren oder Spindeln, mit Spaltenköpfen wie in den Tabellen von SCREW.CATALOG.",
  "The smallest servomotors that pass MOTOR.CHECK, or the nearest misses.":
    "Die kleinsten Servomotoren, die MOTOR.CHECK bestehen, sonst die am knappsten gescheiterten.",
  "Axial stiffness of a screw with the nut in its worst position, in N/µm.":
    "Axiale Steifigkeit einer Spindel bei ungünstigster Stellung der Mutter, in N/µm.",
  "Diameter of the section that bears, mm; or a thread or part, for its root.":
    "Durchmesser des tragenden Querschnitts, mm; bei einem Gewinde oder Katalogteil gilt der Kerndurchmesser.",
  "Length between the bearings, mm.": "Länge zwischen den Lagern, mm.",
  "With fixed-fixed both ends take the thrust; with any other, one does.":
    "Bei fest-fest nehmen beide Enden die Axialkraft auf, bei jeder anderen Lagerung nur eines.",
  "Stiffness of springs in series, in N/µm.": "Gesamtsteifigkeit in Reihe geschalteter Federn, in N/µm.",
  "A range with one stiffness a cell, N/µm.": "Ein Bereich mit einer Steifigkeit je Zelle, N/µm.",
  "Thermal growth of a steel screw, in mm.": "Wärmedehnung einer Stahlspindel, in mm.",
  "Length, mm.": "Länge, mm.",
  "Temperature rise, K.": "Temperaturerhöhung, K.",
  "Force that stretches a screw between two fixed bearings by its thermal growth, in N. The bearings must take it.":
    "Reckkraft, die eine Spindel zwischen zwei Festlagern um ihre Wärmedehnung streckt, in N. Die Lager müssen sie aufnehmen.",
  "Mean diameter in mm, or a thread or part.": "Mittlerer Durchmesser in mm, ein Gewinde oder ein Katalogteil.",
  "Temperature rise, K. Kammerer asks to be consulted above 5.":
    "Temperaturerhöhung, K. Über 5 K bittet Kammerer um Rücksprache.",
  "Multiplies the force. Default 1.": "Faktor auf die Kraft. Standard 1.",
  "Screw speed for a feed, in min⁻¹.": "Spindeldrehzahl für einen Vorschub, in min⁻¹.",
  "Linear speed, mm/s.": "Vorschubgeschwindigkeit, mm/s.",
  "Lead in mm, a thread or a part.": "Steigung in mm, ein Gewinde oder ein Katalogteil.",
  "Feed at a screw speed, in mm/s.": "Vorschubgeschwindigkeit bei einer Spindeldrehzahl, in mm/s.",
  "Screw speed, min⁻¹.": "Spindeldrehzahl, min⁻¹.",
  "Power of a torque at a speed, in kW.": "Leistung aus Drehmoment und Drehzahl, in kW.",
  "Torque, N·m.": "Drehmoment, N·m.",
  "Speed, min⁻¹.": "Drehzahl, min⁻¹.",
  "Torque that drives any screw against a load, in N·m.":
    "Antriebsmoment einer beliebigen Spindel gegen eine Last, in N·m.",
  "Axial force, N.": "Axialkraft, N.",
  "Efficiency of the screw and its bearings together.": "Gesamtwirkungsgrad der Spindel und ihrer Lager.",
  "Torque with which a load turns any screw, and which a brake must hold, in N·m.":
    "Rücktreibendes Drehmoment, mit dem eine Last eine beliebige Spindel dreht und das eine Bremse halten muss, in N·m.",
  "Efficiency in turning thrust into torque.": "Wirkungsgrad beim Umsetzen von Axialkraft in Drehmoment.",
  "Critical buckling load without a safety factor, in N: Euler, or Johnson for a short screw.":
    "Kritische Knickkraft ohne Sicherheitsfaktor, in N: Knickung nach Euler, bei kurzer Spindel nach Johnson.",
  "A thread, a part, or the root diameter in mm.": "Ein Gewinde, ein Katalogteil oder der Kerndurchmesser in mm.",
  "Unsupported length, mm.": "Ungestützte Länge, mm.",
  "fixed-free, pinned-pinned, fixed-pinned or fixed-fixed, or Euler's case 1 to 4.":
    "fest-frei, los-los, fest-los oder fest-fest, oder der Eulerfall 1 bis 4.",
  "Yield strength, N/mm². Default 235, or 400 for a ball screw from a catalog.":
    "Streckgrenze, N/mm². Standard 235, für eine Kugelgewindespindel aus einem Katalog 400.",
  "Speed of the first bending resonance without a margin, in min⁻¹.":
    "Biegekritische Drehzahl erster Ordnung ohne Sicherheitsabstand, in min⁻¹.",
  "Compressive force as a positive number, N. It lowers the resonance; tension (negative) gets no credit.":
    "Druckkraft als positive Zahl, N. Sie senkt die Eigenfrequenz; Zug (negativ) wird nicht angerechnet.",
  "Permissible speed against whirling, 80 % of the critical speed, in min⁻¹.":
    "Zulässige Drehzahl gegen Biegeschwingung, 80 % der kritischen Drehzahl, in min⁻¹.",
  "A thread, a part, or the root diameter in mm (the mean diameter for method kammerer).":
    "Ein Gewinde, ein Katalogteil oder der Kerndurchmesser in mm (beim Verfahren kammerer der mittlere Durchmesser).",
  "Compressive force as a positive number, N. It lowers the speed; tension (negative) gets no credit.":
    "Druckkraft als positive Zahl, N. Sie senkt die Drehzahl; Zug (negativ) wird nicht angerechnet.",
  "beam (default), kammerer or servomech.": "beam (Biegebalken, Standard), kammerer oder servomech.",
  "Permissible static tensile load on the root section, in N.":
    "Zulässige statische Zugkraft im Kernquerschnitt, in N.",
  "Permissible stress, N/mm². Default 120, as ATLANTA.": "Zulässige Spannung, N/mm². Standard 120, wie bei ATLANTA.",
  "Moment of inertia of a screw as a solid steel cylinder, in kg·m².":
    "Massenträgheitsmoment einer Spindel als Vollzylinder aus Stahl, in kg·m².",
  "Diameter in mm, or a thread or part for its nominal diameter.":
    "Durchmesser in mm; bei einem Gewinde oder Katalogteil gilt der Nenndurchmesser.",
  "Whole length of the screw, mm.": "Gesamtlänge der Spindel, mm.",
  "A catalog table with its misprints noted, or the list of tables.":
    "Eine Katalogtabelle mit Hinweisen auf ihre Druckfehler oder die Liste der Tabellen.",
  'A table such as "Kammerer EFM", or "ball nuts" for all makers. Leave it out for the list.':
    'Eine Tabelle wie "Kammerer EFM" oder "ball nuts" für alle Hersteller. Weglassen für die Liste.',
  'Words that a row must hold, such as "32x5".': 'Wörter, die eine Zeile enthalten muss, etwa "32x5".',
  "A property of a part, or a table of them all with any misprints.":
    "Eine Eigenschaft eines Katalogteils oder eine Tabelle aller Eigenschaften samt etwaigen Druckfehlern.",
  'An id such as "ATLANTA 84 32 332", or any shorter spelling that names one part.':
    'Eine Kennung wie "ATLANTA 84 32 332" oder jede kürzere Schreibweise, die genau ein Teil bezeichnet.',
  'A column of its table, such as "Ca" or "root diameter", or "Notes". Leave it out for all.':
    'Eine Spalte seiner Tabelle, etwa "Ca" oder "root diameter", oder "Notes". Weglassen für alle.',
  "A load spectrum from moves, with their ramps and dwells.":
    "Ein Lastkollektiv aus Fahrbewegungen mit ihren Rampen und Pausen.",
  "Rows of travel (positive is up), feed, acceleration in mm/s², process force and dwell. A header may also name time, acceleration time, deceleration, jerk and mass.":
    "Zeilen mit Weg (positiv ist aufwärts), Vorschub, Beschleunigung in mm/s², Prozesskraft und Pause. Eine Kopfzeile kann auch Zeit, Beschleunigungszeit, Verzögerung, Ruck und Masse nennen.",
  "Rows of label and value: mass, orientation (vertical, horizontal or degrees), guide friction, counterweight.":
    "Zeilen mit Bezeichnung und Wert: Masse, Einbaulage (senkrecht, waagerecht oder Grad), Führungsreibung, Gegengewicht.",
  "A dimension of a sliding thread in mm, or a table of them all.":
    "Ein Maß eines Gleitgewindes in mm oder eine Tabelle aller Maße.",
  'A designation such as "Tr24x5", "Tr 20x8 P4" or "1/2-10 ACME".':
    'Eine Bezeichnung wie "Tr24x5", "Tr 20x8 P4" oder "1/2-10 ACME".',
  "d, pitch, lead, starts, d2, d3, D1, D4 or H1. Leave it out for the table.":
    "d, Teilung, Steigung, Gangzahl, d2, d3, D1, D4 oder H1. Weglassen für die Tabelle.",
  "Lead angle at the pitch diameter, in degrees.": "Steigungswinkel am Flankendurchmesser, in Grad.",
  'A designation such as "Tr24x5", or a part.': 'Eine Bezeichnung wie "Tr24x5" oder ein Katalogteil.',
  "Efficiency of a sliding thread in turning torque into thrust.":
    "Wirkungsgrad eines Gleitgewindes beim Umsetzen von Drehmoment in Axialkraft.",
  "Coefficient of friction. Default 0.1.": "Reibwert. Standard 0,1.",
  "Multiplies the friction. Default 1/cos(half the flank angle); ATLANTA and Kammerer use 1, PTS 1.07.":
    "Faktor auf den Reibwert. Standard 1/cos(halber Flankenwinkel); ATLANTA und Kammerer rechnen mit 1, PTS mit 1,07.",
  "Efficiency of a sliding thread in turning thrust into torque; 0 where it is self-locking at this friction.":
    "Wirkungsgrad eines Gleitgewindes beim Umsetzen von Axialkraft in Drehmoment; 0, wenn es bei diesem Reibwert selbsthemmend ist.",
  "Torque that drives a sliding screw against a load, in N·m.":
    "Antriebsmoment eines Gleitgewindetriebs gegen eine Last, in N·m.",
  "Efficiency of the screw's bearings. Default 1, the thread alone; ATLANTA uses 0.9.":
    "Wirkungsgrad der Spindellager. Standard 1, also das Gewinde allein; ATLANTA rechnet mit 0,9.",
  "Torque from the load, in N·m. Positive: a brake must hold it. Negative: it takes that much to lower the load.":
    "Drehmoment aus der Last, in N·m. Positiv: Eine Bremse muss es halten. Negativ: So viel ist zum Senken der Last nötig.",
  "Coefficient of friction. Default 0.1. Size a brake with the lowest that can occur.":
    "Reibwert. Standard 0,1. Eine Bremse ist mit dem kleinsten möglichen Reibwert auszulegen.",
  "Coefficient of friction of a nut on a steel screw, as the makers give it.":
    "Reibwert einer Mutter auf einer Stahlspindel nach Herstellerangaben.",
  "Nut material: Rg7, CuSn12, grey iron, steel or plastic.":
    "Mutterwerkstoff: Rg7, CuSn12, Grauguss, Stahl oder Kunststoff.",
  "static or moving. Default static, or moving where the source has no other.":
    "Haftreibung oder Gleitreibung. Standard Haftreibung; Gleitreibung, wenn die Quelle nur diese nennt.",
  "TRUE (default), or FALSE for dry.": "WAHR für geschmiert (Standard) oder FALSCH für trocken.",
  "guide (the DIN 103 guide, default), PTS, Kammerer or ATLANTA.":
    "guide (der Leitfaden zu DIN 103, Standard), PTS, Kammerer oder ATLANTA.",
  "Whether friction stops a moving load (dynamic), only holds one at rest (static), or neither (none). It never replaces a brake.":
    "Selbsthemmung: ob die Reibung eine bewegte Last anhält (dynamic), nur eine ruhende hält (static) oder keines von beiden (none). Sie ersetzt nie eine Bremse.",
  "Nut material. Default the part's, else Rg7.": "Mutterwerkstoff. Standard: der des Katalogteils, sonst Rg7.",
  "Surface pressure on the flanks of a trapezoidal nut, in N/mm².":
    "Flächenpressung an den Flanken einer Trapezgewindemutter, in N/mm².",
  "Bearing length of the nut, mm.": "Tragende Länge der Mutter, mm.",
  'A designation such as "Tr24x5", a part, or the pitch diameter in mm.':
    'Eine Bezeichnung wie "Tr24x5", ein Katalogteil oder der Flankendurchmesser in mm.',
  "Share of the flank that bears. Default 1, as ATLANTA and Kammerer; PTS counts 0.7.":
    "Traganteil der Flanke. Standard 1, wie bei ATLANTA und Kammerer; PTS rechnet mit 0,7.",
  "Nut length that keeps to a surface pressure, in mm.":
    "Mutterlänge, mit der eine Flächenpressung eingehalten wird, in mm.",
  "Permissible surface pressure, N/mm².": "Zulässige Flächenpressung, N/mm².",
  "Axial force at which a nut reaches a surface pressure, in N.":
    "Axialkraft, bei der eine Mutter eine Flächenpressung erreicht, in N.",
  "Sliding speed on the flanks, in m/min.": "Gleitgeschwindigkeit an den Flanken, in m/min.",
  "Speed at which a nut reaches the pv limit of its material, in min⁻¹.":
    "Drehzahl, bei der eine Mutter den zulässigen pv-Wert ihres Werkstoffs erreicht, in min⁻¹.",
  "Nut material: Rg7, CuSn12, grey iron or plastic.": "Mutterwerkstoff: Rg7, CuSn12, Grauguss oder Kunststoff.",
  "Surface pressure, N/mm². Default 5.": "Flächenpressung, N/mm². Standard 5.",
  "Permissible surface pressure at a sliding speed, from Kammerer's table, in N/mm².":
    "Zulässige Flächenpressung bei einer Gleitgeschwindigkeit, nach der Tabelle von Kammerer, in N/mm².",
  "Nut material: Rg7, CuSn12, CuAl, steel, grey iron, cast steel or plastic.":
    "Mutterwerkstoff: Rg7, CuSn12, CuAl, Stahl, Grauguss, Stahlguss oder Kunststoff.",
  "Sliding speed, m/min.": "Gleitgeschwindigkeit, m/min.",
  "Checks a trapezoidal screw and nut against a design, and shows the working of every check.":
    "Prüft Trapezgewindespindel und Mutter gegen eine Auslegung und zeigt den Rechenweg jedes Nachweises.",
  'A nut such as "ATLANTA 87 30 005", or a thread with nut length and nut material in the design.':
    'Eine Mutter wie "ATLANTA 87 30 005" oder ein Gewinde, wenn die Auslegung Mutterlänge und Mutterwerkstoff nennt.',
  "The smallest of every maker's trapezoidal nuts that pass TR.CHECK, or the nearest misses.":
    "Die kleinsten Trapezgewindemuttern aller Hersteller, die TR.CHECK bestehen, sonst die am knappsten gescheiterten.",
  "Axial force that a torque gives on any screw, in N.":
    "Axialkraft, die ein Drehmoment an einer beliebigen Spindel erzeugt, in N.",
  "Axial force that a torque gives on a sliding screw, in N.":
    "Axialkraft, die ein Drehmoment an einem Gleitgewindetrieb erzeugt, in N.",
  "Torque at the screw, N·m. A stepper gives less at speed than its holding torque.":
    "Drehmoment an der Spindel, N·m. Ein Schrittmotor gibt im Lauf weniger als sein Haltemoment ab.",
  "A load spectrum from a drive's record of torque or current.":
    "Ein Lastkollektiv aus dem Drehmoment oder Strom, den ein Antrieb aufgezeichnet hat.",
  "Columns under a header: time; torque or current; and speed, feed or position.":
    "Spalten unter einer Kopfzeile: Zeit; Drehmoment oder Strom; und Drehzahl, Vorschub oder Position.",
  "Rows of label and value: lead and efficiency, or screw. Where known: gear ratio, torque constant, inertia, friction torque, sample time.":
    "Zeilen mit Bezeichnung und Wert: Steigung und Wirkungsgrad oder Spindel. Soweit bekannt: Übersetzung, Drehmomentkonstante, Trägheitsmoment, Reibmoment, Abtastzeit.",
  "A value in another unit.": "Ein Wert in einer anderen Einheit.",
  "A number without its unit.": "Eine Zahl ohne ihre Einheit.",
  'Its unit, such as "N·m", "N" or "mm/s".': 'Ihre Einheit, etwa "N·m", "N" oder "mm/s".',
  'The unit wanted, such as "oz-in", "lbf" or "ipm".': 'Die gewünschte Einheit, etwa "oz-in", "lbf" oder "ipm".',
  "Sag of a horizontal screw under its own weight, in mm.":
    "Durchhang einer waagerechten Spindel unter Eigengewicht, in mm.",
  "The peak torque that a motor gives at a speed, in N·m: from your curve, or else from its winding and the supply.":
    "Das Spitzenmoment eines Motors bei einer Drehzahl, in N·m: aus Ihrer Kennlinie, sonst aus Wicklung und Versorgung.",
  "Speed of the motor, min⁻¹.": "Drehzahl des Motors, min⁻¹.",
  "The drive's supply, V. Default: the winding's own.":
    "Versorgungsspannung des Reglers, V. Vorgabe: die der Wicklung.",
  "Axial natural frequency of a mass on its screw, in Hz.":
    "Axiale Eigenfrequenz einer Masse auf ihrer Spindel, in Hz.",
  "Stiffness of screw, nut and bearings in series, N/µm.": "Steifigkeit von Spindel, Mutter und Lagern in Reihe, N/µm.",
  "Moved mass, kg.": "Bewegte Masse, kg.",
  "Time of a move from rest to rest, in s.": "Dauer einer Bewegung von Stillstand zu Stillstand, in s.",
  "Travel, mm.": "Verfahrweg, mm.",
  "Acceleration and deceleration, mm/s².": "Beschleunigung und Verzögerung, mm/s².",
  "Jerk of an S-curve, mm/s³. Leave it out for straight ramps.":
    "Ruck einer S-Kurve, mm/s³. Ohne Angabe sind die Rampen linear.",
  "Checks a screw, its bearings and its motor against a mass and its moves, in one table.":
    "Prüft Spindel, Lager und Motor für eine Masse und ihre Bewegungen in einer Tabelle.",
  'A ball nut or a sliding nut, such as "THK WTF 2040-2".':
    'Eine Kugelgewindemutter oder Gleitmutter, etwa "THK WTF 2040-2".',
  'A motor, such as "SGM7A-30A".': 'Ein Motor, etwa "SGM7A-30A".',
  "Rows of label and value, such as mass, orientation, length, mounting and life hours.":
    "Zeilen aus Bezeichnung und Wert, etwa Masse, Einbaulage, Länge, Lagerung und Lebensdauer.",
  "Rows of travel, feed, acceleration, process force and dwell, as SCREW.CYCLE takes them.":
    "Zeilen aus Weg, Vorschub, Beschleunigung, Prozesskraft und Pause, wie für SCREW.CYCLE.",
  "The best pairs of screw and motor for a mass and its moves, or the nearest misses.":
    "Die besten Paarungen aus Spindel und Motor für eine Masse und ihre Bewegungen, sonst die, die am knappsten scheitern.",
};
