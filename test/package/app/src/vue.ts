import type { RibbonEventMap } from 'ui-ribbon';
import { createApp, h, ref } from 'vue';
import definition from '../ribbon.xml?ribbon';

const isLoaded = ref(false);
createApp(() =>
  h('ui-ribbon', {
    '.markup': definition,
    onRibbonLoad: () => (isLoaded.value = true),
    onRibbonExecute: ({ detail }: RibbonEventMap['ribbon-execute']) =>
      isLoaded.value && (document.title = detail.command.name),
  }),
).mount(document.body.appendChild(document.createElement('div')));

// The element is defined only after Vue has set its properties and listeners.
void import('ui-ribbon');
