/** In gzipped kB. */
export const SIZE_BUDGETS = { firstPaint: 110, standalone: 150 };
