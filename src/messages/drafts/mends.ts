export const en = {
  excelResult: { tooLarge: "The result of {size} cells is more than the 5 MB that Excel takes. Use smaller ranges." },
} as const;

export const de = {
  excelResult: {
    tooLarge: "Das Ergebnis mit {size} Zellen übersteigt die 5 MB, die Excel annimmt. Verwenden Sie kleinere Bereiche.",
  },
};
