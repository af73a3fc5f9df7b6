import { message, type Text } from "../src/messages/message";
import { PROGRAM, type Chapter } from "./chapter";
import type { FactTable } from "./facts";
import { diagramsOf } from "./figures";
import { Markup, type Content } from "./markup";
import { workings } from "./workings";

function inputList({ html, inputs }: Chapter): Content {
  const rows = inputs.map(({ label, value }) => html`<div><span>${label}</span><b>${value}</b></div>`);
  return (
    rows.length > 0 &&
    html`<h2>${message("report.inputs")}</h2>
      <div class="pairs">${rows}</div>`
  );
}

function isFigure(cell: Text): boolean {
  return typeof cell === "number" || (typeof cell === "object" && "unit" in cell);
}

function factTable({ html }: Chapter, { title, heads, rows, note }: FactTable): Markup {
  const kinds = heads.map((_, column) => (rows.some((row) => isFigure(row[column])) ? "number" : ""));
  return html`<h2>${title}</h2>
    ${
      rows.length > 0 &&
      html`<table class="facts">
        <thead>
          <tr>
            ${heads.map((head, column) => html`<th class="${kinds[column]}">${head}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (row) =>
              html`<tr>
                ${row.map((cell, column) => html`<td class="${kinds[column]}">${cell}</td>`)}
              </tr>`,
          )}
        </tbody>
      </table>`
    }
    ${note && html`<p class="quiet">${note}</p>`}`;
}

function diagrams({ html, call, style }: Chapter): Content {
  const figures = diagramsOf(call, style).map(
    ({ title, svg, note }) =>
      html`<figure>
        <h3>${title}</h3>
        ${new Markup(svg)}
        <figcaption>${note}</figcaption>
      </figure>`,
  );
  return (
    figures.length > 0 &&
    html`<h2>${message("report.diagrams")}</h2>
      <div class="diagrams">${figures}</div>`
  );
}

function notCheckedList({ html, notChecked }: Chapter): Content {
  const items = notChecked.map((sentence) => html`<li>${sentence}</li>`);
  return (
    items.length > 0 &&
    html`<h2>${message("report.notChecked")}</h2>
      <ul class="columns small">
        ${items}
      </ul>`
  );
}

/** The signatures stay on one page with the basis, so that they never stand alone. */
function signedBasis({ html, call, editions, misprints }: Chapter): Markup {
  const signers = [message("report.prepared"), message("report.checked")];
  return html`<div class="whole">
    <h2>${message("report.basis")}</h2>
    <div class="small">
      <p>${message("report.madeWith", { program: PROGRAM, formula: call.name })}</p>
      <ul>
        ${editions.map(({ maker, source }) => html`<li><b>${maker}:</b> ${source}</li>`)}
      </ul>
      <p>${misprints.length > 0 ? message("report.misprints") : message("report.noMisprints")}</p>
      <ul>
        ${misprints.map(({ where, note }) => html`<li><b>${where}:</b> ${note}</li>`)}
      </ul>
    </div>
    <div class="signatures">
      ${signers.map((signer) => html`<p><b>${signer}:</b> ${message("report.name")}, ${message("report.date")}, ${message("report.signature")}</p>`)}
    </div>
  </div>`;
}

/** The pages after the first. */
export function details(chapter: Chapter): Markup {
  const { html, tables, alternatives } = chapter;
  return html`<section class="details">
    ${inputList(chapter)} ${tables.map((table) => factTable(chapter, table))} ${workings(chapter)} ${diagrams(chapter)}
    ${alternatives && factTable(chapter, alternatives)} ${notCheckedList(chapter)} ${signedBasis(chapter)}
  </section>`;
}
