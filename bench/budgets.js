/** In gzipped kB. */
export const SIZE_BUDGETS = { firstPaint: 95, standalone: 135 };
