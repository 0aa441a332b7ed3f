/** @file The theme follows the system until the user chooses the other one. It is not stored in a link. */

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

/** If the browser's storage is disabled, even reading `localStorage` throws an exception. */
function withStorage(action) {
  try {
    return action(localStorage);
  } catch {
    return null;
  }
}
