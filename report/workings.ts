import { joined, message, present, type Text } from "../src/messages/message";
import { quantity } from "../src/messages/quantity";
import { term } from "../src/messages/write";
import { equationMathML } from "../src/working/mathml";
import { isEquation, type Working } from "../src/working/working";
import { anchorOf, percentOf, type Chapter, type NumberedCheck } from "./chapter";
import { Markup, type Content } from "./markup";

/** A check with more steps may run over the end of a page, where it would otherwise leave a gap. */
const MOST_STEPS_KEPT_TOGETHER = 6;

/** The characters of an equation that fit beside a check's name on A4. */
const LINE_WIDTH = 85;

function stepsOf({ html, style }: Chapter, { steps, assumed = [] }: Working): Content {
  const defaults = joined(assumed, "; ");
  return [
    present(steps).map((step) =>
      isEquation(step)
        ? html`<div class="equation">
            ${step.caption !== undefined && html`${step.caption}: `}${new Markup(equationMathML(step, style, LINE_WIDTH))}
          </div>`
        : html`<span class="remark">${step} </span>`,
    ),
    defaults.items.length > 0 && html`<i class="remark">${message("check.assumed", { defaults })}</i>`,
  ];
}

function findingOf({ html }: Chapter, { subject, value, limit, utilisation, verdict }: NumberedCheck): Content {
  const shown = (entry: number | string): Text =>
    typeof entry === "number" ? quantity(entry, subject.unit) : term(entry);
  const figures =
    value !== undefined &&
    (limit === undefined
      ? message("report.result", { value: shown(value) })
      : message("report.againstLimit", { value: shown(value), limit: shown(limit) }));
  const found = joined([figures, utilisation !== undefined && percentOf(utilisation)], " · ");
  return (figures || verdict) && html`<p class="finding">${found} <span class="word">${verdict}</span></p>`;
}

function checkSection(chapter: Chapter, check: NumberedCheck): Markup {
  const { number, subject, verdict, working } = check;
  const long = present(working.steps).length > MOST_STEPS_KEPT_TOGETHER;
  const { html } = chapter;
  return html`<section class="check ${verdict} ${long && "long"}" id="${anchorOf(chapter, check)}">
    <div>
      <h3>${number} ${subject.name}</h3>
      <p class="quiet">${subject.source}</p>
    </div>
    <div class="steps">${stepsOf(chapter, working)}${findingOf(chapter, check)}</div>
  </section>`;
}

/** The load and every check, as symbols, numbers and result. */
export function workings(chapter: Chapter): Markup {
  const { html, checks } = chapter;
  const { load } = chapter.calculation;
  const hasLoad = load && present([...load.steps, ...(load.assumed ?? [])]).length > 0;
  return html`<h2>${message("report.workings")}</h2>
    ${
      hasLoad &&
      html`<section class="check">
        <h3>${message("report.load")}</h3>
        <div class="steps">${stepsOf(chapter, load)}</div>
      </section>`
    }
    ${checks.map((check) => checkSection(chapter, check))}`;
}
