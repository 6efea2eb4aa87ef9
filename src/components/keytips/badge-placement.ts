// Where the badges of keytips go.
import { hide, offset, shift, type Middleware, type Rect } from '@floating-ui/dom';
import { closestAcross } from '../base/dom.js';
import type { Face } from '../face/face.js';
import { moveTo, positionBeside } from '../popup/floating.js';

/** The least distance between two badges. */
const GAP = 1;
/** A face wider than this has its label beside its icon. */
const WIDEST_ICON_FACE = 48;
/** How far a badge above or below a face reaches into it. That is the margin around its icon. */
const INSET = 4;

/** `edge`: across the face's lower edge. `inside`: just within that edge, as in a menu. */
type Line = 'above' | 'middle' | 'below' | 'edge' | 'inside';

/** Puts each badge on the face of the same index, and hides those whose faces are out of view. */
export async function placeBadges(badges: HTMLElement[], faces: Face[]): Promise<void> {
  const taken: Rect[] = [];
  const moves: (() => void)[] = [];
  for (const [at, face] of faces.entries()) {
    const badge = badges[at]!;
    const line = lineOf(face);
    const position = await positionBeside({ element: face }, badge, {
      placement: 'bottom-start',
      middleware: [hide(), onLine(face, line), shift({ crossAxis: true }), clearOf(taken, line === 'above')],
    });
    moves.push(() => {
      moveTo(badge, position);
      badge.style.visibility = position.middlewareData.hide?.referenceHidden ? 'hidden' : '';
    });
  }
  // Only now, so that the page is laid out once and not for each badge.
  for (const move of moves) move();
}

/**
 * In a group, badges stand in three lines, so that none covers a neighbour: above the top row, on the middle one, and
 * under the bottom one and all large controls.
 */
function lineOf(face: Face): Line {
  const holder = closestAcross(face, '.body, [popover]');
  if (!holder?.matches('.body')) return face.matches('.item') ? 'inside' : 'edge';
  // In a narrow flyout, a group's columns lie under one another.
  const rows = (closestAcross(face, '.column') ?? holder).getBoundingClientRect();
  const { top, height } = face.getBoundingClientRect();
  const place = (top + height / 2 - rows.top) / rows.height;
  if (height > rows.height / 2 || place > 0.6) return 'below';
  return place < 0.4 ? 'above' : 'middle';
}

/** In the middle of the face's width, but on a wide one at its icon, so that its label can still be read. */
function onLine(face: Face, line: Line): Middleware {
  return offset(({ rects: { reference, floating } }) => {
    const isWide = face.matches('.item, .small, input') && reference.width > WIDEST_ICON_FACE;
    const fromStart = isWide
      ? Math.min(reference.height, 28) / 2 + (line === 'inside' ? 10 : 0)
      : reference.width / 2;
    const rise: Record<Line, number> = {
      above: reference.height + floating.height - INSET,
      middle: (reference.height + floating.height) / 2,
      below: INSET,
      edge: floating.height * 0.45,
      inside: floating.height,
    };
    return { mainAxis: -rise[line], alignmentAxis: fromStart - floating.width / 2 };
  });
}

/** Moves a badge up or down until it covers none of the `taken` rectangles, and adds its own to them. */
function clearOf(taken: Rect[], goesUp: boolean): Middleware {
  return {
    name: 'clearOf',
    fn({ x, y, rects, middlewareData }) {
      if (middlewareData.hide?.referenceHidden) return {};
      const own = { ...rects.floating, x, y };
      for (let other; (other = taken.find((earlier) => areTooClose(earlier, own)));)
        own.y = goesUp ? other.y - own.height - 2 * GAP : other.y + other.height + GAP;
      taken.push(own);
      return { y: own.y };
    },
  };
}

function areTooClose(a: Rect, b: Rect): boolean {
  return (
    a.x < b.x + b.width + GAP &&
    b.x < a.x + a.width + GAP &&
    a.y < b.y + b.height + GAP &&
    b.y < a.y + a.height + GAP
  );
}
