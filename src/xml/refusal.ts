/** A fault that leaves nothing to show. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** Where in the text it lies. */
    readonly offset = 0,
  ) {
    super(message);
  }
}
