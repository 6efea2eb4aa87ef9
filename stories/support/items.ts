import type { Category, CollectionItem } from 'ui-ribbon';

export const CATEGORIES: Category[] = [{ label: 'Tiles' }, { label: 'Dots' }];

export function shapes(count: number): CollectionItem[] {
  return Array.from({ length: count }, (_, index) => {
    const categoryId = index < count / 2 ? 0 : 1;
    const shape = `<rect x="2" y="2" width="28" height="28" rx="${categoryId ? 14 : 4}" fill="hsl(${(index * 30) % 360} 60% 55%)"/>`;
    return {
      label: `${categoryId ? 'Dot' : 'Tile'} ${index + 1}`,
      image: `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${shape}</svg>`)}`,
      categoryId,
    };
  });
}
