/** A module that is imported with a query is a second instance of the same source. */
declare module '*/annealer.ts?copy' {
  export const Annealer: typeof import('../annealer').Annealer;
}
