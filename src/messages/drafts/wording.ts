export const en = {
  sheetVariant: {
    unknown: "There is no template {id}.",
    metricOnly: "“{title}” comes in metric units only.",
    englishOnly: "“{title}” comes in English only.",
  },
} as const;

export const de = {
  sheetVariant: {
    unknown: "Es gibt keine Vorlage {id}.",
    metricOnly: "„{title}“ gibt es nur in metrischen Einheiten.",
    englishOnly: "„{title}“ gibt es nur auf Englisch.",
  },
};
