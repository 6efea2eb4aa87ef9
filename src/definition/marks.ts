// What the ribbon notes on its own copy of a definition. Validation leaves these out of what an application gives.

export interface PartMarks {
  /** A split button that is itself its button half, and so is hidden and disabled with it. */
  isButtonHalf?: boolean;
  /** Such a split button stays pressed. */
  isToggle?: boolean;
  /** A control that was added to a group of another source, whose template has no place for it. */
  isContributed?: boolean;
  /** A group that is laid out by its controls' sizes, even if none states one. */
  isSized?: boolean;
  /** The element that declared it. */
  origin?: object;
}

export interface CommandMarks {
  /** What resolves its texts and images, where that is not the loaded source's options. */
  resources?: object;
}

export const marksOf = (part: object): PartMarks => part;

/** Starts the name that is made up for a command which is declared without one. */
export const UNNAMED = 'InternalCmd:';

/** Such a name means nothing in another run, so settings must not hold it. */
export const isUnnamed = (command: string | number | undefined): boolean =>
  command === undefined || String(command).includes(UNNAMED);
