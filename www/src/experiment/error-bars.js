// The key's entry for the error bars of a sweep or a study.

/** @type {import("../draw/key.js").KeyEntry} */
export const ERROR_BAR_KEY = {
  label: "± 2 standard errors",
  icon: (pen, { x, y, width, height }) =>
    pen.line({ stroke: pen.theme.muted, width: 1.6 }, [
      { x: x + width / 2, y },
      { x: x + width / 2, y: y + height },
    ]),
};
