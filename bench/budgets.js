/** In gzipped kB. */
export const SIZE_BUDGETS = { firstPaint: 75, standalone: 130 };
