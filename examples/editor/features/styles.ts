import type { CollectionItem, UICommandHandler } from 'ui-ribbon';
import { blockAttribute } from '../document.js';
import type { App, Handlers } from '../handlers.js';
import type { Change } from '../live-preview.js';
import { setBlockAttributes } from './paragraph.js';

interface Choice extends CollectionItem {
  change: Change;
  isCurrent(): boolean;
}

const sample = (css: string) => (): HTMLElement => {
  const text = Object.assign(document.createElement('span'), { textContent: 'AaBbCc' });
  text.style.cssText = css;
  return text;
};

/** A gallery whose choices are previewed in the document. */
function gallery({ editor, preview }: App, choices: Choice[]): UICommandHandler {
  return {
    execute(_command, verb, key, index) {
      // A cancel carries the index to go back to, which is -1 while no choice is current.
      if (key === 'SelectedItem') preview.apply(verb, (chain) => choices[index]!.change(chain));
    },
    updateProperty(_command, key) {
      if (key === 'Enabled') return editor.isEditable;
      if (key === 'ItemsSource') return choices;
      return key === 'SelectedItem' ? choices.findLastIndex((choice) => choice.isCurrent()) : undefined;
    },
  };
}

export function styleCommands(app: App): Handlers {
  const { editor } = app;
  const unquoted: Change = (chain) => chain.command(({ commands }) => commands.unsetBlockquote() || true);
  const block = (label: string, node: string, css: string, attributes = {}): Choice => ({
    label,
    render: sample(css),
    change: (chain) => unquoted(chain).setNode(node, attributes),
    isCurrent: () => editor.isActive(node, attributes),
  });
  const styles: Choice[] = [
    block('Normal', 'paragraph', 'font-size: 14px'),
    ...[19, 16, 14].map((pixels, at) =>
      block(`Heading ${at + 1}`, 'heading', `font: 500 ${pixels}px Arial, sans-serif; color: var(--link)`, {
        level: at + 1,
      }),
    ),
    {
      label: 'Quotation',
      render: sample('font-size: 14px; font-style: italic; color: var(--muted)'),
      change: (chain) => unquoted(chain).setParagraph().setBlockquote(),
      isCurrent: () => editor.isActive('blockquote'),
    },
    block('Code', 'codeBlock', 'font: 14px monospace'),
  ];
  const spacings = [1, 1.15, null, 2, 2.5, 3].map((lineSpacing): Choice => ({
    label:
      lineSpacing === null ? 'Normal' : lineSpacing.toLocaleString(undefined, { minimumFractionDigits: 1 }),
    change: (chain) => setBlockAttributes(chain, { lineSpacing }),
    isCurrent: () => blockAttribute(editor, 'lineSpacing') === lineSpacing,
  }));
  return { cmdStyles: gallery(app, styles), cmdLineSpacing: gallery(app, spacings) };
}
