// Explain a badge or a term on hover, on focus and on touch, which a plain title does not.
document.addEventListener("DOMContentLoaded", () => {
  const tip = Object.assign(document.createElement("div"), { className: "archive-tip", role: "tooltip", hidden: true });
  document.body.append(tip);
  document.querySelectorAll("article .verdict[title], article a[title]:has(.std-term)").forEach((item) => {
    item.dataset.tip = item.title;
    item.setAttribute("aria-description", item.title);
    item.removeAttribute("title");
    if (item.matches(".outcome, .mark")) item.tabIndex = 0;
  });
  const show = ({ target }) => {
    const item = target.closest?.("[data-tip]");
    tip.hidden = !item;
    if (!item) return;
    tip.textContent = item.dataset.tip;
    tip.style.left = "0";
    const place = item.getBoundingClientRect();
    const left = Math.min(place.left, document.documentElement.clientWidth - tip.offsetWidth - 8);
    tip.style.left = `${Math.max(8, left) + scrollX}px`;
    tip.style.top = `${place.bottom + scrollY + 6}px`;
  };
  ["pointerover", "pointerdown", "focusin"].forEach((event) => document.addEventListener(event, show));
  document.addEventListener("keydown", ({ key }) => { if (key === "Escape") tip.hidden = true; });
});
