/** In gzipped kB. */
export const SIZE_BUDGETS = { firstPaint: 55, standalone: 90 };
