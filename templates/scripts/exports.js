// A covering as SVG, PNG, TikZ and citations: the same texts as on the built pages.
var Exports = (() => {
  "use strict";
  const { ink, paper, edge, margin } = Built.drawing;

  const fill = (template, values) =>
    template.replace(/@(\w+)@/g, (gap, name) => values[name] ?? gap);
  const rectangle = (x, y, width, height) => `M${x} ${y}h${width}v${height}h-${width}z`;
  const short = (number) => Number(number.toFixed(4));

  function corners(rows, letter) {
    return rows.flatMap((row, y) => [...row].flatMap((found, x) => (found === letter ? [[x, y]] : [])));
  }

  function describe(covering) {
    const { vertical, horizontal } = Coverings.counts(covering);
    return (
      `Tatami covering ${Coverings.label(covering)} of the ${covering.n}×${covering.n} grid; ` +
      `dominoes: ${vertical} vertical, ${horizontal} horizontal`
    );
  }

  /** `title` must be safe as markup. `over` is more markup, drawn on top. */
  function gridSvg(rows, title, over = "") {
    const n = rows.length;
    const pixels = Math.min(40 * n, 1000);
    const side = short(n + 2 * margin);
    const tiles = Built.kinds.map(({ letter, name, fill: colour }) => {
      const size = [letter === "<" ? 2 : 1, letter === "^" ? 2 : 1];
      const outline = corners(rows, letter).map(([x, y]) => rectangle(x, y, ...size)).join("");
      return `<path class="${name}" d="${outline}" fill="${colour}" />`;
    });
    return (
      `<svg height="${pixels}" role="img" viewBox="${-margin} ${-margin} ${side} ${side}" ` +
      `width="${pixels}" xmlns="http://www.w3.org/2000/svg"><title>${title}</title>` +
      `<path d="${rectangle(0, 0, n, n)}" fill="none" stroke="${paper}" stroke-width="${2 * margin}" />` +
      `<g stroke="${ink}" stroke-linejoin="round" stroke-width="${edge}">${tiles.join("")}</g>` +
      `${over}</svg>\n`
    );
  }

  const svg = (covering) => gridSvg(Grids.rowsOf(covering), describe(covering));

  function tikz(covering) {
    const rows = Grids.rowsOf(covering);
    const { cellCm, maxWidthCm } = Built.drawing;
    const cell = Math.min(cellCm, Math.floor((1000 * maxWidthCm) / covering.n) / 1000);
    const tiles = Built.kinds.map(({ letter, tikz: template }) => {
      const list = corners(rows, letter).map((corner) => corner.join("/")).join(",");
      return list && fill(template, { corners: list });
    });
    const line = (cell * edge).toFixed(5);
    return fill(Built.drawing.tikz, { label: Coverings.label(covering), cell, line, tiles: tiles.join("") });
  }

  async function png(covering) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg(covering))}`;
    await image.decode();
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = Math.min(4000, Math.max(1200, 20 * covering.n));
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Promise((resolve) => canvas.toBlob(resolve));
  }

  const cited = (template) => (covering) =>
    fill(template, { label: Coverings.label(covering), path: Places.best(covering) });

  return { bibtex: cited(Built.bibtex), gridSvg, latex: cited(Built.latex), png, svg, tikz };
})();
