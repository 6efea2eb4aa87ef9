// Shows each page of the docs folder in Storybook, so that stories can link to it.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Indexer } from 'storybook/internal/types';
import type { Plugin } from 'vite';
import { fromRoot } from '../scripts/alias.js';

const PAGE = /\/docs\/[\w-]+\.md$/;

function metaOf(file: string): { id: string; title: string; tags: string[] } {
  const heading = /^# (.*)/.exec(readFileSync(file, 'utf8'))![1];
  return { id: `manual-${basename(file, '.md')}`, title: `Manual/${heading}`, tags: ['autodocs'] };
}

/** Storybook makes a docs page only for a file with a story, so each gets one that is never listed. */
export const manualIndexer: Indexer = {
  test: PAGE,
  async createIndex(file) {
    const { id, title } = metaOf(file);
    return [
      {
        type: 'story',
        importPath: file,
        exportName: 'Page',
        title,
        metaId: id,
        tags: ['autodocs', '!dev', 'manual'],
      },
    ];
  },
};

export const manualPages: Plugin = {
  name: 'manual-pages',
  enforce: 'pre',
  load(file) {
    if (!PAGE.test(file)) return undefined;
    const page = `manualPage(${JSON.stringify(readFileSync(file, 'utf8'))}, '${basename(file, '.md')}')`;
    const code = `import { manualPage } from ${JSON.stringify(fromRoot('stories/support/docs/manual.tsx'))};
      export default { ...${JSON.stringify(metaOf(file))}, parameters: { docs: { page: ${page} } } };
      export const Page = { render: () => '' };`;
    return { code, moduleType: 'js' };
  },
};
