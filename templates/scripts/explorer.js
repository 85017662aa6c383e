// The explorer's page: the covering in the address, the panel beside the board, and the history.
(() => {
  "use strict";
  const SCREEN_WORDS = { "-1,0": "up", "1,0": "down", "0,-1": "left", "0,1": "right" };
  const BRUSH_MILLISECONDS = 200;
  const byId = (id) => document.getElementById(id);
  const flipButtons = [byId("flip-0"), byId("flip-1")];
  const board = new Board(byId("board"), { choose, aim, flip });
  let covering;
  let chosen = null;
  let lastNews = "";
  let before = { chosen: null, until: 0 };

  const dominoes = (count) => `${count} domino${count === 1 ? "" : "es"}`;
  const way = (diagonal) => SCREEN_WORDS[board.heading(diagonal).join()];

  function say(message, blocked = false) {
    if (byId("status").textContent !== message) byId("status").textContent = message;
    byId("status").classList.toggle("blocked", blocked);
  }

  function choose(index) {
    if (index === chosen) return;
    before = { chosen, until: performance.now() };
    chosen = index;
    showChoice();
    aim(null);
  }

  /** What the two buttons flip: those of the monomino in the menu. */
  function offered() {
    const { n } = covering;
    return Coverings.directions(n).map((direction) => Coverings.diagonal(n, chosen ?? 1, direction));
  }

  function showChoice() {
    board.choose(chosen);
    byId("monomino").parentElement.parentElement.hidden = covering.n === 2;
    if (covering.n === 2) return;
    byId("monomino").value = chosen ?? 1;
    offered().forEach((diagonal, i) => {
      const letter = covering.word[diagonal.index - 1];
      flipButtons[i].hidden = letter !== "0" && letter !== diagonal.direction;
      flipButtons[i].textContent = letter === "0" ? `Flip ${way(diagonal)}` : "Flip back";
      flipButtons[i].classList.toggle("blocked", Boolean(Coverings.blocker(covering, diagonal)));
    });
  }

  function aim(diagonal) {
    const blocker = diagonal && Coverings.blocker(covering, diagonal);
    board.aim(diagonal, blocker);
    if (!blocker) return say(lastNews);
    say(
      `Monomino ${diagonal.index} cannot go ${way(diagonal)}: it would cross the diagonal ` +
        `${blocker.name} of monomino ${blocker.index}, in red ` +
        `(a Type ${Coverings.conflictType(diagonal, blocker)} conflict).`,
      true,
    );
  }

  function flip(diagonal) {
    choose(diagonal.index);
    before.chosen = null;
    if (Coverings.blocker(covering, diagonal)) return aim(diagonal);
    const went = covering.word[diagonal.index - 1] === "0" ? way(diagonal) : "home";
    visit(Coverings.toggled(covering, diagonal));
    lastNews = `Monomino ${diagonal.index} went ${went}, turning ${dominoes(diagonal.length)}.`;
    say(lastNews);
  }

  function visit(next) {
    if (Coverings.label(next) !== new URLSearchParams(location.search).get("c")) {
      history.pushState(null, "", `?c=${Coverings.label(next)}`);
    }
    byId("problem").hidden = true;
    show(next);
  }

  /** The diagonal whose flip leads from the covering shown to the next, if there is one. */
  function singleFlip(next) {
    if (covering?.n !== next.n || covering.turns !== next.turns) return undefined;
    return [...Coverings.flipped(covering), ...Coverings.flipped(next)].find(
      (diagonal) => Coverings.toggled(covering, diagonal).word === next.word &&
        [covering.word, next.word].some((word) => word[diagonal.index - 1] === "0"),
    );
  }

  function show(next) {
    const moved = singleFlip(next);
    if (covering?.n !== next.n) {
      chosen = before.chosen = null;
      byId("monomino").replaceChildren(...[...next.word].map((_, i) => new Option(i + 1)));
    }
    covering = next;
    lastNews = "";
    board.draw(covering);
    if (moved) board.animate(moved);
    showChoice();
    say("");
    showFacts();
  }

  function showFacts() {
    const { n, turns } = covering;
    const label = Coverings.label(covering);
    const { k, vertical, horizontal } = Coverings.counts(covering);
    document.title = `${label} · Explorer · ${Built.title}`;
    byId("n").value = n;
    byId("label").textContent = label;
    byId("k").textContent = `${k}, the ${(n + turns) % 2 ? "horizontal" : "vertical"} dominoes`;
    byId("counts").textContent = `${vertical} vertical, ${horizontal} horizontal`;
    const href = Places.page({ ...covering, turns: 0 });
    const textContent = turns ? "The permanent page, unturned" : "The permanent page";
    byId("page").replaceChildren(
      href ? Object.assign(document.createElement("a"), { href, textContent }) : "not built on this site",
    );
    const texts = [
      (Built.baseUrl ?? "") + Places.best(covering),
      Exports.bibtex(covering),
      Exports.latex(covering),
      Grids.text(Grids.rowsOf(covering)),
      Exports.tikz(covering),
    ];
    document.querySelectorAll(".snippet pre").forEach((pre, i) => (pre.textContent = texts[i]));
  }

  function showAddress() {
    const example = document.querySelector(".explorer").dataset.example;
    byId("problem").hidden = true;
    try {
      const named = Coverings.parseLabel(new URLSearchParams(location.search).get("c") || example);
      Places.requireDrawable(named.n);
      show(named);
      if (new URLSearchParams(location.search).get("for") === "gallery") {
        lastNews = "This site has no gallery for that n and k. Here is one of its coverings.";
        say(lastNews);
      }
    } catch (error) {
      const textContent = `${error.message} An example is shown instead.`;
      Object.assign(byId("problem"), { textContent, hidden: false });
      show(Coverings.parseLabel(example));
    }
  }

  async function save(ending, contents) {
    // A long label would not fit in a file's name.
    const download = `${Coverings.label(covering).slice(0, 220)}.${ending}`;
    const href = URL.createObjectURL(new Blob([await contents]));
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }

  const onClick = (id, action) => byId(id).addEventListener("click", action);
  flipButtons.forEach((button, i) => button.addEventListener("click", () => flip(offered()[i])));
  onClick("turn", () => visit({ ...covering, turns: (covering.turns + 1) % 4 }));
  onClick("save-svg", () => save("svg", Exports.svg(covering)));
  onClick("save-png", () => save("png", Exports.png(covering)));
  onClick("save-tikz", () => save("tex", `${Exports.tikz(covering)}\n`));
  onClick("save-bib", () => save("bib", `${Exports.bibtex(covering)}\n`));
  // On its way to the buttons, a mouse may brush a monomino on the far wall.
  byId("board").addEventListener("pointerleave", ({ pointerType }) => {
    const brushed = pointerType === "mouse" && performance.now() - before.until < BRUSH_MILLISECONDS;
    if (brushed && before.chosen) choose(before.chosen);
  });
  byId("monomino").addEventListener("change", (event) => choose(Number(event.target.value)));
  byId("size").addEventListener("submit", (event) => {
    event.preventDefault();
    const make = event.submitter === byId("random") ? Coverings.random : Coverings.bond;
    visit(make(byId("n").valueAsNumber));
  });
  byId("n").max = Places.MAX_EXPLORED_N;
  addEventListener("popstate", showAddress);
  showAddress();
})();
