// The page on which a floor is laid. A state is { laid, finish }: the grid of the reader's own
// tiles, which is null for a covering named by its label, and the whole grid if one was chosen.
(() => {
  "use strict";
  const { byId, complain, link, onClick, say } = Panel;
  const NAMES = { o: "monomino", "<": "horizontal domino", "^": "vertical domino" };
  const LIMIT = `${Solver.MAX_SIDE}×${Solver.MAX_SIDE}`;
  const tools = byId("tools").elements.tool;
  const solver = new Solver();
  const earlier = [];
  let state, survey;
  let queue = Promise.resolve();
  let waiting = 0;

  const board = new FloorBoard(byId("floor"), {
    tool: () => tools.value,
    pick: (letter) => (tools.value = letter),
    press: inTurn((cell, tile) => (tileOn(state.laid, cell) ? lift(cell) : lay(tile))),
    lay: inTurn(lay),
    lift: inTurn(lift),
    reach: inTurn(describe),
  });

  const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${Number(count) === 1 ? "" : "s"}`;
  const where = ([y, x]) => `row ${y + 1}, column ${x + 1}`;
  const shape = () => [(state.laid ?? state.finish).length, (state.laid ?? state.finish)[0].length];
  const fits = (...sides) => Math.max(...sides) <= Solver.MAX_SIDE;
  const onFloor = () => state.finish ?? survey.forced;
  const finished = () => (Grids.count(onFloor(), ".") ? null : Rectangles.fromRows(onFloor()));
  const forcedTiles = () => Grids.tilesOf(survey?.forced ?? []).filter(({ y, x }) => state.laid[y][x] === ".");
  const reveal = (selector, shown) => document.querySelectorAll(selector).forEach((each) => (each.hidden = !shown));
  const named = (covering) => ({ laid: null, finish: Grids.plain(covering.rows) });

  /** Counting takes time, so each action waits for the one before it. */
  function inTurn(action) {
    return (...values) => {
      byId("floor").ariaBusy = String(++waiting > 0);
      queue = queue
        .then(() => action(...values))
        .catch(reportError)
        .then(() => (byId("floor").ariaBusy = String(--waiting > 0)));
    };
  }

  function tileOn(rows, [y, x]) {
    const [top, left] = [y - (rows[y]?.[x] === "v"), x - (rows[y]?.[x] === ">")];
    return NAMES[rows[top]?.[left]] ? Grids.tile(rows[top][left], top, left) : null;
  }

  function describe(cell) {
    const tile = tileOn(onFloor(), cell);
    const origin = tileOn(state.laid, cell) ? "your" : tileOn(survey.forced, cell) ? "a forced" : "a random";
    say(`At ${where(cell)}: ${tile ? `${origin} ${NAMES[tile.letter]}` : "bare floor"}.`);
  }

  function obstacle(tile) {
    const cells = Grids.cellsOf(tile);
    if (cells.some(([y, x]) => !state.laid[y]?.[x])) return "The room is too narrow for it.";
    if (cells.some((cell) => tileOn(state.laid, cell))) return "One of your tiles is in the way.";
    if (cells.some((cell) => tileOn(survey.forced, cell))) {
      return "A forced tile lies there: every completion has it. Lift one of your own to free it.";
    }
    return state.finish ? "The floor is finished. Undo, or lift one of your own tiles." : null;
  }

  function reason({ chain, point, region }) {
    const meet = `four tiles must meet at the ring, below and right of ${where([point[0] - 1, point[1] - 1])}.`;
    if (region.length) return `Every way to cover the pink cells fails. One try is dashed: ${meet}`;
    const links = Grids.tilesOf(chain).length;
    return links ? `It forces the dashed domino${links === 1 ? "" : "es"}, and then ${meet}` : `With it, ${meet}`;
  }

  async function lay(tile) {
    if (!state.laid) return;
    const refuse = (why, shown) => {
      board.refuse(tile, shown);
      say(`No ${NAMES[tile.letter]} can go there. ${why}`, true);
    };
    if (obstacle(tile)) return refuse(obstacle(tile));
    const found = await solver.survey(Grids.withTile(survey.forced, tile), [tile.y, tile.x]);
    if (!found.count) return refuse(reason(found), found);
    const forced = Grids.tilesOf(found.forced).length - Grids.tilesOf(survey.forced).length - 1;
    await visit({ laid: Grids.withTile(state.laid, tile), finish: null }, found);
    const forces = forced ? `forces ${counted(forced, "more tile")}` : "forces nothing more";
    say(`The ${NAMES[tile.letter]} at ${where([tile.y, tile.x])} ${forces}.${finished() ? " The floor is finished." : ""}`);
  }

  async function lift(cell) {
    const tile = state.laid && tileOn(state.laid, cell);
    if (!tile) return say("Only a tile that you laid can be lifted.", true);
    await visit({ laid: Grids.withTile(state.laid, tile, ".."), finish: null });
    say(`Lifted the ${NAMES[tile.letter]} at ${where([tile.y, tile.x])}.`);
  }

  async function finishAtRandom() {
    if (!survey) return;
    await visit({ laid: state.laid, finish: survey.unrank(Coverings.randomBelow(survey.count)) }, survey);
    say(`Drawn from ${counted(survey.count, "completion")}, each as likely as any other.`);
  }

  async function undo() {
    if (!earlier.length) return;
    await show(earlier.pop());
    record("replaceState");
    say("Undone.");
  }

  function record(method) {
    history[method](state, "", finished() ? `?c=${finished().label}` : `?room=${shape().join("x")}`);
  }

  async function visit(next, found) {
    earlier.push(state);
    complain();
    await show(next, found);
    record("pushState");
  }

  async function show(next, found) {
    if (next.laid && !found) {
      // The room appears at once, although its count may take a moment.
      board.draw(next.finish ?? next.laid, { editable: true });
      byId("completions").textContent = "counting…";
    }
    survey = next.laid && (found ?? (await solver.survey(next.laid)));
    state = next;
    board.draw(onFloor(), { forced: forcedTiles(), editable: Boolean(survey) });
    say("");
    showFacts();
  }

  function showFacts() {
    const [height, width] = shape();
    const covering = finished();
    reveal(".laying, .legend .forced", survey);
    reveal(".named", !survey);
    reveal(".whole", covering);
    document.title = `${covering?.label ?? `${height}×${width}`} · Lay a floor · ${Built.title}`;
    byId("rows").value = Math.min(height, Solver.MAX_SIDE);
    byId("columns").value = Math.min(width, Solver.MAX_SIDE);
    byId("undo").disabled = !earlier.length;
    byId("finish").disabled = survey?.count === 1n;
    byId("finish").textContent = state.finish ? "Finish another way" : "Finish at random";
    byId("completions").textContent = survey?.count.toLocaleString("en") ?? "";
    const index = Places.roomPage(height, width);
    byId("room").replaceChildren(`${height} × ${width}`, ...(index ? [", ", link(index, "with its counts")] : []));
    const member = covering && Grids.memberOf(onFloor());
    reveal(".member", member);
    if (member) byId("other-label").replaceChildren(link(Places.explorer(member), Coverings.label(member)));
    if (!covering) return;
    byId("monominoes").textContent = Grids.count(covering.rows, "m");
    Panel.showPage(Places.page(covering), "The permanent page");
    Panel.show(covering);
  }

  function stateInAddress() {
    const query = new URLSearchParams(location.search);
    if (query.get("c")) return named(Rectangles.parseLabel(query.get("c")));
    const room = query.get("room") || byId("floor").dataset.example;
    const sides = room.match(/^\s*(\d{1,9})\s*[x×]\s*(\d{1,9})\s*$/i)?.slice(1).map(Number);
    if (!sides) throw new Error(`${Coverings.excerpt(room)} is not a room. Rooms look like 4x6.`);
    Rectangles.requireDrawable(...sides);
    if (fits(...sides)) return { laid: Grids.empty(...sides), finish: null };
    complain(`Floors are laid by hand in rooms of up to ${LIMIT}. Here is the running bond of ${sides.join("×")}.`);
    return named(Rectangles.bond(...sides));
  }

  async function showAddress() {
    const label = new URLSearchParams(location.search).get("c") ?? "";
    if (/^t\d/.test(Coverings.labelIn(label))) return location.replace(`explore.html${location.search}`);
    complain();
    earlier.length = 0;
    let next;
    try {
      next = history.state ?? stateInAddress();
    } catch (error) {
      complain(`${error.message} An empty room is shown instead.`);
      next = { laid: Grids.empty(...byId("floor").dataset.example.split("x").map(Number)), finish: null };
    }
    await show(next);
  }

  const transform = (change) =>
    inTurn(() => visit({ laid: state.laid && change(state.laid), finish: state.finish && change(state.finish) }));
  onClick("turn", transform(Grids.turnClockwise));
  onClick("mirror", transform(Grids.mirror));
  onClick("finish", inTurn(finishAtRandom));
  onClick("undo", inTurn(undo));
  byId("size").addEventListener("submit", (event) => {
    event.preventDefault();
    inTurn(visit)({ laid: Grids.empty(byId("rows").valueAsNumber, byId("columns").valueAsNumber), finish: null });
  });
  addEventListener("keydown", (event) => {
    const typing = event.target.matches("input:not([type=radio])");
    if (event.key !== "z" || event.altKey || typing || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    inTurn(undo)();
  });
  byId("rows").max = byId("columns").max = Solver.MAX_SIDE;
  reveal(".whole, .member", false);
  addEventListener("popstate", inTurn(showAddress));
  inTurn(showAddress)();
})();
