/**
 * Replays the entries of tests/pinned-copies.json in a browser, and returns them as it finds them.
 * It names nothing outside itself, because Playwright sends it to the page as text.
 */
export async function replayCopies(pinned) {
  const { Copies } = await import(new URL("api/index.js", location.href));
  const { lowerBoundOf, whyNoDistance } = await import(new URL("wasm/engine.js", location.href));
  return pinned.map(({ link, t }) => {
    const copies = new Copies(link);
    copies.advance(t);
    const { count } = copies;
    const occupied = Array.from(copies.density(), (share) => Math.round(share * count));
    const bound = whyNoDistance(copies).bound ? null : lowerBoundOf(copies).value;
    copies.free();
    return { link, count, t, occupied, bound };
  });
}
