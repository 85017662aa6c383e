// What this build of the site holds, and at which addresses, from its root.
var Places = (() => {
  "use strict";
  const MAX_EXPLORED_N = 500;

  const hasGallery = (n, k) => n <= Built.maxN && (Built.maxK === null || k <= Built.maxK);
  const explorer = (covering) => `explore.html?c=${Coverings.label(covering)}`;

  /** The permanent page, or null if this site has none. */
  function page(covering) {
    const label = Coverings.label(covering);
    const built = hasGallery(covering.n, Coverings.counts(covering).k) || Built.featured.includes(label);
    return built && !covering.turns ? `coverings/${covering.n}/${label}.html` : null;
  }

  const best = (covering) => page(covering) ?? explorer(covering);

  function requireDrawable(n) {
    if (n < 2 || n > MAX_EXPLORED_N) {
      throw new Error(`This site draws n from 2 to ${MAX_EXPLORED_N}, not ${n}.`);
    }
  }

  return { MAX_EXPLORED_N, best, explorer, hasGallery, page, requireDrawable };
})();
