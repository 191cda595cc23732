// On a page opened from disk, JupyterLite cannot start, and a browser shows a notebook as text.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (location.protocol !== "file:" || link?.protocol !== "file:") return;
  if (link.matches(".run-button")) {
    event.preventDefault();
    link.parentElement.querySelector(".from-disk").hidden = false;
  } else if (link.href.endsWith(".ipynb")) {
    event.preventDefault();
    document.head.append(Object.assign(document.createElement("script"), { src: `${link.href}.js` }));
  }
});

// The script beside each notebook calls this.
function saveNotebook(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/x-ipynb+json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}
