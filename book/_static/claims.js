// Filter the table of all claims, keep the filter in the address, and offer a linked row's citation.
document.addEventListener("DOMContentLoaded", () => {
  const FIRST_ROWS = 5, FILTERED_ROWS = 60;
  const linked = () => document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const meta = (name) => document.querySelector(`meta[name="archive-${name}"]`)?.content;

  const offerCitation = () => {
    document.querySelector(".cite-this")?.remove();
    const target = linked();
    if (!target?.dataset.cite) return;
    target.closest("details")?.setAttribute("open", "");
    target.closest("tr").querySelectorAll("details").forEach((notes) => { notes.open = true; });
    const address = meta("address") ?? location.href.split(/[?#]/)[0];
    const where = address.startsWith("http") ? ` ${address}#${target.id}` : "";
    const box = Object.assign(document.createElement("div"), { className: "cite-this" });
    const text = Object.assign(document.createElement("p"), { textContent: `${meta("citation")} ${target.dataset.cite}${where}` });
    const copy = Object.assign(document.createElement("button"), { textContent: "Copy this citation" });
    copy.addEventListener("click", async () => {
      getSelection().selectAllChildren(text); // Where there is no clipboard, the reader can still copy.
      await navigator.clipboard?.writeText(text.textContent);
      copy.textContent = navigator.clipboard ? "Copied" : "Selected: now copy it";
    });
    box.append(text, copy);
    target.closest("td").append(box);
  };
  window.addEventListener("hashchange", offerCitation);
  offerCitation();

  document.querySelectorAll(".claims").forEach((holder) => {
    const filters = holder.querySelector(".filters");
    const more = holder.querySelector("button.more");
    const controls = [...filters.querySelectorAll("select, input")];
    const plain = (text) => text.toLowerCase().replace(/\bfigs?\b\.?/g, "figure").replace(/['’]/g, "");
    const claims = [...holder.querySelectorAll("[data-verdict]")].map((claim) => {
      const row = claim.closest("tr");
      return { claim, row, labels: claim.dataset, text: plain(`${claim.id} ${row.innerHTML.replace(/<[^>]*>/g, " ")}`) };
    });
    const matches = ({ labels, text }, query) => {
      // "Table 3" names a place in the paper, and not two words.
      const [place = "", kind] = plain(query).match(/\b(table|figure) \d+\b/) ?? [];
      const there = kind === "table" ? plain(labels.place) === place : new RegExp(`${place}(?!\\d)`).test(plain(labels.place));
      return there && plain(query).replace(place, "").split(/\s+/).every((word) => text.includes(word));
    };
    const passes = (claim, { name, value }) => !value || (name === "text" ? matches(claim, value) : claim.labels[name] === value);
    const show = (all = false) => {
      const cited = all ? undefined : claims.find(({ claim }) => claim === linked());
      const found = claims.filter((claim) => controls.every((control) => passes(claim, control)));
      const most = controls.some(({ value }) => value) ? FILTERED_ROWS : FIRST_ROWS;
      // A cited row stands alone, and so right under its column headings.
      const shown = new Set(cited ? [cited] : found.slice(0, all ? undefined : most));
      claims.forEach((claim) => { claim.row.hidden = !shown.has(claim); });
      filters.querySelector("output").textContent = `${shown.size} of ${claims.length} results shown`;
      Object.assign(more, { hidden: !cited && shown.size === found.length, textContent: `Show all ${found.length}` });
      if (cited) holder.scrollIntoView({ behavior: "instant" });
    };
    const given = new URLSearchParams(location.search);
    controls.forEach((control) => { control.value = given.get(control.name) ?? ""; });
    filters.addEventListener("input", () => {
      const chosen = controls.filter(({ value }) => value).map(({ name, value }) => [name, value]);
      const address = new URL(location);
      Object.assign(address, { search: new URLSearchParams(chosen), hash: "" });
      history.replaceState(null, "", address);
      show();
    });
    more.addEventListener("click", () => show(true));
    window.addEventListener("hashchange", () => show());
    filters.hidden = false;
    show();
  });
});
