// Finds the root of the site, points the links at it, and sends a valid label to the explorer.
(() => {
  "use strict";
  const assumedRoot = document.currentScript.dataset.root;

  function candidateRoots() {
    const path = location.pathname;
    const ancestors = [...path.matchAll(/\//g)].map((slash) => path.slice(0, slash.index + 1));
    const aboveSection = path.match(/^(.*\/)(?:coverings|rectangles|polynomials|claims|tables|data)\//)?.[1];
    const published = assumedRoot && new URL(assumedRoot).pathname;
    const likely = [aboveSection, published].filter((root) => ancestors.includes(root));
    return [...new Set([...likely, ...ancestors.reverse()])].map((root) => location.origin + root);
  }

  async function findRoot() {
    for (const root of candidateRoots()) {
      if ((await fetch(`${root}assets/built.js`, { method: "HEAD" })).ok) return root;
    }
    return null;
  }

  function reroot(root) {
    for (const element of document.body.querySelectorAll("a, form")) {
      const attribute = element.matches("a") ? "href" : "action";
      const address = element.getAttribute(attribute);
      const internal = assumedRoot ? address.startsWith(assumedRoot) : !/^(#|https?:)/.test(address);
      if (internal) element.setAttribute(attribute, root + address.slice(assumedRoot.length));
    }
  }

  function leadToCovering(root) {
    const name = location.pathname.replace(/\/$/, "").split("/").pop();
    // The page that draws a rectangle's label also says what is wrong with a bad one.
    if (/^r\d+(x|%C3%97)/i.test(name)) return location.replace(`${root}floor.html?c=${name.replace(/\.(html|svg)$/i, "")}`);
    const room = location.pathname.match(/\/(rectangles\/\d+x\d+)(\/|$)/i)?.[1];
    if (room) return location.replace(`${root}find.html?q=${room}`);
    if (!/^t\d/i.test(name)) return;
    try {
      location.replace(`${root}explore.html?c=${Coverings.label(Coverings.parseLabel(name))}`);
    } catch (error) {
      Object.assign(document.getElementById("problem"), { textContent: error.message, hidden: false });
    }
  }

  addEventListener("DOMContentLoaded", async () => {
    const root = location.protocol === "file:" ? "./" : await findRoot();
    if (!root) return;
    reroot(root);
    const style = { rel: "stylesheet", href: `${root}assets/atlas.css` };
    const script = { src: `${root}assets/coverings.js`, onload: () => leadToCovering(root) };
    document.head.append(
      Object.assign(document.createElement("link"), style),
      Object.assign(document.createElement("script"), script),
    );
  });
})();
