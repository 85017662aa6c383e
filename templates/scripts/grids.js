// From coverings to grids and back. Rows are strings in the letters of the text grid, with c for
// a monomino fixed in a corner and f for one that was flipped.
var Grids = (() => {
  "use strict";
  const HALVES = { u: "v^", d: "^v", l: "><", r: "<>" };
  const CLOCKWISE = { "<": "^", ">": "v", "^": ">", v: "<" };
  const MOVE_SEEN_AT_HOME = { o: "0", v: "u", "^": "d", ">": "l", "<": "r" };
  const PARTNERS = {
    "<": [0, 1, ">", "to its right"],
    ">": [0, -1, "<", "to its left"],
    "^": [1, 0, "v", "below it"],
    v: [-1, 0, "^", "above it"],
  };

  function bondLetter(n, row, column) {
    const [along, across] = n % 2 ? [row, column] : [column, row];
    const [first, second] = n % 2 ? "^v" : "<>";
    if ((along + across) % 2) return along === n - 1 ? "o" : first;
    return along === 0 ? "o" : second;
  }

  function turnClockwise(rows) {
    const upwards = [...rows].reverse();
    return rows.map((_, x) => upwards.map((row) => CLOCKWISE[row[x]] ?? row[x]).join(""));
  }

  /** Where a cell of the upright covering lies after its turns. */
  function turnCell({ n, turns }, [row, column]) {
    for (let turn = 0; turn < turns; turn++) [row, column] = [column, n - 1 - row];
    return [row, column];
  }

  function rowsOf(covering) {
    const { n } = covering;
    const indices = [...Array(n).keys()];
    const cells = indices.map((row) => indices.map((column) => bondLetter(n, row, column)));
    cells[0][0] = cells[0][n - 1] = "c";
    for (const diagonal of Coverings.flipped(covering)) {
      Coverings.cellsOf(diagonal).forEach(([row, column], step) => {
        cells[row][column] = step === 2 * diagonal.length ? "f" : HALVES[diagonal.direction][step % 2];
      });
    }
    let rows = cells.map((row) => row.join(""));
    for (let turn = 0; turn < covering.turns; turn++) rows = turnClockwise(rows);
    return rows;
  }

  const text = (rows) => rows.join("\n").replace(/[cf]/g, "o");

  /** The inner grid points, as [y, x], that no domino lies across. */
  function fourTilePoints(rows) {
    const points = [];
    for (let y = 1; y < rows.length; y++) {
      for (let x = 1; x < rows.length; x++) {
        if (!"<^".includes(rows[y - 1][x - 1]) && !">v".includes(rows[y][x])) points.push([y, x]);
      }
    }
    return points;
  }

  function readRows(typed) {
    const split = (separator) =>
      typed.toLowerCase().split(separator).map((row) => row.replace(/[\s\u200b]/g, "")).filter(Boolean);
    let rows = split(/[/\n\r]/);
    // A one-line box turns the line ends of a pasted grid into spaces, or drops them.
    if (rows.length === 1) {
      const side = Math.sqrt(rows[0].length);
      rows = Number.isInteger(side) ? rows[0].match(new RegExp(`.{${side}}`, "g")) : split(/\s/);
    }
    rows.forEach((row, y) => {
      const x = row.search(/[^o<>^v]/);
      if (x >= 0) throw new Error(`Row ${y + 1}, column ${x + 1}: '${row[x]}' is not one of o < > ^ v.`);
    });
    const ragged = rows.findIndex((row) => row.length !== rows.length);
    if (ragged >= 0) {
      throw new Error(
        `Row ${ragged + 1} has length ${rows[ragged].length}, ` +
          `but in a square grid of this height it needs ${rows.length}.`,
      );
    }
    if (rows.length < 2) throw new Error("The atlas starts at the 2×2 grid.");
    return rows;
  }

  function checkTatami(rows) {
    rows.forEach((row, y) =>
      [...row].forEach((letter, x) => {
        if (letter === "o") return;
        const [down, right, partner, place] = PARTNERS[letter];
        if (rows[y + down]?.[x + right] !== partner) {
          throw new Error(`Row ${y + 1}, column ${x + 1}: '${letter}' needs '${partner}' ${place}.`);
        }
      }),
    );
    const points = fourTilePoints(rows);
    if (points.length) {
      const [row, column] = points[0];
      const message = `Row ${row}, column ${column}: four tiles meet at the lower right corner of this cell.`;
      throw Object.assign(new Error(message), { rows, points });
    }
  }

  /** The covering of a text grid in any rotation. An Error may carry `rows` and `points` to draw. */
  function identify(typed) {
    let rows = readRows(typed);
    checkTatami(rows);
    const n = rows.length;
    const monominoes = rows.join("").split("o").length - 1;
    if (monominoes !== n) {
      const message =
        `This is a tatami covering, but it has ${monominoes} monomino${monominoes === 1 ? "" : "es"}; ` +
        `those of the ${n}×${n} grid in the atlas have ${n}.`;
      throw Object.assign(new Error(message), { rows, points: [] });
    }
    for (let turnsBack = 0; turnsBack < 4; turnsBack++, rows = turnClockwise(rows)) {
      if (rows[0][0] !== "o" || rows[0][n - 1] !== "o") continue;
      const homes = Array.from({ length: n - 2 }, (_, i) => Coverings.homeOf(n, i + 1));
      const word = homes.map(([row, column]) => MOVE_SEEN_AT_HOME[rows[row][column]]).join("");
      if (text(rowsOf({ n, word, turns: 0 })) === rows.join("\n")) {
        return { n, word, turns: (4 - turnsBack) % 4 };
      }
    }
    throw new Error("This grid is not a running bond with flipped diagonals.");
  }

  return { identify, rowsOf, text, turnCell };
})();
