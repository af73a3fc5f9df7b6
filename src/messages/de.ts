/** The German of every entry in en.ts. */
export const de = {
  buckling: {
    name: "Knickung",
    source: "Euler; Johnson für kurze Spindeln",
    tensionOnly: "Die Spindel steht nur unter Zug.",
    euler: "Euler, {mounting}",
    negativeCompresses: "Negative Kräfte drücken.",
    safety: "Knicksicherheit {safety}",
    yieldStrength: "Streckgrenze {strength}",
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
  coreStress: {
    name: "Kernspannung",
    source: "von Mises, im Kernquerschnitt",
  },
  criticalSpeed: {
    name: "Biegekritische Drehzahl",
    source: "Erste Biegeeigenform des Stabs unter Druck",
    standsStill: "Die Spindel dreht sich nicht.",
    worstPhase: "In der ungünstigsten Phase",
    buckles: "Die Spindel knickt unter {force}.",
  },
  drivingTorque: {
    name: "Antriebsmoment",
    source: "ATLANTA; Kammerer",
    without: "Ohne Leerlaufmoment und Trägheit der drehenden Teile.",
  },
  efficiency: {
    name: "Wirkungsgrad",
    source: "ATLANTA; Kammerer",
    withBearings: "Mit Lagern",
    bearings: "Lagerwirkungsgrad {bearingEfficiency}",
  },
  grammar: {
    decimalMark: ",",
    and: "und",
    or: "oder",
  },
  holdingTorque: {
    name: "Haltemoment",
    source: "Kleinste Reibung; ohne Lagerreibung",
  },
  load: {
    kilonewtonsMeant: "Die größte Last beträgt nur {load}. Waren kN gemeint?",
    tonnesMeant: "Die größte Last beträgt nur {load}. Waren Tonnen gemeint?",
    asGiven: "Die Last gilt wie angegeben: Die Einbaulage wirkt nur auf eine Masse.",
    verticalGuide: "Senkrecht trägt die Führung kein Gewicht.",
    vertical: "senkrechte Einbaulage",
    noGuideFriction: "keine Führungsreibung",
    noAcceleration: "keine Beschleunigungskraft",
  },
  notes: {
    name: "Hinweise",
    source: "Katalogprüfung",
  },
  power: {
    name: "Leistung",
    source: "ATLANTA; Kammerer",
    needsFeed: "Dazu fehlt der Vorschub.",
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
  },
  selection: {
    also: "Ebenso: {names}{more}.",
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
  "Rows of travel (positive is up), feed, acceleration in mm/s², process force and dwell. A header may also name time, acceleration time, deceleration and mass.":
    "Zeilen mit Weg (positiv ist aufwärts), Vorschub, Beschleunigung in mm/s², Prozesskraft und Pause. Eine Kopfzeile kann auch Zeit, Beschleunigungszeit, Verzögerung und Masse nennen.",
  "Rows of label and value: mass, orientation (vertical, horizontal or degrees), guide friction.":
    "Zeilen mit Bezeichnung und Wert: Masse, Einbaulage (senkrecht, waagerecht oder Grad), Führungsreibung.",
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
};
