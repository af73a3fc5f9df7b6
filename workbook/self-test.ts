import type { Text } from "../src/messages/message";

export interface SelfTestStep {
  name: Text;
  passed: boolean;
  /** What came, and after a failure what should have */
  detail: Text;
}

/** It goes into bug reports, so it holds nothing of the user's workbook, not even a sheet's name. */
export interface SelfTestResult {
  /** The platform, build and language */
  host: Text;
  steps: SelfTestStep[];
}
