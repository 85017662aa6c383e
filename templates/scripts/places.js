// What this build of the site holds, and at which addresses, from its root.
var Places = (() => {
  "use strict";
  const MAX_EXPLORED_N = 500;

  const hasGallery = (n, k) => n <= Built.maxN && (Built.maxK === null || k <= Built.maxK);
  const explorer = (covering) => `${covering.rows ? "floor" : "explore"}.html?c=${Grids.labelOf(covering)}`;

  /** The page of a room, which is that of the room lying down, or null if this site has none. */
  function roomPage(...sides) {
    const name = sides.sort((a, b) => a - b).join("x");
    return Built.rooms.some((room) => room.join("x") === name) ? `rectangles/${name}/index.html` : null;
  }

  function rectanglePage({ label, rows }) {
    const [height, width] = [rows.length, rows[0].length];
    const built = (height <= width && width <= Built.maxSide) || Built.featured.includes(label);
    return built ? `rectangles/${height}x${width}/${label}.html` : null;
  }

  /** The permanent page, or null if this site has none. */
  function page(covering) {
    if (covering.rows) return rectanglePage(covering);
    const label = Coverings.label(covering);
    const built = hasGallery(covering.n, Coverings.counts(covering).k) || Built.featured.includes(label);
    return built && !covering.turns ? `coverings/${covering.n}/${label}.html` : null;
  }

  /** A citation names explore.html for either family, since that address is the permanent one. */
  const cited = (covering) => page(covering) ?? `explore.html?c=${Grids.labelOf(covering)}`;
  const best = (covering) => page(covering) ?? explorer(covering);

  function requireDrawable(n) {
    if (n < 2 || n > MAX_EXPLORED_N) {
      throw new Error(`This site draws n from 2 to ${MAX_EXPLORED_N}, not ${n}.`);
    }
  }

  /** The most that this site has for one n. */
  function size(n) {
    requireDrawable(n);
    if (Built.sizes.includes(n)) return `coverings/${n}/index.html`;
    return n <= Built.polyN ? `polynomials/${n}.html` : explorer(Coverings.bond(n));
  }

  function gallery(n, k, page = "") {
    requireDrawable(n);
    if (k < 0 || k > Coverings.maxK(n)) {
      throw new Error(`No covering for n = ${n} has k = ${k}; k runs from 0 to ${Coverings.maxK(n)}.`);
    }
    return hasGallery(n, k) ? `coverings/${n}/k${k}${page}.html` : `${explorer(Coverings.withK(n, k))}&for=gallery`;
  }

  return { MAX_EXPLORED_N, best, cited, explorer, gallery, hasGallery, page, requireDrawable, roomPage, size };
})();
