// The explorer's board: it draws a covering, and reports what the reader points at and presses.
var Board = class {
  static FLIP_MILLISECONDS = 380;
  static ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

  /** `on` has choose(index), aim(diagonal or null) and flip(diagonal). */
  constructor(element, on) {
    Object.assign(this, { element, on });
  }

  draw(covering) {
    const hadFocus = this.element.contains(document.activeElement);
    this.covering = covering;
    this.element.innerHTML = Exports.svg(covering);
    const svg = this.element.querySelector("svg");
    const title = svg.querySelector("title");
    svg.setAttribute("role", "group");
    svg.setAttribute("aria-label", title.textContent);
    title.remove(); // Its tooltip would cover the diagonals.
    this.numbers = Panel.addShape(svg, "g");
    this.motion = Panel.addShape(svg, "g", { class: "moving" });
    this.marks = Panel.addShape(svg, "g");
    this.blockers = Panel.addShape(svg, "g");
    this.monominoes = [...covering.word].map((_, i) => this.#addMonomino(svg, i + 1));
    this.refocus = hadFocus;
  }

  /** Show the diagonals of one monomino; `null` shows none, and lets Tab reach the first. */
  choose(index) {
    this.marks.replaceChildren();
    this.monominoes.forEach((monomino, i) => {
      monomino.classList.toggle("chosen", i + 1 === index);
      monomino.setAttribute("tabindex", i + 1 === (index ?? 1) ? 0 : -1);
    });
    if (index === null) return;
    for (const diagonal of this.#diagonalsOf(index)) {
      const blocked = Coverings.blocker(this.covering, diagonal) ? " blocked" : "";
      const path = this.#addStaircase(this.marks, diagonal, `staircase${blocked}`);
      path.addEventListener("click", () => this.on.flip(diagonal));
      path.addEventListener("pointerenter", () => this.on.aim(diagonal));
      path.addEventListener("pointerleave", () => this.on.aim(null));
    }
    if (this.refocus) {
      this.refocus = false;
      this.monominoes[index - 1].focus({ preventScroll: true });
    }
  }

  /** Pick out the diagonal that a click would flip, and the one that blocks it. */
  aim(diagonal, blocker) {
    for (const path of this.marks.children) {
      path.classList.toggle("aimed", path.dataset.name === diagonal?.name);
    }
    this.blockers.replaceChildren();
    if (blocker) this.#addStaircase(this.blockers, blocker, "blocker");
  }

  /** The way that a diagonal's monomino leaves home, on the screen, as [down, right]. */
  heading(diagonal) {
    const [home, next] = this.#cells(diagonal);
    return [next[0] - home[0], next[1] - home[1]];
  }

  /** After drawing the result of a flip: each domino swings about one cell, and the monomino slides. */
  animate(diagonal) {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const forwards = this.covering.word[diagonal.index - 1] !== "0";
    const cells = forwards ? this.#cells(diagonal) : this.#cells(diagonal).reverse();
    const { ink, paper, fills } = Exports.palette();
    const fillOf = (name) => fills[Built.kinds.find((kind) => kind.name === name).letter];
    const timing = { duration: Board.FLIP_MILLISECONDS, easing: "ease-in-out", fill: "both" };
    const { edge } = Built.drawing;
    const layer = Panel.addShape(this.motion, "g", { stroke: ink, "stroke-width": edge });
    this.#addStaircase(layer, diagonal, "").setAttribute("fill", paper);
    const move = (width, ...frames) =>
      Panel.addShape(layer, "rect", { x: -0.5, y: -0.5, width, height: 1 }).animate(frames, timing);
    const at = ([row, column], angle = 0) =>
      `translate(${column + 0.5}px, ${row + 0.5}px) rotate(${angle}deg)`;
    const angleTo = (from, to) => (Math.atan2(to[0] - from[0], to[1] - from[1]) * 180) / Math.PI;
    for (let i = 1; i < cells.length; i += 2) {
      const start = angleTo(cells[i], cells[i + 1]);
      const end = start + ((angleTo(cells[i], cells[i - 1]) - start + 540) % 360) - 180;
      const frame = (angle) => ({
        transform: at(cells[i], angle),
        fill: fillOf(Math.round(angle) % 180 ? "vertical" : "horizontal"),
      });
      move(2, frame(start), frame(end));
    }
    const [before, after] = forwards ? ["unflipped", "flipped"] : ["flipped", "unflipped"];
    const slide = move(
      1,
      { transform: at(cells[0]), fill: fillOf(before) },
      { transform: at(cells.at(-1)), fill: fillOf(after) },
    );
    slide.onfinish = () => layer.remove();
  }

  #cells(diagonal) {
    return Coverings.cellsOf(diagonal).map((cell) => Grids.turnCell(this.covering, cell));
  }

  #diagonalsOf(index) {
    const { n, word } = this.covering;
    const letters = word[index - 1] === "0" ? Coverings.directions(n) : [word[index - 1]];
    return letters.map((direction) => Coverings.diagonal(n, index, direction));
  }

  #addStaircase(parent, diagonal, className) {
    // Each side of a cell runs clockwise; sides that two cells share cancel, and the rest join up.
    const sides = new Set();
    for (const [y, x] of this.#cells(diagonal)) {
      const corners = [`${x},${y}`, `${x + 1},${y}`, `${x + 1},${y + 1}`, `${x},${y + 1}`];
      corners.forEach((from, i) => {
        const to = corners[(i + 1) % 4];
        if (!sides.delete(`${to} ${from}`)) sides.add(`${from} ${to}`);
      });
    }
    const next = new Map([...sides].map((side) => side.split(" ")));
    const points = [next.keys().next().value];
    while (points.length < next.size) points.push(next.get(points.at(-1)));
    const attributes = { points: points.join(" "), class: className, "data-name": diagonal.name };
    return Panel.addShape(parent, "polygon", attributes);
  }

  #addMonomino(svg, index) {
    const diagonals = this.#diagonalsOf(index);
    const moved = diagonals.length === 1;
    const [y, x] = this.#cells(diagonals[0]).at(moved ? -1 : 0);
    const monomino = Panel.addShape(svg, "rect", {
      x, y, width: 1, height: 1, class: "monomino", role: "button", "data-index": index,
      "aria-label": `Monomino ${index}, ${moved ? "flipped" : "unflipped"}`,
      "aria-describedby": "hint",
    });
    const size = index < 100 ? 0.56 : 0.42;
    Panel.addShape(this.numbers, "text", {
      x: x + 0.5, y: y + 0.5 + size / 3, "font-size": size, class: `number${moved ? " moved" : ""}`,
      "aria-hidden": true,
    }).textContent = index;
    const free = diagonals.filter((diagonal) => !Coverings.blocker(this.covering, diagonal));
    const obvious = free[0] ?? diagonals[0];
    // With a choice of two, the half of the monomino under the pointer decides.
    const pointedAt = ({ clientX, clientY }) => {
      if (free.length < 2) return obvious;
      const box = monomino.getBoundingClientRect();
      const [down, right] = this.heading(free[0]);
      const lead = down * (clientY - box.y - box.height / 2) + right * (clientX - box.x - box.width / 2);
      return free[lead >= 0 ? 0 : 1];
    };
    let firstTouch = false;
    monomino.addEventListener("pointerdown", (event) => {
      firstTouch = event.pointerType === "touch" && !monomino.classList.contains("chosen");
    });
    monomino.addEventListener("pointermove", (event) => {
      if (event.pointerType === "touch") return;
      this.on.choose(index);
      this.on.aim(pointedAt(event));
    });
    monomino.addEventListener("pointerleave", () => this.on.aim(null));
    monomino.addEventListener("focus", () => this.on.choose(index));
    // A finger cannot hover, so its first tap only shows the diagonals.
    monomino.addEventListener("click", (event) =>
      firstTouch ? this.on.choose(index) : this.on.flip(pointedAt(event)),
    );
    monomino.addEventListener("keydown", (event) => this.#press(event, index, obvious));
    return monomino;
  }

  #press(event, index, obvious) {
    const arrow = Board.ARROWS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (!arrow && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    if (!arrow) return this.on.flip(obvious);
    const { n, word } = this.covering;
    const pointed = Coverings.directions(n)
      .map((direction) => Coverings.diagonal(n, index, direction))
      .find((diagonal) => this.heading(diagonal).every((step, i) => step === arrow[i]));
    if (!pointed) {
      const count = this.monominoes.length;
      this.monominoes[(index - 1 + arrow[0] + arrow[1] + count) % count].focus();
    } else if (word[index - 1] === "0") {
      this.on.flip(pointed);
    } else if (word[index - 1] !== pointed.direction) {
      this.on.flip(obvious); // The opposite arrow brings a monomino home.
    }
  }
};
