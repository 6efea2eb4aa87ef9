import type { TemplateResult } from 'lit';
import { mnemonicOf, parseLabel, type Label } from '../../layout/label.js';
import type { RibbonContext } from '../base/context.js';
import { renderFace } from '../face/face.js';
import { itemLook } from '../face/look.js';

/** A menu item that belongs to the ribbon itself rather than to a command. */
export interface OwnItem {
  /** With `&` before the mnemonic. */
  label: string | Label;
  image?: TemplateResult;
  checked?: boolean;
  isRadio?: boolean;
  disabled?: boolean;
  preview?(): void;
  /** The menus around it stay open. */
  staysOpen?: boolean;
  run(): void;
}

export function ownItem(
  context: RibbonContext,
  { label: marked, image, checked, isRadio, disabled, preview, staysOpen, run }: OwnItem,
): TemplateResult {
  const label = typeof marked === 'string' ? parseLabel(marked) : marked;
  return renderFace(
    {
      name: label.text,
      className: 'item own',
      role: checked === undefined ? 'menuitem' : isRadio ? 'menuitemradio' : 'menuitemcheckbox',
      preview,
      mnemonic: mnemonicOf(label),
      checked,
      disabled,
      run() {
        if (!staysOpen) context.finish();
        run();
      },
    },
    itemLook({ label, image, isChecked: checked }),
  );
}
