import type { ChainedCommands } from '@tiptap/core';
import type { UICommandHandler } from 'ui-ribbon';
import { blockAttribute, TEXT_BLOCKS } from '../document.js';
import { action, edit, type App, type Handlers } from '../handlers.js';

const MAX_INDENT = 8;

export function setBlockAttributes(
  chain: ChainedCommands,
  attributes: Record<string, unknown>,
): ChainedCommands {
  return chain.command(({ commands }) =>
    TEXT_BLOCKS.map((type) => commands.updateAttributes(type, attributes)).includes(true),
  );
}

export function paragraphCommands({ editor, shell }: App): Handlers {
  // These first lift the text out of whatever is in their way, which a dry run cannot foresee.
  const always = { isEnabled: () => true };

  const align = (side: string): UICommandHandler =>
    edit(editor, (chain) => chain.setTextAlign(side), {
      isOn: () => (blockAttribute(editor, 'textAlign') ?? 'left') === side,
    });

  const indent = (step: 1 | -1): UICommandHandler =>
    edit(editor, (chain) => {
      if (editor.isActive('listItem'))
        return step > 0 ? chain.sinkListItem('listItem') : chain.liftListItem('listItem');
      const level = Number(blockAttribute(editor, 'indent')) + step;
      return level >= 0 && level <= MAX_INDENT
        ? setBlockAttributes(chain, { indent: level })
        : chain.command(() => false);
    });

  async function editParagraph(): Promise<void> {
    const chosen = await shell.edit('.paragraph-dialog', {
      textAlign: blockAttribute(editor, 'textAlign') ?? 'left',
      indent: blockAttribute(editor, 'indent') ?? 0,
      lineSpacing: blockAttribute(editor, 'lineSpacing') ?? '',
    });
    if (!chosen) return;
    const attributes = {
      ...chosen,
      indent: Number(chosen.indent),
      lineSpacing: Number(chosen.lineSpacing) || null,
    };
    setBlockAttributes(editor.chain().focus(), attributes).run();
  }

  return {
    cmdParagraphDialog: action(editParagraph, { isEnabled: () => editor.isEditable }),
    cmdBullets: edit(editor, (chain) => chain.toggleBulletList(), {
      ...always,
      isOn: () => editor.isActive('bulletList'),
    }),
    cmdNumbering: edit(editor, (chain) => chain.toggleOrderedList(), {
      ...always,
      isOn: () => editor.isActive('orderedList'),
    }),
    cmdOutdent: indent(-1),
    cmdIndent: indent(1),
    cmdAlignLeft: align('left'),
    cmdAlignCenter: align('center'),
    cmdAlignRight: align('right'),
    cmdJustify: align('justify'),
  };
}
