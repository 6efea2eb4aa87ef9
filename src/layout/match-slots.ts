import type { ControlDefinition, GroupContent } from '../definition/controls.js';
import type { Problem } from '../definition/diagnostic.js';
import { flattenControls } from '../definition/walk.js';
import type { PredefinedTemplate, SlotRun } from './predefined-templates.js';

/** For each slot of a template, the position of the control that fills it. */
export type SlotMap = (number | undefined)[];

export function countProblem(count: number, min: number, max: number, holder = 'it'): Problem | undefined {
  if (count >= min && count <= max) return undefined;
  const wanted = min === max ? `${min}` : `${min} to ${max}`;
  return {
    code: count < min ? 'SC1027' : 'SC1032',
    message: `${holder} takes ${wanted} ${max === 1 ? 'control' : 'controls'}, not ${count}`,
  };
}

/** Assigns a group's controls to the slots of a predefined template, or says why they do not fit. */
export function matchSlots(template: PredefinedTemplate, content: GroupContent): SlotMap | Problem {
  const { slots, clustersPerRow } = template;
  const special = specialControlProblem(slots, flattenControls(content));
  if (special) return special;
  const shares = clustersPerRow
    ? shareByCluster(clustersPerRow, content)
    : (shareByControlGroup(slots, content) ?? shareInOrder(slots, content));
  if (!Array.isArray(shares)) return shares;

  const map: SlotMap = [];
  let position = 0;
  for (const [index, controls] of shares.entries()) {
    const { accepts, min, max } = slots[index] ?? { accepts: [], min: 0, max: 0 };
    const problem = countProblem(controls.length, min, max, `its cluster ${index + 1}`);
    if (problem) return controls.length < min ? { ...problem, code: 'SC1031' } : problem;
    const misfit = controls.findIndex((control) => !accepts.includes(control.type));
    if (misfit >= 0) {
      const { type } = controls[misfit]!;
      const message = `control ${position + misfit + 1} is a ${type}, where it takes ${accepts.join(', ')}`;
      return { code: slots.some((run) => run.accepts.includes(type)) ? 'SC1046' : 'SC1045', message };
    }
    for (let slot = 0; slot < max; slot++) map.push(slot < controls.length ? position++ : undefined);
  }
  return map;
}

/** A template that is built round one kind of control, such as a gallery, says so before it counts the rest. */
function specialControlProblem(runs: SlotRun[], controls: ControlDefinition[]): Problem | undefined {
  for (const { accepts, min, max } of runs) {
    if (accepts.length > 1) continue;
    const count = controls.filter(({ type }) => type === accepts[0]).length;
    if (count === 0 && min > 0) return { code: 'SC1025', message: `it needs a ${accepts[0]}` };
    if (count > max && accepts[0] === 'fontControl')
      return { code: 'SC1033', message: `it takes one fontControl, not ${count}` };
  }
  return undefined;
}

/** Where a template has two runs, such as big and small buttons, the edge of a control group says where they part. */
function shareByControlGroup(runs: SlotRun[], content: GroupContent): ControlDefinition[][] | undefined {
  if (runs.length !== 2) return undefined;
  const controls = flattenControls(content);
  const edges = controlGroupEdges(content);
  for (let edge = runs[0]!.max; edge >= 0; edge--) {
    const shares = [controls.slice(0, edge), controls.slice(edge)];
    const fits = runs.every(
      ({ accepts, min, max }, at) =>
        !countProblem(shares[at]!.length, min, max) &&
        shares[at]!.every(({ type }) => accepts.includes(type)),
    );
    if (fits && edges.has(edge)) return shares;
  }
  return undefined;
}

/** The numbers of controls that come before the start and the end of each control group. */
function controlGroupEdges(content: GroupContent): Set<number> {
  const edges = new Set<number>();
  let count = 0;
  const visit = (item: GroupContent[number]): void => {
    if (item.type !== 'controlGroup') return void count++;
    edges.add(count);
    item.controls?.forEach(visit);
    edges.add(count);
  };
  content.forEach(visit);
  return edges;
}

/** Each run takes as many controls as it can while leaving enough for the runs after it. */
function shareInOrder(runs: SlotRun[], content: GroupContent): ControlDefinition[][] | Problem {
  const controls = flattenControls(content);
  const total = (limit: 'min' | 'max', from = 0): number =>
    runs.slice(from).reduce((sum, run) => sum + run[limit], 0);
  return (
    countProblem(controls.length, total('min'), total('max')) ??
    runs.map(({ accepts, min, max }, index) => {
      const most = Math.min(max, controls.length - total('min', index + 1));
      const least = Math.max(min, controls.length - total('max', index + 1));
      let count = least;
      while (count < most && controls[count] && accepts.includes(controls[count]!.type)) count++;
      return controls.splice(0, count);
    })
  );
}

/** Outer control groups are rows, inner ones are clusters, and what follows the rows is a last run. */
function shareByCluster(clustersPerRow: number[], content: GroupContent): ControlDefinition[][] | Problem {
  const shares: ControlDefinition[][] = [];
  for (const [index, capacity] of clustersPerRow.entries()) {
    const row = content[index];
    if (row?.type !== 'controlGroup') {
      return {
        code: 'SC1030',
        message: `it needs ${clustersPerRow.length} control groups, one for each row`,
      };
    }
    const clusters = row.controls ?? [];
    if (clusters.length > capacity) {
      return {
        code: 'SC1032',
        message: `its row ${index + 1} takes ${capacity} clusters, not ${clusters.length}`,
      };
    }
    for (let cluster = 0; cluster < capacity; cluster++) {
      shares.push(flattenControls(clusters.slice(cluster, cluster + 1)));
    }
  }
  return [...shares, flattenControls(content.slice(clustersPerRow.length))];
}
