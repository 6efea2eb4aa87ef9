import { Explorer } from './explorer.js';
import { sensorCommands } from './platform/sensors.js';
import { taskbarCommands } from './platform/taskbar.js';
import { startCommandLine } from './ui/command-line.js';
import { startRibbon } from './ui/commands.js';
import { drawFiles, drawNavigation } from './ui/files.js';
import { drawManager } from './ui/locations.js';
import { drawTransfers } from './ui/transfers.js';

const explorer = new Explorer();
for (const draw of [drawNavigation, drawFiles, drawTransfers, drawManager])
  explorer.onChange(() => draw(explorer));
startCommandLine(explorer);
addEventListener('resize', explorer.changed);
addEventListener('beforeunload', (event) => explorer.running.length > 0 && event.preventDefault());

const search = document.querySelector<HTMLInputElement>('[slot=search]')!;
search.addEventListener('input', () => explorer.attempt(() => (explorer.view.query = search.value)));

const framework = await startRibbon(explorer, { ...taskbarCommands(explorer), ...sensorCommands(explorer) });
for (const area of document.querySelectorAll<HTMLElement>('nav, #files, #transfers')) {
  area.addEventListener('contextmenu', (event) => {
    event.preventDefault();
    const isOnLibrary = explorer.library && event.target !== document.querySelector('nav');
    const popup = area.id === 'transfers' ? 'transferPopup' : isOnLibrary ? 'libraryPopup' : 'nothingPopup';
    framework.getView(popup).showAtLocation(event.clientX, event.clientY);
  });
}

await explorer.attempt(async () => {
  await explorer.store.load();
  // These come from the shortcuts of the manifest.
  const wanted = new URLSearchParams(location.search);
  if (wanted.has('tab')) document.querySelector('ui-ribbon')!.selectedTab = wanted.get('tab')!;
  if (wanted.has('library')) explorer.select(explorer.store.named(wanted.get('library')!));
});
