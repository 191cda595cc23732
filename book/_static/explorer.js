// Replace each interactive figure's still image with a chart and a slider.
document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".explorer").forEach(async (holder) => {
    const { label, hint, stops, start, spec } = JSON.parse(holder.dataset.chart);
    const chart = document.createElement("div");
    const control = document.createElement("label");
    const reading = document.createElement("output");
    const slider = Object.assign(document.createElement("input"), {
      type: "range", min: 0, max: stops.length - 1, step: 1, value: start,
    });
    control.append(`${label}: `, reading, slider);
    const advice = Object.assign(document.createElement("p"), { textContent: hint });
    holder.replaceChildren(advice, control, chart);
    const { view } = await vegaEmbed(chart, spec, { actions: false, renderer: "svg" });
    const update = () => {
      reading.textContent = stops[slider.value];
      slider.setAttribute("aria-valuetext", stops[slider.value]);
      view.signal("stop", Number(slider.value)).runAsync();
    };
    // Vega follows only the window, but the column also changes when a sidebar opens.
    new ResizeObserver(() => view.width(chart.clientWidth).runAsync()).observe(chart);
    slider.addEventListener("input", update);
    update();
    holder.classList.add("ready");
  });
});
