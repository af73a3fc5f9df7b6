/** A function's help, as `npm run generate` extracts it from the JSDoc into generated/help.json. */
export interface FunctionHelp {
  name: string;
  description: string;
  parameters: { name: string; description: string; optional: boolean }[];
  /** From `@example =FORMULA → result`. A number holds to half a unit of its last digit; text is in double quotes. */
  examples: { formula: string; result: string }[];
}
