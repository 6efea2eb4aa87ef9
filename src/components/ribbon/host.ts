import type { RibbonHost } from '../../framework/model.js';
import type { ContextPopupElement } from '../context-popup/context-popup.js';
import { WatchingElement } from '../shared/watching-element.js';
import { emit, type ExecuteDetail } from './events.js';
import type { PageKeys } from './page-keys.js';

const EVENT_OF_VERB = {
  execute: 'ribbon-execute',
  preview: 'ribbon-preview',
  cancelPreview: 'ribbon-preview-cancel',
} as const;

/** The element as its framework sees it: what happens there becomes an event here. */
export function hostFor(element: HTMLElement, keys: PageKeys): RibbonHost {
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
      WatchingElement.flush();
      emit(element, 'ribbon-load', { diagnostics });
    },
    failed(error, isThrown) {
      if (emit(element, 'ribbon-error', { error }) && !isThrown) console.error(error);
    },
    executed(command, verb, [key, value, properties]) {
      emit(element, EVENT_OF_VERB[verb], { command, key, value, properties } as ExecuteDetail);
    },
  };
}
