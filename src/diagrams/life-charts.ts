import { fatigueLife } from "../ballscrew/life";
import { governingMeanLoad, preloadOf } from "../ballscrew/life-check";
import { loadedFlank } from "../ballscrew/preload";
import type { Check } from "../design/check";
import type { Text } from "../design/text";
import { curveOver, logScale, scaleFromZero, type Bar, type Drawing } from "./chart";
import { rowOf, type ScrewCase } from "./screw-case";

/** More would be narrower than a pixel. */
const MOST_BARS = 250;
const NAMED_PHASES = 5;

function noFatigue({ say }: Text): string {
  return say(
    "A sliding nut wears, and has no fatigue life.",
    "Eine Gleitmutter verschleißt und hat keine Ermüdungslebensdauer.",
  );
}

export function lifeChart(screwCase: ScrewCase, text: Text): Drawing {
  const { screw, design, duty } = screwCase;
  const { say, math } = text;
  if (!screw.ball) return noFatigue(text);
  const row = rowOf(screwCase, "Life") as Check;
  const { value: life, limit: wanted } = row;
  if (typeof life !== "number") return row.working(text);
  const { force: preload } = preloadOf(design, screw.ball);
  const { load } = governingMeanLoad(duty, preload);
  const x = logScale(say("Mean load, N", "Mittlere Last, N"), [load], 3);
  const lifeAt = (at: number): number => life * (fatigueLife(1, at) / fatigueLife(1, load));
  const marked = Number(wanted ?? life);
  const label = wanted ? say("Wanted", "Gefordert") : say("Design", "Auslegung");
  return {
    x,
    y: logScale(`${say(...row.subject.name)}, ${row.subject.unit}`, [life, marked], 10),
    lines: [{ label: screw.size, role: "main", points: curveOver(x, lifeAt, load) }],
    marks: [{ x: load, y: marked, label, fails: row.verdict === "FAIL" }],
    findings: [row],
    note:
      say(math`The mean load is ${load} N`, math`Die mittlere Last ist ${load} N`) +
      (preload > 0 ? say(", preload included.", ", mit Vorspannung.") : ".") +
      (wanted ? say(" The wanted life must lie below the curve.", " Die Forderung muss unter der Kurve liegen.") : ""),
  };
}

/** A phase's damage is F³·n·t, with the load on the flank that it presses. */
export function damageChart({ screw, design, duty }: ScrewCase, text: Text): Drawing {
  const { say, math } = text;
  if (!screw.ball) return noFatigue(text);
  const { phases } = duty.spectrum;
  if (phases.length === 1) return say("The load is a single force.", "Die Last ist eine einzelne Kraft.");
  if (phases.length > MOST_BARS)
    return say(
      `The spectrum has more than ${MOST_BARS} phases. Import can reduce it.`,
      `Das Kollektiv hat mehr als ${MOST_BARS} Phasen. Der Import kann es verdichten.`,
    );
  const { force: preload } = preloadOf(design, screw.ball);
  const damages = phases.map(({ force, speed, time }) => loadedFlank(Math.abs(force), preload) ** 3 * speed * time);
  const damage = damages.reduce((sum, one) => sum + one, 0);
  if (damage === 0) return say("No load acts while the screw moves.", "In Bewegung wirkt keine Last.");
  const duration = phases.reduce((sum, { time }) => sum + time, 0);
  let elapsed = 0;
  const bars = phases.map(({ force, time }, index): Bar => {
    const from = elapsed;
    elapsed += (100 * time) / duration;
    const weight = damages[index] / damage;
    const label = weight > 0 && weight < 0.005 ? "< 1 %" : `${Math.round(100 * weight)} %`;
    return { from, to: elapsed, height: force, weight, label };
  });
  const worst = bars
    .map((bar, index) => ({ ...bar, number: index + 1 }))
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => other.weight - one.weight)
    .slice(0, NAMED_PHASES)
    .map(({ number, height, label }) => math`${label} in ${say("phase", "Phase")} ${number} (${height}\u00a0N)`);
  const forces = bars.map(({ height }) => height);
  const y = scaleFromZero(say("Force, N", "Kraft, N"), forces.map(Math.abs));
  const [least, most, room] = [Math.min(0, ...forces), Math.max(0, ...forces), 0.2 * y.to];
  return {
    x: { title: say("Time of the cycle, %", "Zeit im Zyklus, %"), from: 0, to: 100 },
    y: { ...y, from: least && least - room, to: most + room },
    lines: [],
    marks: [],
    bars,
    findings: [],
    note: `${say("Shares of the damage F³·n·t", "Anteile an der Schädigung F³·n·t")}: ${worst.join("; ")}.`,
  };
}
