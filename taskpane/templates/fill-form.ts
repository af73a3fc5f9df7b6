import { InputError } from "../../src/errors";
import { message, type Text } from "../../src/messages/message";
import type { EnquiryForm } from "../../templates/enquiry/form";
import type { Template } from "../../templates/template";
import { PaneError, type Workbook } from "../../workbook/workbook";
import { callAtCursor } from "../design-at-cursor";

/** The form filled from the active sheet, or why it cannot be. */
export async function fillForm(
  form: EnquiryForm,
  workbook: Workbook,
): Promise<{ filled: Template; from: string } | { reason: Text }> {
  try {
    const call = await callAtCursor(workbook, form.calls);
    if (call) return { filled: form.filledFrom(call), from: call.place.sheet };
  } catch (error) {
    if (error instanceof PaneError) return { reason: error.text };
    if (!(error instanceof InputError)) throw error;
    return {
      reason: message("enquiry.cannotFill", { cause: error.text }),
    };
  }
  return { reason: form.calls.test("JACK.CHECK") ? message("enquiry.noJack") : message("enquiry.noBallScrew") };
}
