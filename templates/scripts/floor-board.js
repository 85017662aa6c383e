// The board on which a floor is laid: it draws a partial grid, and reports what the reader does.
// A tile is { letter, y, x, width, height }, as Grids.tilesOf gives it.
var FloorBoard = class {
  static KEYS = { h: "<", v: "^", m: "o" };
  static ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
  #cursor = [0, 0];
  #pressed = null;

  /** `on` has tool(), pick(letter), press(cell, tile), lay(tile), lift(cell) and reach(cell). */
  constructor(element, on) {
    Object.assign(this, { element, on });
    const listen = (name, action) => element.addEventListener(name, (event) => this.editable && action(event));
    listen("pointerdown", (event) => (this.#pressed = event.button ? null : this.#pointedAt(event)?.cell));
    listen("pointermove", (event) => event.pointerType === "touch" || this.#hover(event));
    listen("pointerup", (event) => this.#release(event));
    for (const name of ["pointerleave", "pointercancel"]) {
      listen(name, () => {
        this.#pressed = null;
        this.ghost.replaceChildren();
      });
    }
    listen("keydown", (event) => this.#key(event));
  }

  /** `rows` is all that lies on the floor, and `forced` those of its tiles that the reader's force. */
  draw(rows, { forced = [], editable }) {
    const [height, width] = [rows.length, rows[0].length];
    Object.assign(this, { rows, editable });
    this.element.innerHTML = Exports.gridSvg(Grids.marked(rows), "");
    this.element.style.setProperty("--shape", (width + 0.3) / (height + 0.3));
    this.element.style.setProperty("--columns", width);
    this.element.classList.toggle("editable", editable);
    this.element.classList.toggle("finished", !Grids.count(rows, "."));
    this.element.ariaLabel = `The floor of the ${height}×${width} room`;
    const svg = (this.svg = this.element.querySelector("svg"));
    svg.querySelector("title").remove();
    svg.ariaHidden = "true";
    if (editable) svg.insertBefore(this.#bareFloor(height, width), svg.querySelector("g"));
    const marks = Panel.addShape(svg, "g");
    for (const tile of forced) {
      const mark = Panel.addShape(marks, "g", { class: "forced" });
      const { y, x, width: across, height: down } = tile;
      Panel.addShape(mark, "rect", { x, y, width: across, height: down });
      Panel.addShape(mark, "circle", { cx: x + across / 2, cy: y + down / 2, r: 0.09 });
    }
    this.ghost = Panel.addShape(svg, "g", { class: "ghost" });
    this.refusal = Panel.addShape(svg, "g", { class: "refusal" });
    this.cursor = Panel.addShape(svg, "rect", { class: "cursor", width: 0.84, height: 0.84 });
    this.#moveCursor(this.#cursor);
  }

  /** Show a tile that cannot be laid, with the reason that Solver.survey found, if any. */
  refuse(tile, { chain = [], point = null, region = [] } = {}) {
    this.refusal.replaceChildren();
    for (const [y, x] of region) Panel.addShape(this.refusal, "rect", { class: "dead", x, y, width: 1, height: 1 });
    for (const link of Grids.tilesOf(chain)) this.#addTile(this.refusal, link, "chain");
    this.#addTile(this.refusal, tile, "refused");
    if (!point) return;
    for (const name of ["halo", "ring"]) {
      Panel.addShape(this.refusal, "circle", { class: name, cx: point[1], cy: point[0], r: 0.3 });
    }
  }

  #bareFloor(height, width) {
    const floor = Panel.addShape(this.svg, "g", { class: "bare" });
    const lines = (count, line) => Array.from({ length: count - 1 }, (_, i) => line(i + 1)).join("");
    Panel.addShape(floor, "rect", { width, height });
    Panel.addShape(floor, "path", { d: lines(height, (y) => `M0 ${y}h${width}`) + lines(width, (x) => `M${x} 0v${height}`) });
    return floor;
  }

  #addTile(parent, { letter, y, x, width, height }, name) {
    const fill = Exports.palette().fills[Grids.marked([letter])[0]];
    Panel.addShape(parent, "rect", { class: name, x, y, width, height, fill });
  }

  #moveCursor([y, x]) {
    const within = (value, size) => Math.max(0, Math.min(value, size - 1));
    this.#cursor = [within(y, this.rows.length), within(x, this.rows[0].length)];
    this.cursor.setAttribute("y", this.#cursor[0] + 0.08);
    this.cursor.setAttribute("x", this.#cursor[1] + 0.08);
  }

  /** The tile that covers a cell. A domino reaches the way it leans, or else where there is room. */
  #tileAt([y, x], letter, leansBack = [false, false]) {
    if (letter === "o") return Grids.tile(letter, y, x);
    const [down, right] = Grids.PARTNERS[letter];
    const ways = leansBack[right] ? [-1, 1] : [1, -1];
    const beside = (way) => this.rows[y + way * down]?.[x + way * right];
    const way = ways.find((each) => beside(each) === ".") ?? ways.find(beside) ?? 1;
    return way > 0 ? Grids.tile(letter, y, x) : Grids.tile(letter, y - down, x - right);
  }

  #pointedAt({ clientX, clientY }) {
    const point = new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
    const cell = [Math.floor(point.y), Math.floor(point.x)];
    if (!this.rows[cell[0]]?.[cell[1]]) return null;
    const [down, right] = cell.map((value, i) => value - (this.#pressed ?? cell)[i]);
    if (!down && !right) {
      return { cell, tile: this.#tileAt(cell, this.on.tool(), [point.y % 1 < 0.5, point.x % 1 < 0.5]) };
    }
    // A drag lays a domino from the cell where it began.
    const upright = Math.abs(down) > Math.abs(right);
    const [y, x] = this.#pressed;
    const tile = upright ? Grids.tile("^", y - (down < 0), x) : Grids.tile("<", y, x - (right < 0));
    return { cell, tile, dragged: true };
  }

  #preview(cell, tile) {
    this.ghost.replaceChildren();
    if (cell && this.rows[cell[0]][cell[1]] === ".") this.#addTile(this.ghost, tile, "");
  }

  #hover(event) {
    const { cell, tile } = this.#pointedAt(event) ?? {};
    this.#preview(cell, tile);
  }

  #release(event) {
    const pointed = this.#pressed && this.#pointedAt(event);
    this.#pressed = null;
    if (!pointed) return;
    this.#moveCursor(pointed.cell);
    if (pointed.dragged) this.on.lay(pointed.tile);
    else this.on.press(pointed.cell, pointed.tile);
  }

  #key(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const arrow = FloorBoard.ARROWS[event.key];
    const letter = FloorBoard.KEYS[event.key.toLowerCase()];
    const cell = this.#cursor;
    if (arrow) {
      this.#moveCursor([cell[0] + arrow[0], cell[1] + arrow[1]]);
      this.refusal.replaceChildren();
      this.#preview(this.#cursor, this.#tileAt(this.#cursor, this.on.tool()));
      this.on.reach(this.#cursor);
    } else if (letter) {
      this.on.pick(letter);
      this.on.lay(this.#tileAt(cell, letter));
    } else if (event.key === "Enter" || event.key === " ") {
      this.on.press(cell, this.#tileAt(cell, this.on.tool()));
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.on.lift(cell);
    } else return;
    event.preventDefault();
  }
};
