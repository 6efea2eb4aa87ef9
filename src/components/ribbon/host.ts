import type { Diagnostic } from '../../definition/diagnostic.js';
import { logError } from '../../framework/callbacks.js';
import type { RibbonHost } from '../../framework/model.js';
import type { ContextPopupElement } from '../context-popup/context-popup.js';
import type { RibbonContext } from '../shared/context.js';
import { WatchingElement } from '../shared/watching-element.js';
import { emit, type ExecuteDetail } from './events.js';
import type { PageKeys } from './page-keys.js';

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

/** The element as its framework sees it: what happens there becomes an event here. */
export function hostFor(element: HTMLElement, keys: PageKeys, context: () => RibbonContext): RibbonHost {
  let lastErrors = '';
  return {
    pageUrl: () => element.baseURI,
    height() {
      WatchingElement.flush();
      return element.getBoundingClientRect().height;
    },
    showContextPopup(map, x, y) {
      WatchingElement.flush();
      element.shadowRoot
        ?.querySelector<ContextPopupElement>('ui-ribbon-context-popup')
        ?.show(map, x, y, keys.lastWasMenuKey);
    },
    loaded(diagnostics) {
      context().images.retry();
      WatchingElement.flush();
      const errors = describeErrors(diagnostics);
      const isNews = errors !== lastErrors;
      lastErrors = errors;
      if (emit(element, 'ribbon-load', { diagnostics }) && errors && isNews) console.error(errors);
    },
    failed(error, command, isThrown) {
      if (emit(element, 'ribbon-error', { error, command }) && !isThrown) logError(error, command);
    },
    executed(command, verb, [key, value, properties]) {
      emit(element, EVENT_OF_VERB[verb], { command, key, value, properties } as ExecuteDetail);
    },
  };
}
