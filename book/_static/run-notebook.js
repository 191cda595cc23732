// JupyterLite needs a server, so on a page opened from disk the button says how to get one.
document.addEventListener("click", (event) => {
  const button = event.target.closest(".run-button");
  if (button && location.protocol === "file:") {
    event.preventDefault();
    button.parentElement.querySelector(".from-disk").hidden = false;
  }
});
