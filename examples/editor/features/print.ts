import { ALL_COMMANDS } from 'ui-ribbon';
import { action, type App, type Handlers } from '../handlers.js';

const EDITING_MODE = 0;
const PREVIEW_MODE = 1;

export function printCommands({ editor, framework, shell }: App): Handlers {
  function setPreview(isOn: boolean): void {
    framework.setModes([isOn ? PREVIEW_MODE : EDITING_MODE]);
    shell.root.classList.toggle('previewing', isOn);
    editor.setEditable(!isOn);
    // Modes hide tabs, but copies on the Quick Access Toolbar go by `Enabled`.
    framework.invalidateUICommand(ALL_COMMANDS);
    if (!isOn) editor.commands.focus();
  }

  return {
    cmdPrint: action(() => print()),
    cmdPrintPreview: action(() => setPreview(true)),
    cmdClosePreview: action(() => setPreview(false)),
  };
}
