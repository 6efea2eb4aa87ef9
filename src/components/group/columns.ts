import { html, nothing, type TemplateResult } from 'lit';
import type { Arrangement, Row } from '../../layout/arrangement.js';

/** An arrangement as boxes, with a slot for each control, named by the control's position. */
export function renderColumns(arrangement: Arrangement): TemplateResult[] {
  return arrangement.map(
    ({ rows, fill, separator }) =>
      html`${separator ? html`<div class="separator"></div>` : nothing}
        <div class="column ${fill}">${rows.map(renderRow)}</div>`,
  );
}

function renderRow(row: Row): TemplateResult {
  // Most rows hold one control, and each element saved is one less to make and to style.
  if (row.length === 1 && row[0]!.length === 1)
    return html`<slot class="row" name=${row[0]![0]!.control}></slot>`;
  const slots = row.flatMap((cluster, index) =>
    cluster.map(
      ({ control }, at) =>
        html`<slot name=${control} class=${index > 0 && at === 0 ? 'apart' : nothing}></slot>`,
    ),
  );
  return html`<div class="row">${slots}</div>`;
}
