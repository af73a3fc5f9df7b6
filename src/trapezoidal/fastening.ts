import { judged, type Check } from "../design/check";
import { rule } from "../design/rule";
import { message, type Text } from "../messages/message";
import { isFastening, type Thread } from "../thread/thread";
import { remark } from "../working/working";

/** The makers' limits for a nut are those of a trapezoidal thread. */
export function unratedForm(thread: Thread): Text | false {
  return isFastening(thread) && message("threadForm.notRated");
}

const THREAD_FORM = rule("threadForm", "", (thread: Thread) => [unratedForm(thread)]);
const WORKING = remark(message("threadForm.friction"));

/** The row that keeps the verdict on a fastening thread from being OK. */
export function fasteningRows(thread: Thread): Check[] {
  if (!isFastening(thread)) return [];
  return [judged(THREAD_FORM.on(thread), { value: thread.form, verdict: "OK", working: WORKING })];
}
