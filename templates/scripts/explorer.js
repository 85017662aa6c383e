// The explorer's page: the covering in the address, the panel beside the board, and the history.
(() => {
  "use strict";
  const SCREEN_WORDS = { "-1,0": "up", "1,0": "down", "0,-1": "left", "0,1": "right" };
  const BRUSH_MILLISECONDS = 200;
  const EXAMPLE = document.querySelector(".explorer").dataset.example;
  const { byId, complain, link, onClick, say } = Panel;
  const flipButtons = [byId("flip-0"), byId("flip-1")];
  const board = new Board(byId("board"), { choose, aim, flip });
  let covering;
  let chosen = null;
  let lastNews = "";
  let before = { chosen: null, until: 0 };

  const dominoes = (count) => `${count} domino${count === 1 ? "" : "es"}`;
  const way = (diagonal) => SCREEN_WORDS[board.heading(diagonal).join()];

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
    complain();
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
    const { k } = Coverings.counts(covering);
    document.title = `${label} · Explorer · ${Built.title}`;
    byId("n").value = n;
    byId("k").textContent = `${k}, the ${(n + turns) % 2 ? "horizontal" : "vertical"} dominoes`;
    const inRoom = Rectangles.fromRows(Grids.plain(Grids.rowsOf(covering)));
    byId("other-label").replaceChildren(link(Places.best(inRoom), inRoom.label));
    Panel.showPage(Places.page({ ...covering, turns: 0 }), turns ? "The permanent page, unturned" : "The permanent page");
    Panel.show(covering);
  }

  function coveringIn(query) {
    if (query.get("c") || !query.get("n")) return Coverings.parseLabel(query.get("c") || EXAMPLE);
    const n = query.get("n").trim();
    if (!/^\d{1,9}$/.test(n)) throw new Error(`n must be a whole number, not ${Coverings.excerpt(n)}.`);
    Places.requireDrawable(Number(n));
    return Coverings.bond(Number(n));
  }

  function showAddress() {
    const query = new URLSearchParams(location.search);
    if (Rectangles.isLabel(query.get("c") ?? "")) return location.replace(`floor.html${location.search}`);
    complain();
    try {
      const named = coveringIn(query);
      Places.requireDrawable(named.n);
      show(named);
      if (query.get("for") === "gallery") {
        lastNews = "This site has no gallery for that n and k. Here is one of its coverings.";
        say(lastNews);
      }
    } catch (error) {
      complain(`${error.message} An example is shown instead.`);
      show(Coverings.parseLabel(EXAMPLE));
    }
  }

  flipButtons.forEach((button, i) => button.addEventListener("click", () => flip(offered()[i])));
  onClick("turn", () => visit({ ...covering, turns: (covering.turns + 1) % 4 }));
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
