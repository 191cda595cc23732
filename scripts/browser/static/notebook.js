// Give a notebook the site's address, run it if the book's button opened it, and say what goes on.
const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));
const PATIENCE_SECONDS = 120;

async function openedPanel() {
  while (!window.jupyterapp?.shell.currentWidget?.context) await pause(100);
  const panel = window.jupyterapp.shell.currentWidget;
  await panel.context.ready;
  return panel;
}

function fillInAddress(panel) {
  const settings = JSON.parse(document.getElementById("jupyter-config-data").textContent);
  const site = new URL("..", import.meta.url).href;
  for (const { sharedModel } of panel.model.cells) {
    const source = sharedModel.getSource();
    if (source.includes(settings.sitePlaceholder)) {
      sharedModel.setSource(source.replaceAll(settings.sitePlaceholder, site));
    }
  }
}

// Python cannot speak while it computes, but this page can.
function showStatus(panel) {
  const line = Object.assign(document.createElement("div"), { id: "notebook-status", hidden: true });
  document.body.append(line);
  let started = false, step, since;
  panel.sessionContext.iopubMessage.connect((_, { header }) => {
    started ||= header.msg_type === "execute_input";
  });
  setInterval(() => {
    const cells = [...panel.model.cells].filter((cell) => cell.type === "code");
    const running = cells.findIndex((cell) => cell.executionState === "running");
    const now = started ? running : "starting";
    if (now !== step) [step, since] = [now, Date.now()];
    const seconds = Math.round((Date.now() - since) / 1000);
    line.hidden = running < 0;
    line.textContent = started
      ? `Running cell ${running + 1} of ${cells.length}: ${seconds} s`
      : `Downloading and starting Python: ${seconds} s`;
    if (!started && seconds > PATIENCE_SECONDS) {
      line.textContent += ". If your network blocks it, download the notebook from its page.";
    }
  }, 500);
}

const panel = await openedPanel();
fillInAddress(panel);
showStatus(panel);
if (sessionStorage.getItem("run-on-opening") === panel.context.path) {
  // Only once, so that reloading gets a reader out of an endless loop.
  sessionStorage.removeItem("run-on-opening");
  await panel.sessionContext.ready;
  // Running all cells would scroll to the last, away from the text that the reader begins with.
  const notebook = panel.content;
  notebook.activeCellIndex = 0;
  notebook.extendContiguousSelectionTo(notebook.widgets.length - 1);
  window.notebookRun = window.jupyterapp.commands.execute("notebook:run-cell");
  notebook.deselectAll();
  notebook.activeCellIndex = 0;
  await pause(0);
  await notebook.scrollToItem(0);
}
