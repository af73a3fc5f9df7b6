export const en = {
  helpTab: { wholeAxis: "Screw and motor together" },
  template: {
    servoAxisAbout: "From the moves to a screw and its servomotor, selected together.",
    stepperAxis: "Stepper axis",
    stepperAxisAbout: "From the moves and your stepper's torque curve to a screw that suits it.",
  },
} as const;

export const de = {
  helpTab: { wholeAxis: "Gewindetrieb und Motor gemeinsam" },
  template: {
    servoAxisAbout: "Von den Bewegungen zu Gewindetrieb und Servomotor, gemeinsam ausgewählt.",
    stepperAxis: "Schrittmotorachse",
    stepperAxisAbout: "Von den Bewegungen und der Kennlinie Ihres Schrittmotors zum passenden Gewindetrieb.",
  },
};
