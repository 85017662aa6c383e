// Pages by their names, and numbers by their values. A result is { address, text }.
var Search = (() => {
  "use strict";
  const FEWEST_TERMS = 3;
  const CONVINCING_TERMS = 10; // So many may run off the end of what the index holds.
  const BALANCED = "A182107";
  const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  const pages = Index.pages.trim().split("\n").map((line) => line.split("\t"))
    .map(([address, text, ...names]) => ({ address, text, names: [text, ...names] }));
  const wordsOf = (text) => text.toLowerCase().replaceAll("×", "x").match(/\p{L}+|\d+/gu) ?? [];
  const stems = (text) => wordsOf(text).map((word) => word.replace(/ices$/, "ex").replace(/(?<=\p{L}{3})e?s$|(?<=\p{L}{3})e$/u, ""));

  const pageAt = (address) => pages.find((page) => page.address === address);

  /** The pages with this very name, or failing those with its singular or plural. */
  function named(text) {
    for (const split of [wordsOf, stems]) {
      const key = split(text).join("");
      const found = pages.filter(({ names }) => key && names.some((name) => split(name).join("") === key));
      if (found.length) return found;
    }
    return [];
  }

  function mentioning(text) {
    const wanted = stems(text);
    if (!wanted.some((word) => word.length > 3)) return [];
    return pages.filter(({ names }) => wanted.every((word) => names.flatMap(stems).includes(word)));
  }

  /** The coefficients of a polynomial in one letter, written in any order, or else null. */
  function coefficientsIn(typed) {
    const text = typed
      .replace(/[⁰¹²³⁴-⁹]+/g, (power) => `^${[...power].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("")}`)
      .replace(/^[^=]*=|[\s${}]/g, "").replaceAll("**", "^").replace(/[-+](?:…|\.\.\.|\\[lc]?dots)$|[.,]$/, "");
    const letter = text.match(/[zxqt]/)?.[0];
    if (!letter || !/.[-+]/.test(text)) return null;
    const coefficients = [];
    for (const term of text.split(/(?=[-+])/)) {
      const match = term.match(new RegExp(`^([-+]?)(?=.)(\\d*)(?:\\*?(${letter})(?:\\^(\\d{1,4}))?)?$`));
      if (!match) return null;
      const power = Number(match[4] ?? (match[3] ? 1 : 0));
      coefficients[power] = (coefficients[power] ?? 0n) + BigInt(match[1] + (match[2] || 1));
    }
    return Array.from(coefficients, (value) => String(value ?? 0));
  }

  /** Where the values run in the terms, from `start` on, or -1. */
  function runIn(terms, values, lastStart = terms.length) {
    const needed = Math.min(values.length, CONVINCING_TERMS);
    for (let start = 0; start <= Math.min(lastStart, terms.length - needed); start++) {
      if (terms.slice(start, start + values.length).every((term, i) => term === values[i])) return start;
    }
    return -1;
  }

  const caveat = (held, values) => (held < values.length ? `, as far as the ${held} terms compared` : "");

  /** `whole` marks a polynomial that has these coefficients and no others. */
  function polynomials(values) {
    return Object.entries(Index.polynomials).flatMap(([name, family]) => {
      const found = family.filter(({ degree, terms }) => values.length <= degree + 1 && runIn(terms.split(" "), values, 0) === 0);
      const link = ({ n }, text) => ({ address: `polynomials/${n}.html`, text });
      const held = ({ terms }) => terms.split(" ").length;
      const whole = found.find((each) => each.degree + 1 === values.length && held(each) === values.length);
      if (whole) return [{ ...link(whole, `The polynomial ${name} for n = ${whole.n}`), whole: true }];
      if (!found.length || values.length < FEWEST_TERMS) return [];
      const others = found.length > 1 ? `, and for ${found.length - 1} more up to n = ${found.at(-1).n}` : "";
      return [link(found[0], `The beginning of ${name} for n = ${found[0].n}${others}${caveat(held(found[0]), values)}`)];
    });
  }

  function sequences(values) {
    const single = values.length === 1;
    const found = Object.entries(Index.sequences).flatMap(([entry, { offset, terms }]) => {
      const all = terms.split(" ");
      const start = runIn(all, values);
      return start < 0 ? [] : [{ entry, start, index: offset + start, note: caveat(all.length - start, values) }];
    });
    const balanced = found.filter(({ entry }) => entry === BALANCED).map(({ index, note }) => ({
      address: "tables/balanced.html",
      text: `The balanced ${single ? "count for" : "counts from"} n = ${index}${note}`,
    }));
    return balanced.concat(found.sort((a, b) => a.start - b.start).map(({ entry, index, note }) => ({
      address: `oeis.html#${entry}`,
      text: `${entry}, ${single ? "at" : "from"} index ${index}${note}`,
    })));
  }

  const heightPage = (height) => pageAt(`rectangles/height-${height}.html`)?.address;
  const roomPage = (height, width) => Places.roomPage(height, width) ?? heightPage(height) ?? `floor.html?room=${height}x${width}`;

  function rooms(value) {
    return Object.entries(Index.rooms).flatMap(([room, total]) => {
      const some = Object.entries(Index.monominoes[room] ?? {}).filter(([, count]) => count === value && count !== total);
      const conditions = [...(total === value ? [""] : []), ...some.map(([m]) => ` with ${m} monomino${m === "1" ? "" : "es"}`)];
      return conditions.map((condition) => ({
        address: roomPage(...room.split("x").map(Number)),
        text: `The coverings of the ${room.replace("x", "×")} room${condition}`,
      }));
    });
  }

  /** Counts of rooms in a row: those of one height, and the squares. */
  function roomRuns(values) {
    const total = (...sides) => Index.rooms[sides.sort((a, b) => a - b).join("x")];
    const sides = [];
    while (total(1, sides.length + 1)) sides.push(sides.length + 1);
    const lines = sides.map((height) => [(side) => [height, side], heightPage(height), `rooms of height ${height}`]);
    return [...lines, [(side) => [side, side], "rectangles/index.html", "square rooms"]].flatMap(([roomAt, address, name]) => {
      const start = runIn(sides.map((side) => total(...roomAt(side))), values);
      if (start < 0) return [];
      const first = roomAt(start + 1);
      const text = `The coverings of the ${name}, from ${first.join("×")}${caveat(sides.length - start, values)}`;
      return [{ address: address ?? roomPage(...first), text }];
    });
  }

  function sizes(value) {
    const n = Array.from({ length: Places.MAX_EXPLORED_N - 1 }, (_, i) => i + 2).find((each) => String(Coverings.count(each)) === value);
    return n ? [{ address: Places.size(n), text: `The coverings in T for n = ${n}` }] : [];
  }

  /** The values are integers written plainly. Two alone are too common to mean anything. */
  function valued(values) {
    if (values.length === 1) return [...sizes(values[0]), ...rooms(values[0]), ...sequences(values)];
    if (values.length < FEWEST_TERMS) return polynomials(values);
    return [...polynomials(values), ...roomRuns(values), ...sequences(values)];
  }

  return { coefficientsIn, mentioning, named, pageAt, valued };
})();
