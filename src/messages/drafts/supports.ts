export const en = {
  driveJournal: { source: "Torsion of the maker's standard end; the limit is our judgement" },
  endBearing: { noneListed: "No listed end or support fits this screw." },
  support: {
    source: "The maker's table of support units",
    floating: "{typed} is a floating support, which takes no thrust. Name the fixed one: BK, EK or FK.",
    unknown: "{typed} is not one listed support. Take one of {known}, or give end bearing as own.",
    named: "Fixed end: {bearing}, on a journal of {journal}.",
    chosen: "The design names no end bearing, so this support was chosen. Name yours as end bearing.",
    weaker: "{name} has different bearings by maker, and the weaker is checked. Add the maker to choose: {bearings}.",
    oneMaker: "These are {maker}'s figures. Another maker's {name} may be weaker.",
    speed: "The printed limit.",
    noSpeed: "Its catalog prints no speed limit.",
    otherScrew:
      "{name} is listed for screws of {diameters} mm. Have its maker confirm it for this one and give end bearing as own, or take a listed support.",
    inGrooves:
      "The root of {root} leaves no full seat for the bearing. Have the screw's maker confirm the end, and give end bearing as own.",
    tooLarge: "A bore of {journal} needs a thicker root than {root}.",
    notListed: "No support of this family is listed for this screw.",
    fitting: "These supports fit: {bearings}.",
    passing: "These end bearings pass: {bearings}.",
    passingUnits: "These supports pass: {bearings}.",
    nonePasses: "No listed support that fits passes. The nearest is {bearing}, held back by {check}.",
    nameOne:
      "Name a support as end bearing to see its checks, or choose a stronger bearing and give end bearing as own.",
    permissible: "The permissible axial load of {bearing} is {load}.",
    withSafety: "No static rating is printed, so the stated safety is put on the permissible load",
    stiffEnough: "The end bearing limits the axis. These are stiff enough and pass: {bearings}.",
    noneStiffEnough: "The end bearing limits the axis, and no listed one will do. Each fixed end needs {stiffness}.",
  },
} as const;

export const de = {
  driveJournal: { source: "Torsion des Standardendes des Herstellers; die Grenze ist unsere Einschätzung" },
  endBearing: { noneListed: "Zu dieser Spindel passt kein gelistetes Ende und keine Lagereinheit." },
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
};
