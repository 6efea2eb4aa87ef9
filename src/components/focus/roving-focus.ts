import { consume, containsAcross, hasModifier, isElement, logicalKey } from '../base/dom.js';
import { faceOf, facesIn, type Face } from '../face/face.js';
import { TypeAhead } from './type-ahead.js';

export interface RovingOptions {
  /** `row`: Left and Right. `column`: Up and Down. `plane`: Left and Right in order, Up and Down by position. */
  shape: 'row' | 'column' | 'plane';
  root(): Element | null;
  /** Called when `tabIndex` changes. Set it on the element at which Tab enters. */
  onTabIndex?(tabIndex: number): void;
  /** Called when Up or Down finds no face in that direction. */
  onLeave?(direction: 'up' | 'down'): void;
  onMove?(face: Face): void;
}

/** Makes a set of faces one Tab stop, with arrow keys inside. */
export class RovingFocus {
  /** For the element at which Tab enters. It is -1 while focus is inside, so that Tab always leaves. */
  tabIndex = 0;
  #last: Face | undefined;
  readonly #typeAhead = new TypeAhead();

  constructor(private readonly options: RovingOptions) {}

  get faces(): Face[] {
    const root = this.options.root();
    return root ? facesIn(root).filter(({ spec }) => !spec.isSkipped) : [];
  }

  /** Returns false if there is nothing to focus. */
  focus(which: 'first' | 'last' | 'remembered' = 'remembered'): boolean {
    const { faces } = this;
    const enabled = faces.filter(({ spec }) => !spec.disabled);
    const remembered = which === 'remembered' ? faces.find((face) => face === this.#last) : undefined;
    const face = remembered ?? (enabled.length ? enabled : faces).at(which === 'last' ? -1 : 0);
    if (face) this.moveTo(face);
    return face !== undefined;
  }

  moveTo(face: Face): void {
    this.#last = face;
    face.focus();
    this.options.onMove?.(face);
  }

  readonly onFocusIn = (event: FocusEvent): void => {
    this.#setTabIndex(-1);
    if (event.composedPath()[0] === this.options.root()) this.focus();
  };

  readonly onFocusOut = ({ relatedTarget }: FocusEvent): void => {
    if (!containsAcross(this.options.root(), relatedTarget as Element | null)) this.#setTabIndex(0);
  };

  /** Makes it a Tab stop again. Call it if the focused face may have been removed, which sends no `focusout`. */
  reset(): void {
    this.#setTabIndex(0);
  }

  readonly onKeyDown = (event: KeyboardEvent): void => {
    const root = this.options.root();
    if (!root || event.defaultPrevented || hasModifier(event)) return;
    const current = faceOf(event);
    const faces = facesIn(root).filter((face) => face === current || !face.spec.isSkipped);
    if (
      current &&
      faces.includes(current) &&
      !current.spec.keepsKey?.(event) &&
      this.#move(logicalKey(event, root), current, faces)
    )
      consume(event);
  };

  #move(key: string, current: Face, faces: Face[]): boolean {
    const { shape, onLeave } = this.options;
    const [back, forward] = shape === 'column' ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight'];
    const at = faces.indexOf(current);
    const index = { [back]: at - 1, [forward]: (at + 1) % faces.length, Home: 0, End: -1 }[key];
    let target = index === undefined ? undefined : faces.at(index);

    if (key !== 'Shift' && !this.#typeAhead.takes(key)) this.#typeAhead.reset();
    if (shape === 'plane' && (key === 'ArrowUp' || key === 'ArrowDown')) {
      const direction = key === 'ArrowUp' ? 'up' : 'down';
      target = nearest(current, faces, direction);
      if (!target) onLeave?.(direction);
      if (!target) return true;
    }
    if (this.#typeAhead.takes(key) && !isElement(current, 'input')) {
      target =
        faces[this.#typeAhead.find(key, faces.length, at, (position) => faces[position]!.spec.name) ?? at];
    }
    if (target) this.moveTo(target);
    if (key === back) target?.spec.focusEnd?.();
    return target !== undefined;
  }

  #setTabIndex(tabIndex: number): void {
    if (this.tabIndex === tabIndex) return;
    this.tabIndex = tabIndex;
    this.options.onTabIndex?.(tabIndex);
  }
}

/** How far to the side a face may lie and still count as above or below. */
const SIDEWAYS_REACH = 48;

function nearest(from: Face, faces: Face[], direction: 'up' | 'down'): Face | undefined {
  const origin = from.getBoundingClientRect();
  let best: Face | undefined;
  let shortest = Infinity;
  for (const face of faces) {
    const box = face.getBoundingClientRect();
    const gap = direction === 'down' ? box.top - origin.bottom : origin.top - box.bottom;
    const aside = Math.max(0, box.left - origin.right + 1, origin.left - box.right + 1);
    const distance = gap + 4 * aside + Math.abs(box.left - origin.left) / 100;
    if (gap > -1 && aside < SIDEWAYS_REACH && distance < shortest) [best, shortest] = [face, distance];
  }
  return best;
}
