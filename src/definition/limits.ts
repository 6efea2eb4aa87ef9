/** The largest markup that is read or fetched. */
export const MAX_MEGABYTES = 16;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;
