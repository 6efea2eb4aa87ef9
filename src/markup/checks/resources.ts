import type { CommandDefinition, ImageDefinition, RibbonDefinition } from '../../definition/ribbon.js';
import type { Reporter } from '../reporter.js';

const LONGEST_STRING = 4097;
const TEXT_FIELDS = ['label', 'labelDescription', 'tooltipTitle', 'tooltipDescription', 'keytip'] as const;

export const IMAGE_FIELDS = [
  'smallImages',
  'largeImages',
  'smallHighContrastImages',
  'largeHighContrastImages',
] as const;

export function imagesIn(
  command: CommandDefinition,
  field: (typeof IMAGE_FIELDS)[number],
): ImageDefinition[] {
  const images = command[field];
  return typeof images === 'string' ? [{ source: images }] : (images ?? []);
}

export function checkResources({ commands = [] }: RibbonDefinition, reporter: Reporter): void {
  const usedIds = new Set<string>();
  // Strings and images are numbered apart, as Windows resources are.
  const claim = (kind: string, resource: { id?: number }): void => {
    if (resource.id === undefined) return;
    if (usedIds.has(kind + resource.id))
      reporter.atPart(resource, 'SC2006', `An earlier ${kind} already has the id ${resource.id}.`, 'Id');
    usedIds.add(kind + resource.id);
  };
  for (const command of commands) {
    for (const field of TEXT_FIELDS) {
      const value = command[field];
      if (typeof value === 'object') claim('string', value);
      const length = (typeof value === 'object' ? value.text : value)?.length ?? 0;
      if (length > LONGEST_STRING)
        reporter.atPart(
          command,
          'SC2007',
          `Its ${field} has ${length} characters; Windows takes ${LONGEST_STRING}.`,
        );
    }
    for (const image of IMAGE_FIELDS.flatMap((field) => imagesIn(command, field))) {
      claim('image', image);
      if (!image.source) reporter.atPart(image, 'SC1041', '<Image> needs a path.');
    }
  }
}
