import { ALL_COMMANDS, type UICommandHandler } from 'ui-ribbon';
import { countWords } from '../document.js';
import { action, type App, type CommandState, type Handlers } from '../handlers.js';

const ZOOM = { min: 50, max: 300, step: 10 };

export function viewCommands({ editor, framework, shell }: App): Handlers {
  const statusBar = shell.find('.status-bar');
  const { style } = document.documentElement;
  const slider = Object.assign(shell.find<HTMLInputElement>('.zoom-slider'), ZOOM);
  let zoom = 100;

  function setZoom(percent: number): void {
    zoom = Math.min(ZOOM.max, Math.max(ZOOM.min, percent));
    shell.root.style.setProperty('--zoom', String(zoom / 100));
    slider.valueAsNumber = zoom;
    shell.find('.zoom').textContent = `${zoom}%`;
  }

  function showWordCount(): void {
    const count = countWords(editor);
    shell.find('.word-count').textContent = count === 1 ? '1 word' : `${count} words`;
  }

  /** These leave the document alone, so no transaction will refresh the ribbon. */
  const setting = (change: () => unknown, state?: CommandState): UICommandHandler =>
    action(() => {
      change();
      framework.invalidateUICommand(ALL_COMMANDS);
    }, state);

  const theme = (scheme: string): UICommandHandler =>
    setting(() => (style.colorScheme = scheme), { isOn: () => style.colorScheme === scheme });

  setZoom(zoom);
  showWordCount();
  editor.on('transaction', ({ transaction }) => transaction.docChanged && showWordCount());
  slider.addEventListener('input', () => {
    setZoom(slider.valueAsNumber);
    framework.invalidateUICommand(ALL_COMMANDS);
  });
  return {
    cmdZoomIn: setting(() => setZoom(zoom + ZOOM.step), { isEnabled: () => zoom < ZOOM.max }),
    cmdZoomOut: setting(() => setZoom(zoom - ZOOM.step), { isEnabled: () => zoom > ZOOM.min }),
    cmdZoom: {
      execute(_command, _verb, key, value) {
        if (key === 'DecimalValue') setZoom(value);
        framework.invalidateUICommand(ALL_COMMANDS);
      },
      updateProperty(_command, key) {
        const values = {
          DecimalValue: zoom,
          MinValue: ZOOM.min,
          MaxValue: ZOOM.max,
          Increment: ZOOM.step,
          FormatString: '%',
        };
        return key in values ? values[key as keyof typeof values] : undefined;
      },
    },
    cmdZoomReset: setting(() => setZoom(100)),
    cmdStatusBar: setting(() => statusBar.toggleAttribute('hidden'), { isOn: () => !statusBar.hidden }),
    cmdSpelling: setting(() => (editor.view.dom.spellcheck = !editor.view.dom.spellcheck), {
      isOn: () => editor.view.dom.spellcheck,
    }),
    cmdThemeSystem: theme(''),
    cmdThemeLight: theme('light'),
    cmdThemeDark: theme('dark'),
  };
}
