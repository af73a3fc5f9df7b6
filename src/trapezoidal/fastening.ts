import { subject, type Check } from "../design/check";
import { unproven } from "../design/unproven";
import { message } from "../messages/message";
import { isFastening, type Thread } from "../thread/thread";
import { remark } from "../working/working";

const THREAD_FORM = subject("threadForm");
const NOT_RATED = message("threadForm.notRated");
const WORKING = remark(NOT_RATED, message("threadForm.friction"));

/** The makers' limits for a nut are those of a trapezoidal thread. */
export function unratedIfFastening(check: Check, thread: Thread): Check {
  return isFastening(thread) ? unproven(check, NOT_RATED) : check;
}

/** The row that keeps the verdict on a fastening thread from being OK. */
export function fasteningRows(thread: Thread): Check[] {
  return isFastening(thread) ? [{ subject: THREAD_FORM, value: thread.form, verdict: "OPEN", working: WORKING }] : [];
}
