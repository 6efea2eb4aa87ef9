import { useEffect, useLayoutEffect } from 'react';

/** `useLayoutEffect`, which React 18 warns about on a server, where no effect runs anyway. */
export const useCommitEffect: typeof useLayoutEffect =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;
