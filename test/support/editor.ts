import { startEditor } from '../../examples/editor/app.js';
import { afterTest, painted, stage, until } from './page.js';
import './preload.js';

/** The editor example as its index.html lays it out. */
export async function openEditor(content?: string) {
  const page = new DOMParser().parseFromString(
    await (await fetch('/examples/editor/index.html')).text(),
    'text/html',
  );
  const styles = await (await fetch('/examples/editor/editor.css')).text();
  const root = stage(
    `<style>${styles}</style>${page.querySelector('.app').outerHTML}`,
  ).querySelector<HTMLElement>('.app');
  const editor = await startEditor(root, '/node_modules/@fluentui/svg-icons/icons/');
  afterTest(() => {
    editor.destroy();
    localStorage.clear();
    document.documentElement.style.colorScheme = '';
  });
  if (content !== undefined) editor.chain().setMeta('addToHistory', false).setContent(content).run();
  await until(() => editor.isFocused);
  await painted();
  return { editor, root, ribbon: root.querySelector('ui-ribbon') };
}
