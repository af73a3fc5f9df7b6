export const en = {
  pairs: {
    noParts: "The catalog holds neither a motor nor a nut.",
    relax: "No pair passes. For this one, relax {labels}.",
    otherParts: "No pair passes. This one needs another screw or motor.",
    narrowed: "The choice of parts is narrowed by {labels}.",
    drive: "Motor at {speed}, inertia ratio {ratio}.",
    speed: "Motor at {speed}.",
  },
} as const;

export const de = {
  pairs: {
    noParts: "Der Katalog enthält weder einen Motor noch eine Mutter.",
    relax: "Keine Paarung besteht. Lockern Sie für diese {labels}.",
    otherParts: "Keine Paarung besteht. Diese braucht eine andere Spindel oder einen anderen Motor.",
    narrowed: "Die Auswahl der Teile ist durch {labels} eingeschränkt.",
    drive: "Motor bei {speed}, Trägheitsverhältnis {ratio}.",
    speed: "Motor bei {speed}.",
  },
};
