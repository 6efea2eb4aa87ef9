/** In gzipped kB. */
export const SIZE_BUDGETS = { firstPaint: 100, standalone: 145 };
