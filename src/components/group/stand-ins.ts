// What a collapsed group borrows from its controls.
import type { ControlDefinition } from '../../definition/controls.js';
import { buttonItemOf } from '../../definition/walk.js';
import type { CommandState } from '../../framework/command-state.js';
import type { RibbonContext } from '../base/context.js';
import { nameOf } from '../face/command-text.js';
import { commandImage } from '../images/command-image.js';
import { fontGlyph } from '../images/font-glyphs.js';
import type { IconSize } from '../images/icon-libraries.js';
import type { Image } from '../images/picture.js';
import type { GroupElement } from './group.js';

function shownCommandOf({ model }: RibbonContext, control: ControlDefinition): CommandState {
  return model.commandOf((control.type === 'splitButton' && buttonItemOf(control)) || control);
}

/** A group without a command is known by its first control. */
export function standInName({ context, command, layout }: GroupElement): string | undefined {
  const [first] = layout.controls;
  return command.entry.isAnonymous && first ? nameOf(shownCommandOf(context, first)) : undefined;
}

/** Its own image, or else that of its first control that has one. */
export function groupImage({ context, command, layout }: GroupElement, size: IconSize): Image | undefined {
  let image = commandImage(context, command, false, size);
  for (const control of layout.controls) {
    if (image || !context.model.isVisible(control)) continue;
    image = commandImage(context, shownCommandOf(context, control), false, size);
    if (control.type === 'fontControl') image ??= fontGlyph('color');
  }
  return image;
}
