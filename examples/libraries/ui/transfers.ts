import { html, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Explorer } from '../explorer.js';
import type { Transfer } from '../model/transfer.js';
import { formatSize } from './files.js';

const pane = document.querySelector<HTMLElement>('#transfers')!;
const stillness = matchMedia('(prefers-reduced-motion: reduce)');
let frame = 0;
let wasFinger = false;

/** A bar that is filled up to a wavy edge, which moves while the transfer runs. */
function paint(canvas: HTMLCanvasElement, { state, fraction, total }: Transfer, time: number): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  const pen = canvas.getContext('2d')!;
  const isRunning = state === 'running';
  const edge = width * (isRunning && !total ? 0.5 + 0.4 * Math.sin(time / 900) : fraction);
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.fillStyle = getComputedStyle(canvas).color;
  for (const phase of [0, 2]) {
    pen.beginPath();
    pen.moveTo(0, 0);
    for (let y = 0; y <= height; y++)
      pen.lineTo(edge + (isRunning ? 5 * Math.sin(y / 7 + time / 200 + phase) : 0), y);
    pen.lineTo(0, height);
    pen.fill();
  }
}

function animate(explorer: Explorer, time: number): void {
  pane
    .querySelectorAll('canvas')
    .forEach(
      (canvas, at) =>
        explorer.transfers[at] && paint(canvas, explorer.transfers[at], stillness.matches ? 0 : time),
    );
  if (explorer.running.length > 0 && !stillness.matches)
    frame = requestAnimationFrame((next) => animate(explorer, next));
}

function statusOf({ state, received, total, fault }: Transfer): string {
  const running = total ? `${formatSize(received)} of ${formatSize(total)}` : formatSize(received);
  return { running, done: `Done, ${formatSize(received)}`, stopped: 'Stopped', failed: `Failed: ${fault}` }[
    state
  ];
}

function renderTransfer(explorer: Explorer, transfer: Transfer): TemplateResult {
  const select = (isSelected = !transfer.isSelected): void => {
    transfer.isSelected = isSelected;
    explorer.changed();
  };
  // Several fingers at once make no clicks, so each finger counts as it lifts. Its click, if one comes, must not count again.
  const onLift = ({ pointerType }: PointerEvent): void => {
    wasFinger = pointerType === 'touch';
    if (wasFinger) select();
  };
  const onClick = ({ detail }: MouseEvent): unknown => (detail > 0 && wasFinger) || select();
  return html`<button
    class=${transfer.state}
    aria-pressed=${transfer.isSelected}
    @pointerup=${onLift}
    @click=${onClick}
    @contextmenu=${() => select(true)}
  >
    <canvas></canvas><span class="name">${transfer.name}</span><span>${statusOf(transfer)}</span>
  </button>`;
}

export function drawTransfers(explorer: Explorer): void {
  pane.hidden = explorer.transfers.length === 0;
  render(
    repeat(
      explorer.transfers,
      (transfer) => transfer,
      (transfer) => renderTransfer(explorer, transfer),
    ),
    pane,
  );
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame((time) => animate(explorer, time));
}
