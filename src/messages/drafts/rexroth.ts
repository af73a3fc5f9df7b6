export const en = {
  motorData: {
    unread:
      "The torque curve, the brake torque and the permissible load inertia are not listed here. Confirm them with the maker for your supply voltage.",
  },
  threadTolerance: {
    leastRoot:
      "The root diameter is {root}, the least in tolerance class 7e of DIN 103. A rolled screw's, or one of another class, may be smaller.",
  },
} as const;

export const de = {
  motorData: {
    unread:
      "Kennlinie, Bremsmoment und zulässige Lastträgheit sind hier nicht erfasst. Klären Sie diese für Ihre Netzspannung mit dem Hersteller.",
  },
  threadTolerance: {
    leastRoot:
      "Der Kerndurchmesser ist {root}, das Kleinstmaß der Toleranzklasse 7e nach DIN 103. Bei einer gerollten Spindel oder einer anderen Klasse kann er kleiner sein.",
  },
};
