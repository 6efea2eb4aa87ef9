'use client';

import 'ui-ribbon';

export const Define = () => null;
