import type { CollectionItem } from 'ui-ribbon';
import type { App, Handlers } from '../handlers.js';

/** As the gallery's `Columns` in ribbon.xml. */
const COLUMNS = 8;
const ROWS = 6;

const sizeAt = (index: number): { rows: number; cols: number } => ({
  rows: Math.floor(index / COLUMNS) + 1,
  cols: (index % COLUMNS) + 1,
});

/** A gallery whose items are the squares of a grid. Pointing at one lights up the table that it stands for. */
export function tablePicker({ editor, framework }: App): Handlers {
  /** The squares that have been drawn, by their items' indexes. */
  const squares = new Map<number, HTMLElement>();
  const items = Array.from({ length: ROWS * COLUMNS }, (_, index): CollectionItem => {
    const { rows, cols } = sizeAt(index);
    return { label: `${cols} × ${rows} table`, categoryId: 0, render: () => drawSquare(index) };
  });

  function drawSquare(index: number): HTMLElement {
    const square = document.createElement('span');
    square.style.cssText =
      'box-sizing: border-box; width: 18px; height: 18px; border: 1px solid var(--muted)';
    squares.set(index, square);
    return square;
  }

  function lightUpTo(last: number | undefined): void {
    const table = last === undefined ? { rows: 0, cols: 0 } : sizeAt(last);
    for (const [index, { style }] of squares) {
      const { rows, cols } = sizeAt(index);
      const isLit = rows <= table.rows && cols <= table.cols;
      style.borderColor = isLit ? 'var(--link)' : 'var(--muted)';
      style.background = isLit ? 'color-mix(in srgb, var(--link) 30%, transparent)' : '';
    }
    const label = last === undefined ? 'Insert table' : items[last]!.label!;
    framework.setUICommandProperty('cmdTable', 'Categories', [{ categoryId: 0, label }]);
  }

  lightUpTo(undefined);
  return {
    cmdTable: {
      execute(_command, verb, key, index) {
        if (key !== 'SelectedItem') return;
        lightUpTo(verb === 'preview' ? index : undefined);
        if (verb !== 'execute') return;
        const size = sizeAt(index);
        editor
          .chain()
          .focus()
          .insertTable({ ...size, withHeaderRow: size.rows > 1 })
          .run();
      },
      updateProperty(_command, key) {
        if (key === 'Enabled') return editor.isEditable && editor.can().insertTable();
        if (key === 'ItemsSource') return items;
        // A size is used, and is not a state to show.
        return key === 'SelectedItem' ? -1 : undefined;
      },
    },
  };
}
