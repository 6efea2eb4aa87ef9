import { ALL_COMMANDS, UIFramework, type CollectionItem, type UICommandHandler } from 'ui-ribbon';
import type { Explorer } from '../explorer.js';
import { exportLibrary, importLibrary } from '../model/library-file.js';
import { ICONS, TYPE_NAMES, typeOf, type Library } from '../model/library.js';
import { ORDER_NAMES } from '../model/listing.js';
import type { OperationName } from '../model/operations.js';
import { definition, iconUrl } from './definition.js';
import { askText, confirmDeletion, offerFile, pickFile } from './dialogs.js';

export interface Command {
  /** A gallery passes the index of the chosen item. */
  run(index: number): unknown;
  isOn?(): boolean | undefined;
  items?(): CollectionItem[];
  selected?(): number;
  /** Why it cannot be used now. That is its tooltip while it is disabled. */
  obstacle?(): string | false | undefined;
}

export type Commands = Record<string, Command>;

const labelled = (labels: string[]): CollectionItem[] => labels.map((label) => ({ label }));

function libraryCommands(explorer: Explorer): Commands {
  const library = (): Library => explorer.library!;
  const paths = (): string[] => explorer.library?.folders.map(({ path }) => path) ?? [];
  const obstacle = (): string | false => !explorer.library && 'There is no library.';
  const apply = (operation: OperationName, ...values: string[]): Promise<void> =>
    explorer.run(operation, library().name, ...values);
  const plain = (operation: OperationName): Command => ({ obstacle, run: () => apply(operation) });
  const choice = (
    operation: OperationName,
    values: () => string[],
    current?: (library: Library) => string | undefined,
  ): Command => ({
    obstacle: () => obstacle() || (values().length === 0 && 'The library has no folders.'),
    items: () => labelled(values()),
    selected: () => (explorer.library ? values().indexOf(current?.(library()) ?? '') : -1),
    run: (index) => apply(operation, values()[index]!),
  });

  async function importFile(): Promise<void> {
    const file = await pickFile('.library-ms');
    if (!file) return;
    const imported = await importLibrary(file);
    await explorer.store.add(imported);
    explorer.select(imported);
    explorer.say(`Imported ${imported.name}. Link each of its locations to a folder.`);
  }

  return {
    Help: { run: () => explorer.run('?') },
    Create: {
      run: () => askText('Name of the new library', 'New library', (name) => explorer.run('Create', name)),
    },
    AddFolder: plain('AddFolder'),
    RemoveFolder: choice('RemoveFolder', paths),
    Delete: { obstacle, run: async () => (await confirmDeletion(library().name)) && apply('Delete') },
    Rename: { obstacle, run: () => askText('New name', library().name, (name) => apply('Rename', name)) },
    SaveFolder: choice('SaveFolder', paths, ({ saveFolder }) => saveFolder),
    NavPanePinnedState: {
      obstacle,
      isOn: () => explorer.library?.isPinned,
      run: () => apply('NavPanePinnedState', String(!library().isPinned)),
    },
    Icon: {
      ...choice(
        'Icon',
        () => ICONS,
        ({ icon }) => icon,
      ),
      items: () =>
        ICONS.map((name) => ({
          label: name.replace(/_.*/, '').replace(/./, (first) => first.toUpperCase()),
          render: iconDrawers.get(name),
        })),
    },
    FolderType: choice('FolderType', () => TYPE_NAMES, typeOf),
    ListFolders: plain('ListFolders'),
    ManageUI: plain('ManageUI'),
    import: { run: importFile },
    export: {
      obstacle,
      run: () => offerFile(new File([exportLibrary(library())], `${library().name}.library-ms`)),
    },
  };
}

/** In the text's colour, which an image would not take. The same functions each time, so that the items count as unchanged. */
const iconDrawers = new Map(
  ICONS.map((name) => {
    const style = `display: block; width: 16px; height: 16px; background: currentColor; mask: url(${iconUrl(name)}) center / contain`;
    return [name, () => Object.assign(document.createElement('span'), { style })];
  }),
);

function viewCommands({ view }: Explorer): Commands {
  return {
    sortBy: {
      items: () => labelled(ORDER_NAMES),
      selected: () => ORDER_NAMES.indexOf(view.sortBy),
      run: (index) => (view.sortBy = ORDER_NAMES[index]!),
    },
    arrangeBy: {
      items: () => labelled(['Nothing', ...ORDER_NAMES]),
      selected: () => ORDER_NAMES.indexOf(view.arrangeBy!) + 1,
      run: (index) => (view.arrangeBy = ORDER_NAMES[index - 1]),
    },
    descending: { isOn: () => view.isDescending, run: () => (view.isDescending = !view.isDescending) },
  };
}

function downloadCommands(explorer: Explorer): Commands {
  const chosen = (isAll: boolean): typeof explorer.transfers =>
    explorer.transfers.filter(({ isSelected }) => isAll || isSelected);
  const start = (isAll: boolean): Command => ({
    run: () => explorer.start(chosen(isAll)),
    obstacle: () => !chosen(isAll).some(({ canStart }) => canStart) && 'There is nothing to start.',
  });
  const stop = (isAll: boolean): Command => ({
    run: () => explorer.stop(chosen(isAll)),
    obstacle: () => !chosen(isAll).some(({ state }) => state === 'running') && 'There is nothing to stop.',
  });
  return {
    download: {
      run: () =>
        askText('Address to download', new URL(iconUrl('star'), location.href).href, (address) =>
          explorer.download(address),
        ),
      obstacle: () => !explorer.saveLocation && 'The library has no save location that can be reached.',
    },
    start: start(false),
    stop: stop(false),
    startAll: start(true),
    stopAll: stop(true),
    clear: {
      run: () => (explorer.transfers = explorer.running),
      obstacle: () => explorer.running.length === explorer.transfers.length && 'There is nothing to clear.',
    },
  };
}

function handlerFor(explorer: Explorer, command: Command): UICommandHandler {
  return {
    execute: (_command, verb, _key, value) =>
      verb === 'execute' && explorer.attempt(() => command.run(Number(value))),
    updateProperty({ name }, key) {
      if (key === 'Enabled') return !command.obstacle?.();
      if (key === 'BooleanValue') return command.isOn?.();
      if (key === 'ItemsSource') return command.items?.();
      if (key === 'SelectedItem') return command.selected?.();
      if (key !== 'TooltipDescription') return undefined;
      return (
        command.obstacle?.() ||
        String(definition.commands!.find((each) => each.name === name)?.tooltipDescription ?? '')
      );
    },
  };
}

export async function startRibbon(explorer: Explorer, deviceCommands: Commands): Promise<UIFramework> {
  const commands = {
    ...libraryCommands(explorer),
    ...viewCommands(explorer),
    ...downloadCommands(explorer),
    ...deviceCommands,
  };
  const framework = new UIFramework();
  framework.initialize(document.querySelector('ui-ribbon')!, {
    onCreateUICommand: ({ name }) => commands[name] && handlerFor(explorer, commands[name]),
  });
  framework.setCommandHandler('libraryTools', {
    updateProperty: (_command, key) =>
      key === 'ContextAvailable' ? (explorer.library ? 'available' : 'notAvailable') : undefined,
  });
  explorer.onChange(() => framework.invalidateUICommand(ALL_COMMANDS, 'allProperties'));
  await framework.loadUI(definition);
  return framework;
}
