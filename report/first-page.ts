import { summaryOf } from "../src/design/calculation";
import { outcomeOf } from "../src/design/check";
import { joined, message, present, sentences, type Text } from "../src/messages/message";
import { inSystem, quantity } from "../src/messages/quantity";
import { term, write } from "../src/messages/write";
import { isEquation, type Working } from "../src/working/working";
import { anchorOf, percentOf, PROGRAM, type Chapter, type NumberedCheck } from "./chapter";
import { sketchSvg } from "./figures";
import { Markup, type Content } from "./markup";

/** The utilisation at the end of a bar, which leaves room to see an overload. */
const FULL_BAR = 1.25;

export interface Heading {
  titleBlock?: [label: string, value: string][];
  /** The workbook's name */
  source?: string;
}

function titleBlock({ html, call, kind, calculation, number }: Chapter, heading: Heading, count: number): Markup {
  const fields: [Text, Text][] = [
    ...(heading.titleBlock?.length ? heading.titleBlock : [[message("report.project"), ""] as [Text, Text]]),
    [message("report.calculation"), joined([heading.source, call.address])],
    [message("report.program"), PROGRAM],
  ];
  return html`<header>
    <p class="quiet">
      ${joined([message("report.title"), count > 1 && message("report.designOf", { number, count })], " · ")}
    </p>
    <h1>${kind}</h1>
    <p>${calculation.title}</p>
    <dl class="title-block">
      ${fields.map(
        ([label, value]) =>
          html`<div>
            <dt>${label}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>
  </header>`;
}

function verdictBox({ html, calculation: { checks, warnings = [] } }: Chapter): Markup {
  const { verdict, governing } = outcomeOf(checks);
  const used =
    governing.utilisation !== undefined &&
    html` ${message("report.utilisation")}: ${percentOf(governing.utilisation)}.`;
  return html`<div class="verdict ${verdict}">
    <strong class="word">${verdict}</strong>
    <div>
      <p>${summaryOf(checks)}${used}</p>
      ${present(warnings).map((warning) => html`<p class="warning">${warning}</p>`)}
    </div>
  </div>`;
}

function partsList({ html, parts, calculation }: Chapter): Content {
  if (parts.length === 0) return undefined;
  const passes = outcomeOf(calculation.checks).verdict === "OK";
  const rows = parts.map(
    ({ count, role, name, detail }) =>
      html`<tr>
        <td class="number">${count} ×</td>
        <th scope="row">${role}</th>
        <td><b>${name}</b></td>
        <td>${detail}</td>
      </tr>`,
  );
  return html`<h2>${passes ? message("report.parts") : message("report.partsNotPassed")}</h2>
    <table>
      ${rows}
    </table>`;
}

function bar({ html }: Chapter, utilisation: number): Markup {
  const share = (used: number): string => `${((100 * Math.min(Math.max(used, 0), FULL_BAR)) / FULL_BAR).toFixed(1)}%`;
  return html`<div class="bar" style="--limit:${share(1)}"><div style="width:${share(utilisation)}"></div></div>`;
}

function overviewRow(chapter: Chapter, check: NumberedCheck): Markup {
  const { html, style } = chapter;
  const { subject, value, limit, utilisation, verdict } = check;
  const shown = (figure: number): ReturnType<typeof inSystem> => inSystem(quantity(figure, subject.unit), style.units);
  const cell = (entry: typeof value): Markup =>
    typeof entry === "number"
      ? html`<td class="number">${shown(entry).value}</td>`
      : html`<td class="words">${entry && term(entry)}</td>`;
  return html`<tr class="${verdict}">
    <td class="number quiet">${check.number}</td>
    <th scope="row"><a href="#${anchorOf(chapter, check)}">${subject.name}</a></th>
    ${cell(value)}${cell(limit)}
    <td>${shown(0).unit}</td>
    <td class="gauge">${utilisation !== undefined && bar(chapter, utilisation)}</td>
    <td class="number">${utilisation !== undefined && percentOf(utilisation)}</td>
    <td class="word">${verdict}</td>
  </tr>`;
}

function overview(chapter: Chapter): Markup {
  const { html, checks } = chapter;
  return html`<h2>${message("report.checks")}</h2>
    <table class="overview">
      <thead>
        <tr>
          <td></td>
          <th>${message("report.check")}</th>
          <th class="number">${message("report.value")}</th>
          <th class="number">${message("report.limit")}</th>
          <th>${message("report.unit")}</th>
          <th colspan="2">${message("report.utilisation")}</th>
          <th>${message("report.verdict")}</th>
        </tr>
      </thead>
      <tbody>
        ${checks.filter(({ verdict }) => verdict).map((check) => overviewRow(chapter, check))}
      </tbody>
    </table>`;
}

function remarksOf({ steps }: Working): Text {
  return sentences(...present(steps).filter((step): step is Text => !isEquation(step)));
}

function openPoints({ html, checks }: Chapter): Content {
  const points = checks
    .filter(({ verdict }) => verdict === "OPEN")
    .map(({ subject, working }) => html`<li><b>${subject.name}:</b> ${remarksOf(working)}</li>`);
  return (
    points.length > 0 &&
    html`<h2>${message("report.open")}</h2>
      <ul>
        ${points}
      </ul>`
  );
}

/** The rows that only inform, such as the driving torque. */
function furtherFigures({ html, checks }: Chapter): Content {
  const figures = checks.flatMap(({ subject, value, verdict }) =>
    !verdict && typeof value === "number"
      ? html`<div><span>${subject.name}</span><b>${quantity(value, subject.unit)}</b></div>`
      : [],
  );
  return (
    figures.length > 0 &&
    html`<h2>${message("report.furtherFigures")}</h2>
      <div class="pairs">${figures}</div>`
  );
}

/** Each default once, under the first check that took it. */
function assumptions({ html, style, checks, calculation }: Chapter): Markup {
  const named = new Set<string>();
  const line = (name: Text, working?: Working): Content => {
    const fresh = present(working?.assumed ?? [])
      .map((one) => write(one, style))
      .filter((one) => !named.has(one) && named.add(one));
    return fresh.length > 0 && html`<li><b>${name}:</b> ${joined(fresh, "; ")}</li>`;
  };
  const lines = present([
    line(message("report.load"), calculation.load),
    ...checks.map(({ subject, working }) => line(subject.name, working)),
    ...checks.map(
      ({ subject, working }) => subject.key === "notes" && html`<li><b>${subject.name}:</b> ${remarksOf(working)}</li>`,
    ),
  ]);
  return html`<h2>${message("report.assumed")}</h2>
    ${
      lines.length > 0
        ? html`<ul class="columns">
            ${lines}
          </ul>`
        : html`<p>${message("report.noneAssumed")}</p>`
    }`;
}

/** All that a reader needs who reads no further. */
export function firstPage(chapter: Chapter, heading: Heading, count: number): Markup {
  const { html, geometry, style } = chapter;
  return html`<section class="first-page">
    ${titleBlock(chapter, heading, count)} ${verdictBox(chapter)} ${partsList(chapter)}
    ${geometry && html`<figure class="sketch">${new Markup(sketchSvg(geometry, style))}</figure>`} ${overview(chapter)}
    ${furtherFigures(chapter)} ${openPoints(chapter)} ${assumptions(chapter)}
  </section>`;
}
