import { assignKeytips, quickAccessKeytip } from '../../layout/keytips.js';
import { closestAcross } from '../base/dom.js';
import { facesIn, type Face } from '../face/face.js';
import { popupStack } from '../popup/popup-stack.js';

export interface Keytip {
  face: Face;
  text: string;
}

export interface KeytipLevel {
  keytips: Keytip[];
  /** A menu or list answers its own keys, and its keytips only show its mnemonics. */
  isMenu: boolean;
}

function settle(faces: Face[], wish: (face: Face) => string): KeytipLevel {
  const texts = assignKeytips(
    faces.map((face) => ({ keytip: wish(face), isGroup: face.matches('.collapsed') })),
  );
  return { keytips: faces.map((face, at) => ({ face, text: texts[at]! })), isMenu: false };
}

const withKeytips = (scope: Element): Face[] => facesIn(scope).filter(({ spec }) => spec.keytip);

/** The level follows from what is on screen: the top popup or dialog, else the entered tab, else the first level. */
export function currentLevel(ribbon: HTMLElement, isInTab: boolean, dialog?: Element | null): KeytipLevel {
  const popup = popupStack.top?.element;
  const panel = ribbon.shadowRoot!.querySelector('#panel');
  if (popup && !popup.matches('[role=dialog], .floating')) {
    const marked = facesIn(popup).filter(({ spec }) => spec.mnemonic);
    return {
      keytips: marked.map((face) => ({ face, text: face.spec.mnemonic!.toUpperCase() })),
      isMenu: true,
    };
  }
  const scope = popup ?? dialog ?? (isInTab ? panel : null);
  if (scope) return settle(withKeytips(scope), ({ spec }) => spec.keytip!());

  let copies = 0;
  const faces = withKeytips(ribbon).filter((face) => !closestAcross(face, '#panel'));
  return settle(faces, (face) => {
    if (closestAcross(face, '[data-copy]')) return quickAccessKeytip(copies++);
    // Digits belong to the Quick Access Toolbar here.
    return face.matches('.more, .customize') ? face.spec.keytip!() : face.spec.keytip!().replace(/^\d.*/, '');
  });
}
