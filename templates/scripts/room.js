// A partly laid room, and the dominoes that the tatami rule forces in it. A cell is an index into
// the room with its walls, a grid point goes by the cell at its upper left, and a tile is its
// [first, last] cell.
var Room = class {
  /** `rows` is a text grid of whole tiles, with `.` in each open cell. */
  constructor(rows) {
    this.height = rows.length;
    this.width = rows[0].length;
    this.stride = this.width + 2;
    this.letters = Array((this.height + 2) * this.stride).fill("#");
    rows.forEach((row, y) => [...row].forEach((_, x) => (this.letters[this.cell(y, x)] = ".")));
    this.laid = [];
    for (const { y, x, width, height } of Grids.tilesOf(rows)) {
      this.lay([this.cell(y, x), this.cell(y + height - 1, x + width - 1)]);
    }
  }

  cell = (y, x) => (y + 1) * this.stride + x + 1;
  place = (cell) => [Math.floor(cell / this.stride) - 1, (cell % this.stride) - 1];

  isOpen(cell) {
    return this.letters[cell] === ".";
  }

  rows() {
    const row = (y) => this.letters.slice(this.cell(y, 0), this.cell(y, this.width)).join("");
    return Array.from({ length: this.height }, (_, y) => row(y));
  }

  /** By antidiagonals, the order of branching that keeps the search polynomial. */
  openCells() {
    const cells = [];
    for (let sum = 0; sum < this.height + this.width - 1; sum++) {
      for (let y = Math.max(0, sum - this.width + 1); y <= Math.min(sum, this.height - 1); y++) {
        if (this.isOpen(this.cell(y, sum - y))) cells.push(this.cell(y, sum - y));
      }
    }
    return cells;
  }

  /** The tiles that fit with this as their first cell. */
  choices(cell) {
    return [cell + 1, cell + this.stride, cell].filter((last) => this.isOpen(last)).map((last) => [cell, last]);
  }

  lay(tile) {
    const [first, last] = tile;
    const halves = first === last ? "oo" : last === first + 1 ? "<>" : "^v";
    this.letters[first] = halves[0];
    this.letters[last] = halves[1];
    this.laid.push(tile);
  }

  /** Lift tiles until only the first `count` are left. */
  liftTo(count) {
    for (const [first, last] of this.laid.splice(count)) this.letters[first] = this.letters[last] = ".";
  }

  /** Whether this is an inner point that no domino lies across yet. */
  isBare(point) {
    const upper = this.letters[point];
    const lower = this.letters[point + this.stride + 1];
    return upper !== "#" && upper !== "<" && upper !== "^" && lower !== "#" && lower !== ">" && lower !== "v";
  }

  /**
   * Lay each domino that is a point's last chance, looking round the tiles from number `from` on.
   * Such a domino has its point as a third entry. Gives a point left with no chance, or null.
   */
  settle(from) {
    const { stride, laid } = this;
    for (let i = from; i < laid.length; i++) {
      const [first, last] = laid[i];
      for (const point of [first - stride - 1, first - stride, first - 1, last - stride, last - 1, last]) {
        if (!this.isBare(point)) continue;
        const [a, b, c, d] = [point, point + 1, point + stride, point + stride + 1];
        const top = this.isOpen(a) && this.isOpen(b);
        const bottom = this.isOpen(c) && this.isOpen(d);
        const left = this.isOpen(a) && this.isOpen(c);
        const right = this.isOpen(b) && this.isOpen(d);
        const chances = top + bottom + left + right;
        if (chances === 0) return point;
        if (chances === 1) this.lay([bottom ? c : right ? b : a, top ? b : left ? c : d, point]);
      }
    }
    return null;
  }

  /** Cross the bare points of `cells` in order, each by its first chance. It gives what `settle` does. */
  attempt(cells) {
    const { stride } = this;
    const within = new Set(cells);
    for (const point of cells.flatMap((cell) => [cell, cell - stride - 1])) {
      const last = point + stride + 1;
      const chance = [[point, point + 1], [point, last - 1], [last - 1, last], [point + 1, last]].find((halves) =>
        halves.every((cell) => within.has(cell) && this.isOpen(cell)),
      );
      if (!chance || !this.isBare(point)) continue;
      this.lay([...chance, point]);
      const stuck = this.settle(this.laid.length - 1);
      if (stuck !== null) return stuck;
    }
    return null;
  }

  /** Of the dominoes laid to cross points, those that took this point's chances away, in order. */
  causesOf(point) {
    const around = (at) => [at, at + 1, at + this.stride, at + this.stride + 1];
    const needed = new Set(around(point));
    const causes = [];
    for (const tile of [...this.laid].reverse()) {
      if (tile.length < 3 || !(needed.has(tile[0]) || needed.has(tile[1]))) continue;
      causes.unshift(tile);
      for (const cell of around(tile[2])) needed.add(cell);
    }
    return causes;
  }

  /** The connected pieces of those of `cells` that are open, each in the order given. */
  pieces(cells) {
    const owner = (this.owner ??= new Int32Array(this.letters.length));
    const open = cells.filter((cell) => this.isOpen(cell));
    const steps = [1, -1, this.stride, -this.stride];
    const pieces = [];
    for (const cell of open) owner[cell] = -1;
    for (const cell of open) {
      if (owner[cell] < 0) {
        owner[cell] = pieces.push([]) - 1;
        for (const front = [cell]; front.length; ) {
          const reached = front.pop();
          for (const step of steps) {
            if (owner[reached + step] >= 0) continue;
            owner[reached + step] = owner[cell];
            front.push(reached + step);
          }
        }
      }
      pieces[owner[cell]].push(cell);
    }
    return pieces;
  }
};
