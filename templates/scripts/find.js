// The page that the box leads to: it goes on to the right place, or explains.
(() => {
  "use strict";
  const query = new URLSearchParams(location.search || location.hash.slice(1)).get("q") ?? "";

  function faultFigure(rows, points) {
    const red = Built.kinds.find((kind) => kind.name === "flipped").fill;
    const rings = points.map(
      ([y, x]) => `<circle cx="${x}" cy="${y}" r=".3" fill="none" stroke="${red}" stroke-width=".11"/>`,
    );
    const caption = points.length ? "Four tiles meet at each ring." : "The grid as it was read.";
    const figure = document.createElement("figure");
    figure.innerHTML = `${Exports.gridSvg(rows, caption, rings.join(""))}<figcaption>${caption}</figcaption>`;
    return figure;
  }

  addEventListener("hashchange", () => location.hash.startsWith("#q=") && location.reload());
  document.getElementById("query").value = query;
  if (!query.trim()) return;
  try {
    location.replace(Lookup.address(query));
  } catch (error) {
    const answer = document.getElementById("answer");
    answer.append(
      Object.assign(document.createElement("p"), { className: "message", textContent: error.message }),
    );
    if (error.rows) answer.append(faultFigure(error.rows, error.points));
  }
})();
