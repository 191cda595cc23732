// Put a numbered figure or table first when a query names one, and give each page its summary.
document.addEventListener("DOMContentLoaded", () => {
  if (typeof ARCHIVE_PAGES === "undefined") return;
  const words = (text) => text.toLowerCase().replace(/&#x27;|['’]/g, "").match(/[a-z]+\d*|\d+/g) ?? [];
  const named = (query) => {
    const asked = query.match(/\b(table|fig)(?:ure|\.)?\s*([a-z]?\d+)/i);
    if (!asked) return [];
    const label = new RegExp(`^${asked[1]}\\w* ${asked[2]}[a-z]?$`, "i");
    const others = words(query.replace(asked[0], " "));
    const hits = Object.entries(ARCHIVE_PAGES).flatMap(([page, { title, exhibits }]) =>
      exhibits.filter(([, name]) => label.test(name)).map(([anchor, name, caption]) => {
        const known = words(`${page} ${title}`);
        const score = others.filter((word) => known.includes(word)).length;
        return [page, `${title} &gt; ${name}`, `#${anchor}`, caption.trim(), score, page];
      }));
    const best = Math.max(...hits.map((hit) => hit[4]));
    return hits.filter((hit) => hit[4] === best);
  };
  const search = Search._performSearch;
  Search._performSearch = (query, ...terms) => {
    const found = search(query, ...terms);
    // Sphinx would fetch each page for a snippet, which a site opened from disk cannot do.
    found.forEach((hit) => { hit[3] ??= ARCHIVE_PAGES[hit[0]]?.summary || " "; });
    return [...found, ...named(query)]; // It shows the last first.
  };
});
