import { readFileSync } from 'node:fs';
import { fromRoot } from './alias.js';

const ID = 'virtual:editor-icons';

/**
 * Gives the designer just the icons that the editor example's ribbon names, out of the many thousand.
 * @type {import('vite').Plugin}
 */
export const editorIcons = {
  name: 'editor-icons',
  resolveId: (source) => (source === ID ? `\0${ID}` : undefined),
  // The package names its licence but does not hold the text, which is the same as ours.
  generateBundle() {
    const source = readFileSync(fromRoot('LICENSE'), 'utf8').replace(
      /^Copyright .*/m,
      'Fluent UI System Icons\nCopyright (c) 2020 Microsoft Corporation',
    );
    this.emitFile({ type: 'asset', fileName: 'icons-licence.txt', source });
  },
  load(id) {
    if (id !== `\0${ID}`) return undefined;
    const names =
      readFileSync(fromRoot('examples/editor/ribbon.xml'), 'utf8').match(/(?<=web:Icon=")[^"]+/g) ?? [];
    // The designer lacks the editor's library of accented icons, and shows the plain ones.
    const icons = names.map((name) => {
      const file = name.replace(/^accent:(.*)/, '$1_regular.svg');
      const svg = readFileSync(fromRoot(`node_modules/@fluentui/svg-icons/icons/${file}`), 'utf8');
      return [name, { file, svg }];
    });
    return `export default ${JSON.stringify(Object.fromEntries(icons))};`;
  },
};
