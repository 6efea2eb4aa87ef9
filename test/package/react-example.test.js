// The example in examples/react, as `npm start` serves it.
import { after, before, describe, it } from 'node:test';
import { createServer } from 'vite';
import { fromRoot } from '../../scripts/alias.js';
import { emptyFolder } from './consumer.js';
import { openTasks } from './task-page.js';

describe('the React example', () => {
  let server;
  before(async () => {
    const config = {
      root: fromRoot('examples'),
      configFile: fromRoot('vite.config.ts'),
      cacheDir: emptyFolder(),
    };
    server = await (await createServer({ ...config, logLevel: 'silent' })).listen();
  });
  after(() => server.close());

  it('adds, assigns, finds and takes back a task, and loads its last tab', async (test) => {
    const user = await openTasks(test, `${server.resolvedUrls.local[0]}react/`);
    await user.find('tab', 'Share');
    await user.click('button', 'New task');
    await user.choose('Owner', 'Rafael Costa');
    await user.click('button', 'Flag');
    await user.type('textbox', 'Filter', 'rafael');
    await user.lists(['Done', 'Open'], 'tbody .status');
    await user.shows('button', 'Flag', { pressed: true });
    await user.click('button', 'Undo');
    await user.shows('button', 'Flag', { pressed: false });
    await user.click('button', 'Undo');
    await user.lists(['Done'], 'tbody .status');
  });
});
