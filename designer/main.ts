import { openLintPanel } from '@codemirror/lint';
import { Design } from './document/design.js';
import { Files } from './files.js';
import { watchMissingImages } from './missing-images.js';
import { startCommandsPane } from './panes/commands-pane.js';
import { CallbackLog } from './panes/log.js';
import { startPropertiesPane } from './panes/properties-pane.js';
import { startViewsPane } from './panes/views-pane.js';
import { Preview } from './preview/preview.js';
import { find } from './shell.js';
import { startToolbar } from './toolbar.js';

const design = new Design(find('#xml'));
const files = new Files(design);

startCommandsPane(find('#commands'), design);
startViewsPane(find('#views'), design);
startPropertiesPane(find('#properties'), design, files);
new Preview(find('#preview'), design, files, new CallbackLog(find('#log')));
watchMissingImages(design, files);

const problems = find('#problems');
problems.onclick = () => openLintPanel(design.view);
design.onChange(() => {
  const { length } = design.diagnostics;
  problems.textContent = length === 0 ? 'No problems' : length === 1 ? '1 problem' : `${length} problems`;
  problems.className = length > 0 ? 'fault' : '';
});

void files.start().then(() => startToolbar(design, files));
