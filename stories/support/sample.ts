import type { RibbonDefinition } from 'ui-ribbon';
import { button, toggle } from './render.js';

/** A small, whole ribbon. */
export const SAMPLE: RibbonDefinition = {
  applicationMenu: { items: ['new', 'open', 'save', 'print'].map(button) },
  helpButton: { command: 'help' },
  tabs: [
    {
      command: 'home',
      groups: [
        {
          command: 'clipboard',
          sizeDefinition: 'FourButtons',
          controls: [
            { type: 'splitButton', command: 'pasteMore', items: ['paste', 'pasteText'].map(button) },
            ...['cut', 'copy', 'painter'].map(button),
          ],
        },
        {
          command: 'font',
          sizeDefinition: 'ThreeButtons',
          controls: ['bold', 'italic', 'underline'].map(toggle),
        },
        {
          command: 'zoom',
          controls: [
            ...['zoomIn', 'zoomOut'].map(button),
            { type: 'checkBox', command: 'ruler' },
            { type: 'checkBox', command: 'gridlines' },
          ],
        },
      ],
    },
    {
      command: 'insert',
      groups: [{ command: 'objects', controls: ['picture', 'table', 'link'].map(button) }],
    },
  ],
};
