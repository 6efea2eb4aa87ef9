import type { InRibbonGalleryDefinition } from '../definition/controls.js';
import type { GroupSize } from '../definition/sizes.js';

const USUAL_COLUMNS = 5;
const FEWEST_LARGE_COLUMNS = 2;
/** More than any screen has room for. */
const MOST_COLUMNS = 64;

/** The columns that an in-ribbon gallery may have at a size of its group. */
export function columnRange(
  gallery: InRibbonGalleryDefinition,
  size: GroupSize,
): { most: number; fewest: number } {
  const within = (declared: number | undefined, fallback: number, limit: number): number =>
    Math.min(limit, declared && declared > 0 ? declared : fallback);
  const large = within(
    gallery.maxColumns,
    Math.max(USUAL_COLUMNS, gallery.minColumnsLarge ?? 0),
    MOST_COLUMNS,
  );
  const fewestLarge = within(
    gallery.minColumnsLarge,
    gallery.maxColumnsMedium || FEWEST_LARGE_COLUMNS,
    large,
  );
  if (size === 'large' || size === 'popup') return { most: large, fewest: Math.max(1, fewestLarge) };
  const most = Math.max(1, within(gallery.maxColumnsMedium, fewestLarge, large));
  return { most, fewest: within(gallery.minColumnsMedium, 1, most) };
}
