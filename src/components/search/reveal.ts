import type { CommandUse } from '../../definition/controls.js';
import type { CommandState } from '../../framework/command-state.js';
import type { RibbonContext } from '../base/context.js';
import { closestAcross, cssString } from '../base/dom.js';
import { beforeNextFrame, windowOf } from '../base/window.js';
import { activate, facesIn, type Face } from '../face/face.js';
import { popupStack } from '../popup/popup-stack.js';
import { commandPlaces, type CommandPlace } from './command-places.js';

/** Goes to a control as the user would, through its tab, collapsed group and menus, and presses it. */
export async function reveal(context: RibbonContext, { tab, path, control }: CommandPlace): Promise<void> {
  const { ribbon, model } = context;
  const root = ribbon.shadowRoot!;
  popupStack.closeAll();
  context.modal?.hide();
  if (tab) {
    model.tabs.select(tab);
    context.openTab();
    // The tab is scaled just before it is painted.
    await new Promise((painted) => beforeNextFrame(ribbon, () => windowOf(ribbon).setTimeout(painted)));
    if (!model.isLoaded) return;
  }
  const scope = (): Element | null =>
    popupStack.top?.element ?? context.modal?.element ?? root.querySelector(tab ? '#panel' : '.tab-row');
  const facesOf = (use: CommandUse): Face[] => {
    const within = scope();
    const selector = `[command=${cssString(model.commandOf(use).name)}]:not(div)`;
    return within ? facesIn(within).filter((face) => closestAcross(face, selector)) : [];
  };
  const press = (face: Face | undefined): void => {
    face?.focus();
    if (face) activate(face, true);
  };

  const steps = [...(tab ? path.slice(1) : path), control!];
  if (tab && facesOf(steps[0]!).length === 0) {
    const panel = scope();
    press(
      facesOf(path[0]!).find((face) => face.matches('.collapsed')) ??
        (panel ? facesIn(panel).find((face) => face.matches('.more')) : undefined),
    );
  }
  for (const step of steps) {
    const faces = facesOf(step);
    press(faces.find(({ spec }) => spec.popup) ?? faces[0]);
  }
}

export function revealCommand(context: RibbonContext, command: CommandState): void {
  const place = commandPlaces(context.model).find((each) =>
    [each.command, each.command.whole].includes(command),
  );
  if (place && !place.isBlocked) void reveal(context, place);
}
