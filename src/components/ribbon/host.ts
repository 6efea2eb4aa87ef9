import type { Diagnostic } from '../../definition/diagnostic.js';
import { logError } from '../../framework/callbacks.js';
import type { RibbonHost } from '../../framework/model.js';
import { afterDrawing, measureNow } from '../base/drawing.js';
import { emit, type ExecuteDetail } from '../base/events.js';
import { rearrange } from '../base/moves.js';
import { isWindowGone, windowOf } from '../base/window.js';
import type { ContextPopupElement } from '../context-popup/context-popup.js';
import type { IconStore } from '../images/icon-store.js';
import type { ChildElements } from './child-elements.js';
import type { PageKeys } from './page-keys.js';
import type { SourceLoader } from './source-loader.js';

const EVENT_OF_VERB = {
  execute: 'ribbon-execute',
  preview: 'ribbon-preview',
  cancelPreview: 'ribbon-preview-cancel',
} as const;

const MOST_LOGGED_ERRORS = 20;

/** The errors of a load as one message for the console, or an empty string if it had none. */
function describeErrors(diagnostics: Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return '';
  const lines = errors
    .slice(0, MOST_LOGGED_ERRORS)
    .map(({ line, column, code, message }) => `${line ? `${line}:${column} ` : ''}${code} ${message}`);
  if (errors.length > lines.length)
    lines.push(`${errors.length - lines.length} more are in ribbon-load's detail.`);
  return ['ui-ribbon shows this ribbon in spite of errors in it:', ...lines].join('\n  ');
}

interface HostParts {
  keys: PageKeys;
  loader: SourceLoader;
  icons: IconStore;
  children: ChildElements;
}

/** The element as its framework sees it: what happens there becomes an event here. */
export function hostFor(element: HTMLElement, { keys, loader, icons, children }: HostParts): RibbonHost {
  let lastErrors = '';
  return {
    pageUrl: () => element.baseURI,
    clock: () => windowOf(element),
    hasSourceToLoad: () => loader.hasSourceToLoad || children.declarations.hasChanged,
    redrawAfter: (load) => (isWindowGone() ? load() : measureNow(() => rearrange(element, load))),
    height: () => measureNow(() => element.getBoundingClientRect().height),
    showContextPopup(map, x, y) {
      children.announceOpening(map);
      afterDrawing(() =>
        element.shadowRoot
          ?.querySelector<ContextPopupElement>('ui-ribbon-context-popup')
          ?.show(map, x, y, keys.lastWasMenuKey),
      );
    },
    loaded(diagnostics) {
      icons.retry();
      const errors = describeErrors(diagnostics);
      const isNews = errors !== lastErrors;
      lastErrors = errors;
      afterDrawing(
        () => emit(element, 'ribbon-load', { diagnostics }) && errors && isNews && console.error(errors),
      );
    },
    failed(error, command, isThrown) {
      if (emit(element, 'ribbon-error', { error, command }) && !isThrown) logError(error, command);
    },
    executed(command, verb, execution, circumstances) {
      const [key, value, properties] = execution;
      const source = children.announce(command, execution, circumstances);
      emit(source, EVENT_OF_VERB[verb], { command, key, value, properties } as ExecuteDetail);
    },
  };
}
