/** Stands in for the language detector that Univer loads and no test needs. */
export const franc = () => "und";
