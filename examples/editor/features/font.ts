import type { ChainedCommands, Editor } from '@tiptap/core';
import type { FontChanges, FontProperties } from 'ui-ribbon';
import { action, edit, type App, type Handlers } from '../handlers.js';

/** As editor.css has them. Sizes are in points. */
const DEFAULT_FAMILY = 'Arial';
const DEFAULT_SIZE = 11;
const HEADING_SIZES: Record<number, number> = { 1: 22, 2: 16.5, 3: 13 };
const MARKS = { bold: 'bold', italic: 'italic', underline: 'underline', strikethrough: 'strike' } as const;

/** A stretch of text in one style. */
interface Run {
  from: number;
  to: number;
  family: string;
  size: number;
}

/** The runs of the selection, or the one at the caret. */
function runsOf(editor: Editor): Run[] {
  const { selection, doc } = editor.state;
  const run = (from: number, to: number, style: Record<string, string> = {}, level = 0): Run => ({
    from,
    to,
    family: style.fontFamily?.replaceAll('"', '') || DEFAULT_FAMILY,
    size: parseFloat(style.fontSize ?? '') || (HEADING_SIZES[level] ?? DEFAULT_SIZE),
  });
  const runs: Run[] = [];
  doc.nodesBetween(selection.from, selection.to, (node, at, parent) => {
    if (!node.isText || selection.empty) return;
    const style = node.marks.find(({ type }) => type.name === 'textStyle')?.attrs;
    runs.push(
      run(
        Math.max(at, selection.from),
        Math.min(at + node.nodeSize, selection.to),
        style,
        parent?.attrs.level,
      ),
    );
  });
  return runs.length
    ? runs
    : [
        run(
          selection.from,
          selection.to,
          editor.getAttributes('textStyle'),
          selection.$from.parent.attrs.level,
        ),
      ];
}

/** Pasted and reopened documents spell colours in other ways than `#rrggbb`. */
function toHex(color: unknown): string | undefined {
  if (typeof color !== 'string' || !color) return undefined;
  const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
  canvas.fillStyle = color;
  return canvas.fillStyle.startsWith('#') ? canvas.fillStyle : undefined;
}

function readFont(editor: Editor): Partial<FontProperties> {
  const [first, ...others] = runsOf(editor) as [Run, ...Run[]];
  const state = (mark: string): 'set' | 'notSet' => (editor.isActive(mark) ? 'set' : 'notSet');
  const { color, backgroundColor } = editor.getAttributes('textStyle');
  const [foreground, background] = [toHex(color), toHex(backgroundColor)];
  return {
    family: others.every(({ family }) => family === first.family) ? first.family : '',
    size: others.every(({ size }) => size === first.size) ? first.size : 0,
    bold: state('bold'),
    italic: state('italic'),
    underline: state('underline'),
    strikethrough: state('strike'),
    verticalPositioning:
      (['subscript', 'superscript'] as const).find((mark) => editor.isActive(mark)) ?? 'notSet',
    // Text without a colour leaves the buttons on the last one used, ready to apply again.
    ...(foreground && { foregroundColor: foreground, foregroundColorType: 'rgb' }),
    ...(background && { backgroundColor: background, backgroundColorType: 'rgb' }),
  };
}

function changeFont(editor: Editor, chain: ChainedCommands, changes: FontChanges): ChainedCommands {
  const { family, size, deltaSize, verticalPositioning, foregroundColorType, backgroundColorType } = changes;
  if (family) chain.setFontFamily(/^[a-z-]+$/.test(family) ? family : `"${family.replace(/["\\;]/g, '')}"`);
  if (size) chain.setFontSize(`${size}pt`);
  if (deltaSize) {
    const { from, to } = editor.state.selection;
    const step = deltaSize === 'grow' ? 1 : -1;
    for (const run of runsOf(editor))
      chain.setTextSelection(run).setFontSize(`${Math.max(1, run.size + step)}pt`);
    chain.setTextSelection({ from, to });
  }
  for (const [field, mark] of Object.entries(MARKS)) {
    const state = changes[field as keyof typeof MARKS];
    if (state) chain[state === 'set' ? 'setMark' : 'unsetMark'](mark);
  }
  if (verticalPositioning === 'notSet') chain.unsetSubscript().unsetSuperscript();
  else if (verticalPositioning) chain.setMark(verticalPositioning);
  if (foregroundColorType === 'rgb') chain.setColor(changes.foregroundColor!);
  if (foregroundColorType === 'automatic') chain.unsetColor();
  if (backgroundColorType === 'rgb') chain.setBackgroundColor(changes.backgroundColor!);
  if (backgroundColorType === 'noColor') chain.unsetBackgroundColor();
  return chain;
}

export function fontCommands({ editor, framework, preview, shell }: App): Handlers {
  async function editFont(): Promise<void> {
    const { family, size } = readFont(editor);
    const chosen = await shell.edit('.font-dialog', { family, size: size || '' });
    if (chosen)
      changeFont(editor, editor.chain().focus(), {
        family: chosen.family.trim(),
        size: Number(chosen.size),
      }).run();
  }

  framework.setUICommandProperty('cmdFont', 'FontProperties', {
    foregroundColor: '#ff0000',
    foregroundColorType: 'rgb',
    backgroundColorType: 'rgb',
  });
  return {
    cmdFont: {
      execute(_command, verb, key, _value, properties) {
        if (key === 'FontProperties')
          preview.apply(verb, (chain) => changeFont(editor, chain, properties.changedProperties));
      },
      updateProperty(_command, key) {
        if (key === 'Enabled') return editor.isEditable;
        return key === 'FontProperties' ? readFont(editor) : undefined;
      },
    },
    cmdFontDialog: action(editFont, { isEnabled: () => editor.isEditable }),
    cmdClearFormatting: edit(editor, (chain) => chain.unsetAllMarks()),
  };
}
