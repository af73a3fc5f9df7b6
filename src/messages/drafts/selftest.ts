export const en = {} as const;

export const de = {};
