import { InputError } from "../../../src/errors";
import { message } from "../../../src/messages/message";
import { quantity } from "../../../src/messages/quantity";
import type { Figures } from "./rows";
import type { Entries } from "./running";

/** mm/s. No screw is this fast, but a time in days or a position in counts makes it seem so. */
const IMPOSSIBLE_FEED = 20_000;

/** Coarse samples of a feed miss its travel by a few per cent, and a wrong unit by far more than this factor. */
const SAMPLING_ERROR = 1.5;

/** The signed travel from each row to the next. The last row has none. */
function travelsBetween(positions: Entries, rowNumbers: number[]): number[] {
  return positions.map((position, index) => {
    if (position === null) throw new InputError(message("spectrumRows.noPosition", { row: rowNumbers[index] }));
    return (positions[index + 1] ?? position) - position;
  });
}

/** The times of a record that has no clock. Without speeds they are in proportion to the travel. */
export function timesAlong(positions: Entries, speeds: Entries | undefined, rowNumbers: number[]): number[] {
  return travelsBetween(positions, rowNumbers).map((travel, index) => {
    if (!travel || !speeds) return Math.abs(travel);
    const speed = speeds[index];
    if (speed) return Math.abs(travel / speed);
    throw new InputError(message("spectrumRows.noSpeedOrClock", { row: rowNumbers[index] }));
  });
}

/** Gives feeds that were recorded without a sign the direction of the positions, after checking one by the other. */
function alignedFeeds(feeds: Entries, travels: number[], times: number[]): Entries {
  let [byFeed, byPosition, net] = [0, 0, 0];
  travels.forEach((travel, index) => {
    byFeed += Math.abs(feeds[index] ?? 0) * times[index];
    byPosition += Math.abs(travel);
    net += travel;
  });
  if (byFeed > SAMPLING_ERROR * byPosition || byPosition > SAMPLING_ERROR * byFeed) {
    throw new InputError(
      message("spectrumRows.travelsDiffer", { byFeed: quantity(byFeed, "mm"), byPosition: quantity(byPosition, "mm") }),
    );
  }
  if (net === byPosition || feeds.some((feed) => feed !== null && feed < 0)) return feeds;
  return feeds.map((feed, index) => (feed && (travels[index] || travels[index - 1]) < 0 ? -feed : feed));
}

/** The feed of each row of a record: as stated, or else the change of position over the row's time. */
export function recordedFeeds({ fields, rowNumbers }: Figures, times: number[]): Entries | undefined {
  const { position, feed, timestamp } = fields;
  if (!position || !timestamp) return feed;
  const travels = travelsBetween(position, rowNumbers);
  if (feed) return alignedFeeds(feed, travels, times);
  return travels.map((travel, index) => {
    const derived = travel && travel / times[index];
    if (Math.abs(derived) <= IMPOSSIBLE_FEED) return derived;
    throw new InputError(
      message("spectrumRows.positionJumps", {
        row: rowNumbers[index + 1],
        travel: quantity(travel, "mm"),
        time: quantity(times[index], "s"),
      }),
    );
  });
}
