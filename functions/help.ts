/** A function's help, as `npm run generate` extracts it from the JSDoc into generated/help.json. */
export interface FunctionHelp {
  name: string;
  description: string;
  parameters: { name: string; description: string; optional: boolean }[];
  /** From `@example =FORMULA → result`. A number holds to half a unit of its last digit; text is in double quotes,
   * and `"Part" …` is a table that starts with that cell. */
  examples: { formula: string; result: string }[];
}
