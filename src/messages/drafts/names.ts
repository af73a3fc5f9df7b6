export const en = {
  lookup: {
    motorOptions:
      "The order code names an oil seal or a brake, and these figures are for the plain motor. A seal lowers the rated torque, and a brake adds inertia: confirm both with the maker.",
  },
} as const;

export const de = {
  lookup: {
    motorOptions:
      "Der Bestellcode nennt einen Wellendichtring oder eine Bremse, und diese Werte gelten für den Motor ohne beides. Ein Dichtring senkt das Nenndrehmoment, eine Bremse erhöht die Trägheit: Klären Sie beides mit dem Hersteller.",
  },
};
