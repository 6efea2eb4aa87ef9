import type { Mark } from '@tiptap/pm/model';
import { action, type App, type Handlers } from '../handlers.js';

/** A link is content, not formatting. */
const isFormatting = ({ name }: { name: string }): boolean => name !== 'link';

/** Picks up the formatting at the selection, and puts it on the next text that the user selects. */
export function formatPainter({ editor, framework, signal }: App): Handlers {
  const { dom } = editor.view;
  let held: Mark[] | undefined;

  function hold(marks: Mark[] | undefined): void {
    held = marks;
    dom.toggleAttribute('data-painting', marks !== undefined);
    framework.invalidateUICommand('cmdFormatPainter');
  }

  function pickUp(): void {
    const { $from, empty } = editor.state.selection;
    const marks = (empty ? undefined : $from.nodeAfter?.marks) ?? $from.marks();
    hold(marks.filter(({ type }) => isFormatting(type)));
  }

  function paint(): void {
    const { tr, selection, schema } = editor.state;
    if (!held || selection.empty || !editor.isEditable) return;
    for (const type of Object.values(schema.marks).filter(isFormatting))
      tr.removeMark(selection.from, selection.to, type);
    for (const mark of held) tr.addMark(selection.from, selection.to, mark);
    editor.view.dispatch(tr);
    hold(undefined);
  }

  // The editor takes over the browser's selection a moment after the button or key comes up.
  const paintSoon = (): void => void (held && requestAnimationFrame(() => signal.aborted || paint()));
  dom.addEventListener('pointerup', paintSoon);
  dom.addEventListener('keyup', ({ key }) => key === 'Shift' && paintSoon());
  dom.addEventListener('keydown', ({ key }) => key === 'Escape' && hold(undefined));

  return {
    cmdFormatPainter: action(() => (held ? hold(undefined) : pickUp()), {
      isEnabled: () => editor.isEditable,
      isOn: () => held !== undefined,
    }),
  };
}
