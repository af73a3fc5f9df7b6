export const en = {
  partNote: { edition: "The figures are from {maker}: {edition}. Confirm the rating before you order." },
} as const;

export const de = {
  partNote: {
    edition:
      "Die Werte stammen von {maker}: {edition}. Lassen Sie sich die Belastbarkeit vor der Bestellung bestätigen.",
  },
};
