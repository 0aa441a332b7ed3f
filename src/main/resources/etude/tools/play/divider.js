/** @file The line between the editor and the panes, which the mouse or the arrow keys move. */

const MIN_PERCENT = 20;
const MAX_PERCENT = 70;
const KEY_STEPS = { ArrowLeft: -2, ArrowRight: 2 };

/** @param {HTMLElement} divider */
export function installDivider(divider) {
  const percentOf = (x) => (100 * x) / innerWidth;
  const current = () => percentOf(divider.offsetLeft);
  const announce = (percent) => divider.setAttribute("aria-valuenow", Math.round(percent));
  const moveTo = (wanted) => {
    const percent = Math.min(MAX_PERCENT, Math.max(MIN_PERCENT, wanted));
    divider.parentElement.style.setProperty("--editor-width", `${percent}%`);
    announce(percent);
  };

  divider.addEventListener("focus", () => announce(current()));
  divider.addEventListener("pointerdown", (event) => divider.setPointerCapture(event.pointerId));
  divider.addEventListener("pointermove", (event) => {
    if (divider.hasPointerCapture(event.pointerId)) moveTo(percentOf(event.clientX));
  });
  divider.addEventListener("keydown", (event) => {
    if (event.key in KEY_STEPS) moveTo(current() + KEY_STEPS[event.key]);
  });
}
