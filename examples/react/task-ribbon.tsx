import { lazy, Suspense, type ReactElement } from 'react';
import {
  RibbonButton,
  RibbonComboBox,
  RibbonDropDownButton,
  RibbonGroup,
  RibbonSeparator,
  RibbonSlot,
  RibbonSpinner,
  RibbonTab,
  RibbonTextBox,
  RibbonToggleButton,
  UIRibbon,
} from 'ui-ribbon/react';
import { icons } from './icons.js';
import { Progress } from './progress.js';
import { inDays, PEOPLE } from './task.js';
import type { Tasks } from './use-tasks.js';
import type { View } from './use-view.js';

const ShareTab = lazy(() => import('./share-tab.js'));

// A line for each control reads better than a line for each prop.
// prettier-ignore
export function TaskRibbon({ tasks, view }: { tasks: Tasks; view: View }): ReactElement {
  const { edit, shared } = tasks;
  const hasNoSelection = tasks.selected.length === 0;
  return (
    <UIRibbon search>
      <h1 slot="title">Conference tasks</h1>

      <RibbonTab label="Home">
        <RibbonGroup label="History" icon={icons.undo}>
          <RibbonButton label="Undo" icon={icons.undo} shortcut="Mod+Z" disabled={!tasks.canUndo} onClick={tasks.undo} />
          <RibbonButton label="Redo" icon={icons.redo} shortcut="Mod+Y" disabled={!tasks.canRedo} onClick={tasks.redo} />
        </RibbonGroup>
        <RibbonGroup label="Tasks" icon={icons.add} priority={1}>
          <RibbonButton label="New task" icon={icons.add} size="large" onClick={tasks.add} />
          <RibbonButton label="Duplicate" icon={icons.copy} disabled={hasNoSelection} onClick={tasks.duplicate} />
          <RibbonButton label="Delete" icon={icons.remove} disabled={hasNoSelection} onClick={tasks.remove} />
          <RibbonButton label="Clear done" icon={icons.broom} onClick={tasks.removeDone} />
        </RibbonGroup>
        <RibbonGroup label="Status" icon={icons.done} disabled={hasNoSelection}>
          <RibbonToggleButton label="Done" icon={icons.done} size="large" checked={!!shared('isDone')} onChange={(e) => edit({ isDone: e.target.checked })} />
          <RibbonToggleButton label="Flag" icon={icons.flag} size="large" checked={!!shared('isFlagged')} onChange={(e) => edit({ isFlagged: e.target.checked })} />
        </RibbonGroup>
        <RibbonGroup label="Plan" icon={icons.calendar} disabled={hasNoSelection}>
          <RibbonComboBox label="Owner" icon={icons.person} items={PEOPLE} value={shared('owner') ?? ''} onChange={(e) => edit({ owner: String(e.target.value) })} />
          <RibbonDropDownButton label="Due date" icon={icons.calendar}>
            <RibbonButton label="Today" onClick={() => edit({ due: inDays(0) })} />
            <RibbonButton label="Tomorrow" onClick={() => edit({ due: inDays(1) })} />
            <RibbonButton label="In a week" onClick={() => edit({ due: inDays(7) })} />
            <RibbonSeparator />
            <RibbonButton label="No date" onClick={() => edit({ due: undefined })} />
          </RibbonDropDownButton>
        </RibbonGroup>
        <RibbonGroup label="Find" icon={icons.search}>
          <RibbonTextBox label="Filter" icon={icons.search} placeholder="Task or owner" value={view.search} onChange={(e) => view.set({ search: e.target.value })} />
          <RibbonButton label="Select all" icon={icons.selectAll} onClick={() => tasks.select(tasks.shown)} />
          <RibbonButton label="Select none" icon={icons.selectNone} disabled={hasNoSelection} onClick={() => tasks.select([])} />
        </RibbonGroup>
      </RibbonTab>

      <RibbonTab label="View">
        <RibbonGroup label="Sort by" icon={icons.sort}>
          <RibbonToggleButton label="Date added" icon={icons.time} size="large" radioGroup="order" checked={view.order === 'added'} onChange={() => view.set({ order: 'added' })} />
          <RibbonToggleButton label="Title" icon={icons.text} radioGroup="order" checked={view.order === 'title'} onChange={() => view.set({ order: 'title' })} />
          <RibbonToggleButton label="Owner" icon={icons.person} radioGroup="order" checked={view.order === 'owner'} onChange={() => view.set({ order: 'owner' })} />
          <RibbonToggleButton label="Due date" icon={icons.calendar} radioGroup="order" checked={view.order === 'due'} onChange={() => view.set({ order: 'due' })} />
        </RibbonGroup>
        <RibbonGroup label="Show" icon={icons.hide}>
          <RibbonToggleButton label="Hide done" icon={icons.hide} checked={view.hidesDone} onChange={(e) => view.set({ hidesDone: e.target.checked })} />
          <RibbonSpinner label="Text size" icon={icons.textSize} min={11} max={24} unit="px" value={view.textSize} onChange={(e) => view.set({ textSize: e.target.value })} />
        </RibbonGroup>
        <RibbonGroup label="Progress" icon={icons.done}>
          <RibbonSlot size="large"><Progress tasks={tasks.all} /></RibbonSlot>
        </RibbonGroup>
      </RibbonTab>

      <Suspense>
        <ShareTab tasks={tasks.shown} />
      </Suspense>
    </UIRibbon>
  );
}
