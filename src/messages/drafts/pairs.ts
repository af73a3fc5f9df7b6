export const en = {
  pairs: {
    noParts: "The catalog holds neither a motor nor a nut.",
    narrowed: "There are more parts to choose from without {labels}.",
    speed: "Motor at {speed}.",
  },
  relax: {
    life: 'Relax the required life or "shock".',
    whirling: 'Relax the feed, "length" or "mounting".',
    length: 'Relax "length" or "mounting".',
    feed: "Relax the feed.",
    heat: "Relax the load or the pauses, or add a gear.",
    inertia: 'Relax "inertia ratio", or add a gear.',
    brake: 'Relax "mass" or "brake safety", or add a "counterweight".',
    stiffness: 'Relax "stiffness".',
    frequency: 'Relax "frequency".',
    accuracy: 'Relax "accuracy" or "temperature rise".',
    locking: 'Relax "self-locking".',
    bearing: 'Relax the load, or name another "end bearing".',
    static: 'Relax the load or "static safety".',
    load: 'Relax the acceleration, the force or "mass".',
  },
} as const;

export const de = {
  pairs: {
    noParts: "Der Katalog enthält weder einen Motor noch eine Mutter.",
    narrowed: "Ohne {labels} stehen mehr Teile zur Wahl.",
    speed: "Motor bei {speed}.",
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
};
