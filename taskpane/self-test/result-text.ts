import packageJson from "../../package.json";
import { message, type Text } from "../../src/messages/message";
import type { SelfTestResult } from "../../workbook/self-test";

export function summaryOf({ steps }: SelfTestResult): Text {
  const failed = steps.filter(({ passed }) => !passed).length;
  const total = steps.length;
  return failed === 0 ? message("selfTest.allPassed", { total }) : message("selfTest.someFailed", { failed, total });
}

/** The text for a bug report. */
export function resultText(result: SelfTestResult, write: (text: Text) => string): string {
  const steps = result.steps.map(({ name, passed, detail }) => {
    const line = write(passed ? message("selfTest.passed", { name }) : message("selfTest.failed", { name }));
    return `${line}\n  ${write(detail)}`.trimEnd();
  });
  return [`Spindlesheet ${packageJson.version}`, write(result.host), write(summaryOf(result)), "", ...steps].join("\n");
}
