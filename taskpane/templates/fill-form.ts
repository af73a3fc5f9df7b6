import type { Bilingual } from "../../src/design/text";
import { InputError } from "../../src/errors";
import type { EnquiryForm } from "../../templates/enquiry/form";
import type { Template } from "../../templates/template";
import { PaneError, type Workbook } from "../../workbook/workbook";
import { callAtCursor } from "../design-at-cursor";

/** The form filled from the active sheet, or why it cannot be. */
export async function fillForm(
  form: EnquiryForm,
  workbook: Workbook,
): Promise<{ filled: Template; from: string } | { reason: Bilingual }> {
  try {
    const call = await callAtCursor(workbook, form.calls);
    if (call) return { filled: form.filledFrom(call), from: call.place.sheet };
  } catch (error) {
    if (error instanceof PaneError) return { reason: error.wording };
    if (!(error instanceof InputError)) throw error;
    return {
      reason: [
        `The design cannot fill this form. ${error.message}`,
        `Aus der Auslegung lässt sich das Formular nicht ausfüllen. ${error.message}`,
      ],
    };
  }
  const [english, german] = form.calls.test("JACK.CHECK")
    ? ["jack", "Hubgetriebes"]
    : ["ball-screw", "Kugelgewindetriebs"];
  return {
    reason: [
      `The active sheet has no ${english} design. Open one to have the form filled.`,
      `Das aktive Blatt enthält keine Auslegung eines ${german}. Öffnen Sie eine, um das Formular ausfüllen zu lassen.`,
    ],
  };
}
