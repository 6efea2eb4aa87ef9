// Where the badges of keytips go.
import { hide, offset, shift, type Middleware, type Rect } from '@floating-ui/dom';
import type { Face } from '../face/face.js';
import { moveTo, positionBeside } from '../popup/floating.js';

/** The least distance between two badges. */
const GAP = 1;
/** A face wider than this has its label beside its icon. */
const WIDEST_ICON_FACE = 48;
/** The part of a badge's height that lies over its face, outside menus. */
const OVERLAP = 0.45;

/** Puts each badge on the face of the same index, and hides those whose faces are out of view. */
export async function placeBadges(badges: HTMLElement[], faces: Face[]): Promise<void> {
  const taken: Rect[] = [];
  const moves: (() => void)[] = [];
  for (const [at, face] of faces.entries()) {
    const badge = badges[at]!;
    const position = await positionBeside({ element: face }, badge, {
      placement: 'bottom-start',
      middleware: [hide(), overLowerEdge(face), shift({ crossAxis: true }), clearOf(taken)],
    });
    moves.push(() => {
      moveTo(badge, position);
      badge.style.visibility = position.middlewareData.hide?.referenceHidden ? 'hidden' : '';
    });
  }
  // Only now, so that the page is laid out once and not for each badge.
  for (const move of moves) move();
}

/** In the middle of the edge, but on a wide face at its icon, so that its label can still be read. */
function overLowerEdge(face: Face): Middleware {
  return offset(({ rects: { reference, floating } }) => {
    const isWide = face.matches('.item, .small, input') && reference.width > WIDEST_ICON_FACE;
    const fromStart = isWide ? Math.min(reference.height, 28) - 4 : reference.width / 2;
    return {
      mainAxis: -floating.height * (face.matches('.item') ? 1 : OVERLAP),
      alignmentAxis: fromStart - floating.width / 2,
    };
  });
}

/** Moves a badge down until it covers none of the `taken` rectangles, and adds its own to them. */
function clearOf(taken: Rect[]): Middleware {
  return {
    name: 'clearOf',
    fn({ x, y, rects, middlewareData }) {
      if (middlewareData.hide?.referenceHidden) return {};
      const own = { ...rects.floating, x, y };
      for (let other; (other = taken.find((earlier) => areTooClose(earlier, own)));)
        own.y = other.y + other.height + GAP;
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
