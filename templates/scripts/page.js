// What every page gains from a script: copy buttons, and definitions that open in place.
(() => {
  "use strict";
  const assets = new URL(".", document.currentScript.src);
  const root = new URL("..", assets);
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  async function copy(pre) {
    try {
      await navigator.clipboard.writeText(pre.textContent);
      return true;
    } catch {
      // Plain HTTP has no clipboard API. At worst the text is left selected.
      getSelection().selectAllChildren(pre);
      return document.execCommand("copy");
    }
  }

  for (const snippet of document.querySelectorAll(".snippet")) {
    const name = snippet.querySelector("h3").textContent;
    const button = make("button", { type: "button", ariaLive: "polite" });
    const say = (word) => Object.assign(button, { textContent: word, ariaLabel: `${word}: ${name}` });
    button.addEventListener("click", async () => {
      say((await copy(snippet.querySelector("pre"))) ? "Copied" : "Selected");
      setTimeout(() => say("Copy"), 2000);
    });
    snippet.append(say("Copy"));
  }

  // Hosts refuse a long query, such as a large grid, but never see what follows a #.
  document.addEventListener("submit", (event) => {
    const query = event.target.elements.q?.value;
    if (!(query?.length > 600)) return;
    event.preventDefault();
    location.assign(`${event.target.action}#${new URLSearchParams({ q: query })}`);
  });

  let open = null;

  function closeDefinition() {
    open?.box.remove();
    open?.link.removeAttribute("aria-expanded");
    open = null;
  }

  function loadTerms() {
    return new Promise((resolve) => {
      if (window.Built) return resolve();
      document.head.append(make("script", { src: `${assets}built.js`, onload: resolve, onerror: resolve }));
    });
  }

  async function openDefinition(link) {
    await loadTerms();
    const term = window.Built?.terms[link.hash.slice(1)];
    if (!term) return location.assign(link.href);
    closeDefinition();
    const box = make("div", { className: "definition", role: "dialog", ariaLabel: term.name, tabIndex: -1 });
    box.append(make("b", { textContent: term.name }));
    box.insertAdjacentHTML("beforeend", term.html.replaceAll("@root@", root.href.replaceAll("&", "&amp;")));
    box.append(make("a", { href: link.href, textContent: "In the glossary" }));
    document.querySelector("main").append(box);
    const anchor = link.getBoundingClientRect();
    const furthest = document.documentElement.clientWidth - box.offsetWidth - 12;
    box.style.left = `${scrollX + Math.max(12, Math.min(anchor.left, furthest))}px`;
    box.style.top = `${scrollY + anchor.bottom + 6}px`;
    link.ariaExpanded = "true";
    box.focus();
    open = { box, link };
  }

  document.addEventListener("click", (event) => {
    if (open?.box.contains(event.target)) return;
    const link = event.target.closest("a.term");
    const wasOpen = open?.link;
    closeDefinition();
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (link !== wasOpen) openDefinition(link);
  });

  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || !open) return;
    open.link.focus();
    closeDefinition();
  });
})();
