"use strict";
const chart = document.querySelector(".chart");
const steps = [...chart.children];
const [zoom, zoomIn, zoomOut, zoomFit, zoomStep, details] =
  ["zoom", "zoom-in", "zoom-out", "zoom-fit", "zoom-step", "details"].map(id => document.getElementById(id));
let current = steps.findIndex(step => !step.hidden);

// show changes to another zoom step, keeping the hour at pixel x of the window in place.
function show(next, x) {
  const frame = chart.getBoundingClientRect();
  const plot = () => (steps[current].querySelector(".plot") ?? chart).getBoundingClientRect();
  x ??= frame.left + frame.width / 2;
  const share = (x - plot().left) / plot().width;
  current = Math.max(0, Math.min(next, steps.length - 1));
  steps.forEach((step, i) => step.hidden = i !== current);
  chart.scrollLeft += plot().left + share * plot().width - x;
  zoomStep.value = steps[current].dataset.zoom + "×";
  zoomOut.disabled = zoomFit.disabled = current === 0;
  zoomIn.disabled = current === steps.length - 1;
  details.hidden = true;
}

zoomIn.onclick = () => show(current + 1);
zoomOut.onclick = () => show(current - 1);
zoomFit.onclick = () => show(0);

// A touchpad sends many small turns, which add up to one step.
let turned = 0;
chart.addEventListener("wheel", event => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  turned += event.deltaY;
  if (Math.abs(turned) >= 40) {
    show(current - Math.sign(turned), event.clientX);
    turned = 0;
  }
}, { passive: false });

function describe(event) {
  const shape = event.target;
  // The title serves a page without scripts; left in, the browser would show it as well.
  const title = shape.querySelector(":scope > title");
  if (title) {
    shape.dataset.details = title.textContent;
    title.remove();
  }
  details.hidden = !shape.dataset.details;
  if (details.hidden) return;
  details.textContent = shape.dataset.details;
  const within = (at, size, room) => Math.max(4, at + 14 + size > room ? at - 14 - size : at + 14) + "px";
  details.style.left = within(event.clientX, details.offsetWidth, document.documentElement.clientWidth);
  details.style.top = within(event.clientY, details.offsetHeight, innerHeight);
}

// trace picks out the links of the task under the pointer.
function trace(task) {
  chart.querySelectorAll(".traced").forEach(link => link.classList.remove("traced"));
  const links = task ? steps[current].querySelectorAll(`[data-joins~="${task}"]`) : [];
  links.forEach(link => link.classList.add("traced"));
  chart.classList.toggle("tracing", links.length > 0);
}

chart.addEventListener("mouseover", event => trace(event.target.dataset.task));
chart.addEventListener("mouseleave", () => trace());
chart.addEventListener("mouseover", describe);
chart.addEventListener("mousemove", describe);
chart.addEventListener("mouseleave", () => details.hidden = true);
zoom.hidden = false;
show(current);
