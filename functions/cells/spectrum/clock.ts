import type { Seconds } from "../../../src/units";

const TIME = /^(?:(\S+?)[T ])?(\d{1,3}):([0-5]\d):([0-5]\d(?:[.,]\d+)?) ?(Z|[+-]\d\d(?::?\d\d)?)?$/;
const DATE = /^\d+[-./]\d+[-./]\d+$/;
const [HOUR, DAY] = [3600, 86_400];

/** The start of a day written as 2026-03-31, 2026/03/31 or 31.3.2026, or NaN. */
function startOf(date: string, zone = "Z"): Seconds {
  const iso = date
    .replace(/^(\d\d?)\.(\d\d?)\.(\d{4})$/, "$3-$2-$1")
    .replace(/^(\d{4})\/(\d\d?)\/(\d\d?)$/, "$1-$2-$3")
    .replace(/\b\d\b/g, "0$&");
  const offset = zone.replace(/^(.\d\d):?(\d\d)?$/, (_, hours, minutes = "00") => `${hours}:${minutes}`);
  return /^\d{4}-\d\d-\d\d$/.test(iso) ? Date.parse(`${iso}T00:00:00${offset}`) / 1000 : NaN;
}

/** What a text such as 08:15:00.250 or 2026-03-31T08:15:00Z is, if it is either. */
export function clockKind(text: string): "time" | "date and time" | undefined {
  const parts = TIME.exec(text.trim());
  return parts ? (parts[1] ? "date and time" : "time") : undefined;
}

/** Reads one column of hh:mm:ss.fff, with or without dates. */
export class Clock {
  private day?: { date: string; zone?: string; start: Seconds };
  private origin?: { start: Seconds; time: Seconds; dated: boolean };
  private midnights = 0;
  private last = 0;

  /** NaN for any other text. */
  duration(text: string): Seconds {
    const parts = TIME.exec(text.trim());
    return parts && !parts[1] && !parts[5] ? timeOf(parts) : NaN;
  }

  /** The time since the first timestamp, which keeps the small steps exact. NaN for any other text. */
  elapsed(text: string): Seconds {
    const parts = TIME.exec(text.trim());
    // Among dates with times, some programs write midnight as the date alone.
    if (!parts) return this.day && DATE.test(text) ? this.elapsed(`${text} 00:00:00${this.day.zone ?? ""}`) : NaN;
    const [date, zone, time] = [parts[1], parts[5], timeOf(parts)];
    let start: Seconds;
    if (date) {
      if (this.day?.date !== date || this.day.zone !== zone) this.day = { date, zone, start: startOf(date, zone) };
      start = this.day.start;
    } else {
      if (this.last >= DAY - HOUR && this.last < DAY && time < HOUR) this.midnights++;
      start = this.midnights * DAY;
    }
    this.last = time;
    this.origin ??= { start, time, dated: !!date };
    return this.origin.dated === !!date ? start - this.origin.start + (time - this.origin.time) : NaN;
  }
}

function timeOf(parts: RegExpExecArray): Seconds {
  return Number(parts[2]) * HOUR + Number(parts[3]) * 60 + Number(parts[4].replace(",", "."));
}
