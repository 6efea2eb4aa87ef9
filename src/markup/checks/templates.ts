import { upperFirst } from '../../definition/schema/values.js';
import type { SizeDefinition } from '../../definition/sizes.js';
import { entriesOf } from '../../layout/arrangement.js';
import { TEMPLATE_SIZES } from '../../layout/sized-layout.js';
import type { Reporter } from '../reporter.js';

/** A control may not be drawn bigger at a smaller size of its group. */
export function checkTemplate({ sizes = [] }: SizeDefinition, reporter: Reporter): void {
  const smallSince = new Map<unknown, string>();
  for (const size of TEMPLATE_SIZES) {
    entriesOf(sizes.find((layout) => (layout.size ?? 'large') === size)?.items).forEach((entry, order) => {
      const slot = entry.controlName ?? order;
      const since = smallSince.get(slot);
      if (entry.imageSize !== 'large') smallSince.set(slot, since ?? size);
      else if (since)
        reporter.atPart(
          entry,
          'SC1000',
          `This control is large at ${upperFirst(size)}, but small at ${upperFirst(since)}.`,
          'ImageSize',
        );
    });
  }
}
