export const en = {
  kindOfQuantity: { voltage: "a voltage", frequency: "a frequency" },
  term: {
    counterweight: "counterweight",
    frequency: "frequency",
    accuracy: "accuracy",
    "temperature rise": "temperature rise",
    "tolerance class": "tolerance class",
    voltage: "voltage",
    "drive current": "drive current",
    "motor type": "motor type",
    "torque reserve": "torque reserve",
    servo: "servo",
    stepper: "stepper",
  },
} as const;

export const de = {
  kindOfQuantity: { voltage: "eine Spannung", frequency: "eine Frequenz" },
  term: {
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
};
