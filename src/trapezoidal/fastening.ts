import type { Check, Subject } from "../design/check";
import { phrase, type Phrase } from "../design/text";
import { unproven } from "../design/unproven";
import { isFastening, type Thread } from "../thread/thread";

const THREAD_FORM: Subject = { name: ["Thread form", "Gewindeform"], unit: "", source: phrase("ISO 68", "ISO 68") };
const NOT_RATED = phrase(
  "This is a fastening thread with 60° flanks, which no maker rates for motion.",
  "Das ist ein Befestigungsgewinde mit 60°-Flanken, für das kein Hersteller Werte in Bewegung nennt.",
);
const WORKING: Phrase = (text) =>
  `${NOT_RATED(text)} ${text.say("Driving torque and self-locking take", "Antriebsmoment und Selbsthemmung rechnen mit")} μ / cos 30°.`;

/** The makers' limits for a nut are those of a trapezoidal thread. */
export function unratedIfFastening(check: Check, thread: Thread): Check {
  return isFastening(thread) ? unproven(check, NOT_RATED) : check;
}

/** The row that keeps the verdict on a fastening thread from being OK. */
export function fasteningRows(thread: Thread): Check[] {
  return isFastening(thread) ? [{ subject: THREAD_FORM, value: thread.form, verdict: "OPEN", working: WORKING }] : [];
}
