import { fatigueLife } from "../ballscrew/life";
import { governingMeanLoad, preloadOf } from "../ballscrew/life-check";
import { loadedFlank } from "../ballscrew/preload";
import type { Check } from "../design/check";
import { joined, message, sentences, type Text } from "../messages/message";
import { quantity } from "../messages/quantity";
import { curveOver, logScale, scaleFromZero, type Bar, type Sketch } from "./chart";
import { rowOf, type ScrewCase } from "./screw-case";

/** More would be narrower than a pixel. */
const MOST_BARS = 250;
const NAMED_PHASES = 5;

const NO_FATIGUE: Sketch = { steps: [message("lifeChart.noFatigue")] };

export function lifeChart(screwCase: ScrewCase): Sketch {
  const { screw, design, duty } = screwCase;
  if (!screw.ball) return NO_FATIGUE;
  const row = rowOf(screwCase, "ballLife") as Check;
  const { value: life, limit: wanted } = row;
  if (typeof life !== "number") return row.working();
  const { force: preload } = preloadOf(design, screw.ball);
  const { load } = governingMeanLoad(duty, preload, design.lifeMethod);
  const x = logScale(message("lifeChart.meanLoad"), "N", [load], 3);
  const lifeAt = (at: number): number => life * (fatigueLife(1, at) / fatigueLife(1, load));
  const marked = Number(wanted ?? life);
  const label = wanted ? message("lifeChart.wanted") : message("diagram.design");
  return {
    x,
    y: logScale(row.subject.name, row.subject.unit, [life, marked], 10),
    lines: [{ label: screw.size, role: "main", points: curveOver(x, lifeAt, load) }],
    marks: [{ x: load, y: marked, label, fails: row.verdict === "FAIL" }],
    findings: [row],
    note: sentences(
      message(preload > 0 ? "lifeChart.meanWithPreload" : "lifeChart.mean", { load: quantity(load, "N") }),
      Boolean(wanted) && message("lifeChart.below"),
    ),
  };
}

/** A phase's damage is F³·n·t, with the load on the flank that it presses. */
export function damageChart({ screw, design, duty }: ScrewCase): Sketch {
  if (!screw.ball) return NO_FATIGUE;
  const { phases } = duty.spectrum;
  if (phases.length === 1) return { steps: [message("lifeChart.singleForce")] };
  if (phases.length > MOST_BARS) return { steps: [message("lifeChart.tooMany", { most: MOST_BARS })] };
  const { force: preload } = preloadOf(design, screw.ball);
  const damages = phases.map(({ force, speed, time }) => loadedFlank(Math.abs(force), preload) ** 3 * speed * time);
  const damage = damages.reduce((sum, one) => sum + one, 0);
  if (damage === 0) return { steps: [message("lifeChart.noLoad")] };
  const duration = phases.reduce((sum, { time }) => sum + time, 0);
  let elapsed = 0;
  const bars = phases.map(({ force, time }, index): Bar<Text> => {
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
    .map(({ number, height, label }) =>
      message("lifeChart.share", { share: label, number, force: quantity(height, "N") }),
    );
  const forces = bars.map(({ height }) => height);
  const y = scaleFromZero(message("lifeChart.force"), "N", forces.map(Math.abs));
  const [least, most, room] = [Math.min(0, ...forces), Math.max(0, ...forces), 0.2 * y.to];
  return {
    x: { title: message("lifeChart.time"), unit: "%", from: 0, to: 100 },
    y: { ...y, from: least && least - room, to: most + room },
    lines: [],
    marks: [],
    bars,
    findings: [],
    note: message("lifeChart.shares", { shares: joined(worst, "; ") }),
  };
}
