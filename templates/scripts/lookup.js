// From whatever a reader types in the box to an address.
var Lookup = (() => {
  "use strict";

  function coveringAddress(covering) {
    if (!covering.rows) Places.requireDrawable(covering.n);
    return Places.best(covering);
  }

  function sequenceAddress(digits) {
    const entry = `A${digits.padStart(6, "0")}`;
    if (!Built.oeis.includes(entry)) {
      throw new Error(`${entry} is not one of the atlas's sequences: ${Built.oeis.join(", ")}.`);
    }
    return `oeis.html#${entry}`;
  }

  function sizeAddress(n) {
    Places.requireDrawable(n);
    if (Built.sizes.includes(n)) return `coverings/${n}/index.html`;
    return n <= Built.polyN ? `polynomials/${n}.html` : Places.explorer(Coverings.bond(n));
  }

  function roomAddress(height, width) {
    Rectangles.requireDrawable(height, width);
    return Places.roomPage(height, width) ?? `floor.html?room=${height}x${width}`;
  }

  function galleryAddress(n, k, page = "") {
    Places.requireDrawable(n);
    if (k < 0 || k > Coverings.maxK(n)) {
      throw new Error(`No covering for n = ${n} has k = ${k}; k runs from 0 to ${Coverings.maxK(n)}.`);
    }
    if (Places.hasGallery(n, k)) return `coverings/${n}/k${k}${page}.html`;
    return `${Places.explorer(Coverings.withK(n, k))}&for=gallery`;
  }

  /** An address from the root of the site, or an Error that says why there is none. */
  function address(query) {
    const text = query.trim().toLowerCase().replace(/[\u2212\u2013]/g, "-");
    const entry = text.match(/^(?:.*oeis\.org\/)?[ab](\d{1,6})(?:\.txt|\/.*)?$/);
    if (entry) return sequenceAddress(entry[1]);
    const claim = text.replace(/^.*claims\/|\.html$|conjecture|[\s()]/g, "");
    if (Built.claims.includes(claim)) return `claims/${claim}.html`;
    const gallery = text.match(/coverings\/(\d+)\/k(\d+)(-\d+)?/);
    if (gallery) return galleryAddress(Number(gallery[1]), Number(gallery[2]), gallery[3]);
    const kFirst = text.match(/^k\s*=\s*(\d+)[\s,]+n\s*=\s*(\d+)$/);
    if (kFirst) return galleryAddress(Number(kFirst[2]), Number(kFirst[1]));
    const square = text.match(/^(\d+)\s*[x×]\s*\1$/);
    if (square && square[1] > 1) return sizeAddress(Number(square[1]));
    if (/(^|[/\\=])r\d+[x×]\d+[-\u2010-\u2015]/.test(text)) return coveringAddress(Rectangles.parseLabel(query));
    const room = text.match(/(?:^r?|rectangles\/|[?&]room=)(\d{1,9})\s*[x×]\s*(\d{1,9})(?:$|\/)/);
    if (room) return roomAddress(Number(room[1]), Number(room[2]));
    const polynomial = text.match(/(?:polynomials\/|^(?:vh|[dpr])_?(?=\d+$))(\d+)/);
    if (polynomial && polynomial[1] >= 2 && polynomial[1] <= Built.polyN) {
      return `polynomials/${Number(polynomial[1])}.html`;
    }
    const size = text.match(/(?:polynomials|coverings)\/(\d+)(?:\/|\/index)?(?:\.html)?$/);
    if (size) return sizeAddress(Number(size[1]));
    const listed = text.replace(/^s\s*=|\b[nk]\s*=/g, " ").trim();
    if (/^[([]?[\s,]*(?:[-+]?\d+(?:[\s,]+|(?=[)\]]|$)))*[)\]]?$/.test(listed) && listed) {
      const numbers = (listed.match(/-?\d+/g) ?? []).map(Number);
      // A tuple holds only 1, 0 and -1, and n is at least 2, so the two are never confused.
      if (numbers[0] >= 2 && numbers.length === 1) return sizeAddress(numbers[0]);
      if (numbers[0] >= 2 && numbers.length === 2) return galleryAddress(...numbers);
      if (numbers.length === 1 && listed === text && !/^[([]/.test(text)) return sizeAddress(numbers[0]);
      return coveringAddress(Coverings.fromTuple(numbers));
    }
    if (/(^|[/\\=])t\d/.test(text)) return coveringAddress(Coverings.parseLabel(query));
    if (/<>|\^|^[ov\s/]+$/.test(text)) return coveringAddress(Grids.identify(text));
    throw new Error("That is not a label, a tuple, n and k, a room, a text grid, an OEIS number or a claim.");
  }

  return { address };
})();
