// A covering as SVG, PNG, TikZ and citations: the same texts as on the built pages.
var Exports = (() => {
  "use strict";
  const { ink, paper, edge, margin } = Built.drawing;

  const fill = (template, values) =>
    template.replace(/@(\w+)@/g, (gap, name) => values[name] ?? gap);
  const rectangle = (x, y, width, height) => `M${x} ${y}h${width}v${height}h-${width}z`;
  const short = (number) => Number(number.toFixed(4));

  /** Each kind of tile that the grid has, with those tiles. */
  function byKind(rows) {
    const tiles = Grids.tilesOf(rows);
    return Built.kinds
      .map((kind) => [kind, tiles.filter(({ letter }) => letter === kind.letter)])
      .filter(([, found]) => found.length);
  }

  const longerSide = (rows) => Math.max(rows.length, rows[0].length);
  const viewOf = (rows) => [rows[0].length + 2 * margin, rows.length + 2 * margin];

  /** The picture's width and height, if the longer of them is to be `pixels`. */
  function scaled(rows, pixels) {
    const scale = pixels / (longerSide(rows) + 2 * margin);
    return viewOf(rows).map((side) => Math.max(1, Math.floor(side * scale + 0.5)));
  }

  /** `title` must be safe as markup. `over` is more markup, drawn on top. */
  function gridSvg(rows, title, over = "") {
    const [width, height] = scaled(rows, Math.min(40 * longerSide(rows), 1000));
    const tiles = byKind(rows).map(([{ name, fill: colour }, found]) => {
      const outline = found.map((tile) => rectangle(tile.x, tile.y, tile.width, tile.height)).join("");
      return `<path class="${name}" d="${outline}" fill="${colour}" />`;
    });
    return (
      `<svg height="${height}" role="img" viewBox="${-margin} ${-margin} ${viewOf(rows).map(short).join(" ")}" ` +
      `width="${width}" xmlns="http://www.w3.org/2000/svg"><title>${title}</title>` +
      `<path d="${rectangle(0, 0, rows[0].length, rows.length)}" fill="none" stroke="${paper}" stroke-width="${2 * margin}" />` +
      `<g stroke="${ink}" stroke-linejoin="round" stroke-width="${edge}">${tiles.join("")}</g>` +
      `${over}</svg>\n`
    );
  }

  function svg(covering) {
    const rows = Grids.rowsOf(covering);
    return gridSvg(
      rows,
      `Tatami covering ${Grids.labelOf(covering)} of the ${rows.length}×${rows[0].length} grid; ` +
        `dominoes: ${Grids.count(rows, "^")} vertical, ${Grids.count(rows, "<")} horizontal`,
    );
  }

  function tikz(covering) {
    const rows = Grids.rowsOf(covering);
    const { cellCm, maxWidthCm } = Built.drawing;
    const cell = Math.min(cellCm, Math.floor((1000 * maxWidthCm) / longerSide(rows)) / 1000);
    const tiles = byKind(rows).map(([kind, found]) =>
      fill(kind.tikz, { corners: found.map(({ x, y }) => `${x}/${y}`).join(",") }),
    );
    const line = (cell * edge).toFixed(5);
    return fill(Built.drawing.tikz, { label: Grids.labelOf(covering), cell, line, tiles: tiles.join("") });
  }

  async function png(covering) {
    const rows = Grids.rowsOf(covering);
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svg(covering))}`;
    await image.decode();
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = scaled(rows, Math.min(4000, Math.max(1200, 20 * longerSide(rows))));
    canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Promise((resolve) => canvas.toBlob(resolve));
  }

  const cited = (template) => (covering) =>
    fill(template, { label: Grids.labelOf(covering), path: Places.cited(covering) });

  return { bibtex: cited(Built.bibtex), gridSvg, latex: cited(Built.latex), png, svg, tikz };
})();
