"""axe-core's rules, run in an open page."""

from axe_playwright_python.sync_playwright import Axe

# A third of axe's time goes on parsing the same few colours again for every element.
REMEMBER_COLOURS = """() => {
  const colour = axe.commons.color.Color.prototype;
  const [parse, parsed] = [colour.parseString, new Map()];
  colour.parseString = function (text) {
    if (!parsed.has(text)) {
      const { r, g, b, alpha } = parse.call(this, text);
      parsed.set(text, { r, g, b, alpha });
    }
    return Object.assign(this, parsed.get(text));
  };
}"""
# Only the violations cross to Python: the full report of a large table takes seconds to copy.
VIOLATIONS = """axe.run({ resultTypes: ["violations"] }).then(({ violations }) =>
  violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`)))"""


def violations(page):
    if not page.evaluate("'axe' in window"):
        page.evaluate(Axe().axe_script)
        page.evaluate(REMEMBER_COLOURS)
    return page.evaluate(VIOLATIONS)
