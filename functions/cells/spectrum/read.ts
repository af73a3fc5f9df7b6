import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { write } from "../../../src/messages/write";
import { agrees, rampPhases, steadyPhase, type Phase, type Spectrum } from "../../../src/spectrum/spectrum";
import type { Millimetres } from "../../../src/units";
import { transposed, type Cell, type Range } from "../cell";
import { located } from "../errors";
import { startsWithNumber } from "../quantities/number-text";
import { findLayout, type Layout } from "./layout";
import { recordedFeeds } from "./positions";
import { readHeading, roleName } from "./roles";
import { readFigures, type Figures } from "./rows";
import type { Entries } from "./running";
import { requireSamples, settleRunning } from "./settle";
import { dropUnlabelledTotal, readTimes } from "./times";

const MOST_HEADS = 12;

/** The feed that each row states, directly or as travel in a time. Where it states both they must agree. */
function readFeeds({ fields: { feed, travel, duration }, rowNumbers }: Figures, times: number[]): Entries | undefined {
  if (!travel || !duration) return feed;
  return travel.map((distance, index) => {
    const stated = feed?.[index];
    const derived = Math.abs(distance ?? 0) / times[index];
    if (stated && derived && !agrees(Math.abs(stated), derived)) {
      throw new InputError(message("spectrumRows.overdetermined", { row: rowNumbers[index] }));
    }
    return stated || Math.sign(distance ?? 0) * derived;
  });
}

/** Speeds beside feeds imply a lead, and it must be the same in every row. */
function impliedLead(speeds: Entries, feeds: Entries, rowNumbers: number[]): Millimetres | undefined {
  let lead: Millimetres | undefined;
  feeds.forEach((feed, index) => {
    if (!feed) return;
    const own = Math.abs((60 * feed) / (speeds[index] ?? 0));
    lead ??= own;
    if (own === Infinity || !agrees(own, lead)) {
      throw new InputError(message("spectrumRows.otherLead", { row: rowNumbers[index] }));
    }
  });
  return lead;
}

export function toSpectrum(figures: Figures): Spectrum {
  const { fields, rowNumbers } = figures;
  const { force: forces, forceTo } = fields;
  if (!forces) throw new InputError(message("spectrumColumns.noLoad"));
  if (rowNumbers.length === 0) throw new InputError(message("spectrumRows.noPhases"));
  const times = readTimes(figures);
  if (fields.timestamp ?? fields.position) requireSamples(figures, "force");
  const feeds = fields.position && !fields.speed ? recordedFeeds(figures, times) : readFeeds(figures, times);
  const speeds = fields.speed ?? feeds;
  if (!speeds && fields.travel && fields.share) throw new InputError(message("spectrumColumns.travelAndShare"));

  const topSpeeds = fields.speed ? fields.peakSpeed : feeds && fields.peakFeed;
  if ((fields.peakSpeed || fields.peakFeed) && (!topSpeeds || (fields.peakSpeed && fields.peakFeed))) {
    throw new InputError(message("spectrumColumns.strayPeak"));
  }

  const phases: Phase[] = [];
  forces.forEach((force, index) => {
    const speed = speeds ? speeds[index] : 1;
    // A pause may leave both blank. With only one of them, the phase would count for too little.
    if ((force === null && speed && speeds) || (speed === null && force)) {
      throw new InputError(
        message("spectrumRows.halfBlank", {
          row: rowNumbers[index],
          role: roleName(force === null ? "force" : "speed"),
        }),
      );
    }
    // A blank "force to" is 0 on desktop Excel, so 0 means no ramp. A ramp to 0 counts the same as one from 0.
    const end = forceTo?.[index];
    const parts = end
      ? rampPhases(force ?? 0, end, speed ?? 0, times[index])
      : [steadyPhase(force ?? 0, speed ?? 0, times[index])];
    for (const phase of parts) {
      if (topSpeeds) phase.topSpeed = Math.max(phase.speed, Math.abs(topSpeeds[index] ?? 0));
      if (fields.acceleration) phase.acceleration = fields.acceleration[index] ?? 0;
      phases.push(phase);
    }
  });
  if (!phases.some(({ speed, time }) => speed * time > 0)) throw new InputError(message("spectrumRows.neverMoves"));
  if (!phases.some(({ peak }) => peak !== 0)) throw new InputError(message("spectrumRows.noForce"));

  const timed = Boolean(fields.timestamp ?? fields.duration ?? (!fields.share && fields.feed));
  const cycle = { phases, timed, showsMoves: Boolean(fields.acceleration ?? fields.position) };
  if (!fields.speed) return { ...cycle, motion: feeds ? "feed" : "uniform" };
  return { ...cycle, motion: "speed", lead: feeds && impliedLead(fields.speed, feeds, rowNumbers) };
}

/** Settles what the figures of these columns mean, and makes phases of them. It changes `figures`. */
function spectrumOf(figures: Figures, { columns, isAssumed }: Omit<Layout, "firstRow">): Spectrum {
  settleRunning(figures, columns, isAssumed);
  dropUnlabelledTotal(figures);
  return toSpectrum(figures);
}

/** Whether the row bears the note of a reduced record. Without it, sorted rows only overstate the duty cycle. */
function saysSorted(row: Range[number] = []): boolean {
  const note = message("driveTrace.sorted", { count: "" });
  const wordings = (["en", "de"] as const).map((language) => write(note, { language }).trim());
  return row.some((cell) => typeof cell === "string" && wordings.some((wording) => cell.includes(wording)));
}

/** Whether the heads run down the first column. Phases may be named "Load" and "Feed" too, but none is named "Time". */
function liesOnItsSide(range: Range): boolean {
  if (range.length > MOST_HEADS) return false;
  const isFigure = (cell: Cell): boolean => (typeof cell === "string" ? startsWithNumber(cell) : Boolean(cell));
  const roles = range
    .filter((row) => row.slice(1).some(isFigure))
    .map(([head]) => (typeof head === "string" ? readHeading(head)?.role : undefined));
  const hasTime = roles.some((role) => role === "time" || role === "duration" || role === "share");
  return roles.every(Boolean) && roles.includes("force") && hasTime;
}

/** Reads a load spectrum, with or without a header. Messages count rows and columns within the range. */
export function readSpectrum(range: Range): Spectrum {
  if (!liesOnItsSide(range)) return readUpright(range);
  try {
    return readUpright(transposed(range));
  } catch (error) {
    throw located(error, message("spectrumColumns.onItsSide"));
  }
}

function readUpright(range: Range): Spectrum {
  const layout = findLayout(range);
  const roles = layout.columns.map(({ role }) => role);
  const recorded = roles.find((role) => role === "torque" || role === "current");
  if (recorded && !roles.includes("force") && !roles.includes("mass")) {
    throw new InputError(message("spectrumColumns.driveRecord", { role: roleName(recorded) }));
  }
  const spectrum = spectrumOf(readFigures(range, layout), layout);
  return saysSorted(range[layout.firstRow]) ? { ...spectrum, timed: false } : spectrum;
}
