import type { CommandEntry, CommandIndex } from '../../definition/command-index.js';
import type { GroupDefinition, TabDefinition } from '../../definition/ribbon.js';
import { upperFirst } from '../../definition/schema/values.js';
import type { GroupSize, ScaleDefinition } from '../../definition/sizes.js';
import { GroupLayout, type CustomTemplates } from '../../layout/group-layout.js';
import { PREDEFINED_TEMPLATES } from '../../layout/predefined-templates.js';
import { isSmaller } from '../../layout/scaling.js';
import type { Reporter } from '../reporter.js';
import { checkTemplate } from './templates.js';

interface ScaledGroup {
  /** Groups in different modes may share a command, and so a scaling step. */
  sizes: Set<GroupSize>;
  ideal?: GroupSize;
  lastStep?: GroupSize;
}

/** Checks that a tab's groups fit their templates, and that its scaling policy can be followed. */
export function checkTab(
  tab: TabDefinition,
  templates: CustomTemplates,
  index: CommandIndex,
  reporter: Reporter,
): void {
  const groups = new Map<CommandEntry | undefined, ScaledGroup>();
  for (const group of tab.groups ?? []) {
    const { problem, declaredSizes, controls, isSized } = new GroupLayout(group, templates);
    const hint =
      problem?.code === 'SC1010'
        ? reporter.didYouMean(group.sizeDefinition, () => [
            ...templates.keys(),
            ...PREDEFINED_TEMPLATES.keys(),
          ])
        : '';
    if (problem) reporter.atPart(group, problem.code, problem.message + hint, 'SizeDefinition');
    if (typeof group.sizeDefinition === 'object') checkTemplate(group.sizeDefinition, reporter);
    checkSequenceNumbers(group, reporter);
    if (group.sizeDefinition === undefined && !isSized) {
      reporter.atPart(group, 'SC3004', 'This group has no SizeDefinition, so it is laid out automatically.');
    }
    const entry = index.of(group);
    // A gallery has a medium form of its own, whatever its template says.
    const gallerySizes: GroupSize[] = controls.some(({ type }) => type === 'inRibbonGallery')
      ? ['medium']
      : [];
    groups.set(entry, {
      sizes: new Set([...(groups.get(entry)?.sizes ?? []), ...declaredSizes, ...gallerySizes, 'popup']),
    });
  }

  const report = (scale: ScaleDefinition, code: string, fault: string): void =>
    reporter.atPart(
      scale,
      code,
      `Group "${scale.group}" ${fault}.${groups.has(index.find(scale.group)) ? '' : reporter.didYouMean(scale.group, () => [...groups.keys()].map((entry) => entry?.name))}`,
    );

  for (const scale of tab.scalingPolicy?.idealSizes ?? []) {
    const group = groups.get(index.find(scale.group));
    if (!group) report(scale, 'SC1014', 'is not on this tab');
    else if (group.ideal) report(scale, 'SC1017', 'already has an ideal size');
    else if (scale.size === 'popup') report(scale, 'SC1015', 'cannot have Popup as its ideal size');
    else if (!group.sizes.has(scale.size)) report(scale, 'SC1016', `has no ${upperFirst(scale.size)} layout`);
    else group.ideal = scale.size;
  }
  for (const scale of tab.scalingPolicy?.steps ?? []) {
    const group = groups.get(index.find(scale.group));
    if (!group) report(scale, 'SC1024', 'is not on this tab');
    else if (!group.sizes.has(scale.size)) report(scale, 'SC1022', `has no ${upperFirst(scale.size)} layout`);
    else if (group.ideal && !isSmaller(scale.size, group.ideal))
      report(scale, 'SC1020', 'must step below its ideal size');
    else if (group.lastStep && !isSmaller(scale.size, group.lastStep))
      report(scale, 'SC1023', 'must get smaller with each step');
    else group.lastStep = scale.size;
  }
}

function checkSequenceNumbers({ controls = [] }: GroupDefinition, reporter: Reporter): void {
  const seen = new Set<number>();
  for (const item of controls) {
    if (item.type !== 'controlGroup' || item.sequenceNumber === undefined) continue;
    if (seen.has(item.sequenceNumber))
      reporter.atPart(
        item,
        'SC1011',
        `An earlier ControlGroup already has the SequenceNumber ${item.sequenceNumber}.`,
        'SequenceNumber',
      );
    seen.add(item.sequenceNumber);
  }
}
