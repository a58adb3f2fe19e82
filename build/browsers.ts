/** The oldest browsers that work. The build and the checks read this; the README and `start-check.js` quote it. */
export const OLDEST_BROWSERS = { chrome: '109', firefox: '115', safari: '16.4' } as const;

export const TARGETS: string[] = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version);
