/** @file The theme follows the system until the user chooses the other one. It is no part of a link. */

const KEY = "etude.theme";

/** @param {HTMLButtonElement} toggle */
export function installTheme(toggle) {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (system.matches ? "dark" : "light");
  const root = document.documentElement;
  const show = (theme) => {
    root.dataset.theme = theme;
    toggle.setAttribute("aria-pressed", theme === "dark");
  };
  const restore = () => show(withStorage((storage) => storage.getItem(KEY)) ?? systemTheme());

  toggle.addEventListener("click", () => {
    const theme = root.dataset.theme === "dark" ? "light" : "dark";
    withStorage((storage) => (theme === systemTheme() ? storage.removeItem(KEY) : storage.setItem(KEY, theme)));
    show(theme);
  });
  system.addEventListener("change", restore);
  restore();
}

/** A browser that is set to keep nothing throws at the very mention of its storage. */
function withStorage(action) {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}
