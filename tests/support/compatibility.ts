import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from '../../build/browsers';

export const features = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** Whether an entry of MDN's data is missing from any of these browsers at their oldest supported version. */
export function isTooNew(feature, browsers = Object.keys(OLDEST_BROWSERS), { prefixed = false } = {}) {
  if (!feature?.__compat) return false;
  return browsers.some((browser) => {
    const reached = (version) =>
      Number.parseFloat(String(version).replace('≤', '')) <= Number(OLDEST_BROWSERS[browser]);
    return ![feature.__compat.support[browser]]
      .flat()
      .some(
        (way) =>
          reached(way.version_added) &&
          !reached(way.version_removed) &&
          !way.flags &&
          (prefixed || !(way.prefix || way.alternative_name)),
      );
  });
}

/** [owner, member] of each built-in that is too new. The member is null if the whole owner is. */
export function newerBuiltIns(browsers = undefined) {
  return Object.entries({ ...features.javascript.builtins, ...features.api }).flatMap(([owner, members]) =>
    isTooNew(members, browsers)
      ? [[owner, null]]
      : Object.keys(members)
          .filter((member) => isTooNew(members[member], browsers))
          .map((member) => [owner, member.replace(/_static$/, '')]),
  );
}
