// Uses the page as a reader would, and leaves what it saw in an attribute of the body.
const seen = { faults: [] };
addEventListener("error", event => seen.faults.push(event.message));
addEventListener("securitypolicyviolation", event => seen.faults.push("asked for " + event.blockedURI));
addEventListener("load", () => {
  const bar = () => [...document.querySelectorAll(".plot rect[rx]")].find(rect => rect.getBoundingClientRect().width > 0);
  const width = () => bar().getBoundingClientRect().width;
  const details = document.getElementById("details");
  const hover = shape => {
    shape.dispatchEvent(new MouseEvent("mouseover", { bubbles: true, clientX: 300, clientY: 300 }));
    return details.offsetWidth ? details.textContent : "";
  };
  seen.opened = width();
  document.getElementById("zoom-in").click();
  seen.zoomed = width();
  seen.onBar = hover(bar());
  seen.traced = document.querySelectorAll(".tracing .traced").length;
  seen.offBar = hover(document.querySelector(".chart"));
  seen.stillTraced = document.querySelectorAll(".tracing, .traced").length;
  document.getElementById("zoom-fit").click();
  seen.fitted = width();
  seen.heading = document.querySelector("h1").textContent;
  seen.listed = document.querySelectorAll(".person tbody tr").length;
  seen.faults.push(...performance.getEntriesByType("resource").map(entry => "fetched " + entry.name));
  setTimeout(() => document.body.dataset.seen = encodeURIComponent(JSON.stringify(seen)), 100);
});
