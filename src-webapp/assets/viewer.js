// Opens an item's pictures over the whole window, with zooming and panning. Leaflet is loaded at the first use.
const SWIPE_PIXELS = 50;
const dialog = document.querySelector(".viewer");
const stage = dialog.querySelector(".stage");
const links = [...document.querySelectorAll(".gallery figure > a")].filter((link) => link.dataset.zoom);

let map;
let overlay;
let current;

function picture(src) {
  return new Promise((done, onerror) => {
    const image = Object.assign(new Image(), { src, onerror, onload: () => done(image) });
  });
}

function isFitted() {
  return map.getZoom() < map.getMinZoom() + 0.01;
}

function fit() {
  map.invalidateSize({ animate: false });
  const { x, y } = map.getSize();
  const { lng: width, lat: height } = overlay.getBounds().getNorthEast();
  const whole = Math.log2(Math.min(x / width, y / height));
  // At zoom 0, a pixel of the largest size is a pixel of the page.
  Object.assign(map.options, { minZoom: whole, maxZoom: Math.max(whole + 1, 1) });
  map.setView(overlay.getBounds().getCenter(), whole, { animate: false });
  map.setMaxBounds(overlay.getBounds());
  zoomed();
}

// The size for zooming can be several megabytes, so it is fetched only once the visitor zooms in.
function zoomed() {
  const layer = overlay;
  const link = links[current];
  if (isFitted()) {
    map.dragging.disable();
    return;
  }
  map.dragging.enable();
  if (!layer.sharp) {
    layer.sharp = true;
    picture(link.dataset.zoom).then(() => layer.setUrl(link.dataset.zoom), () => (layer.sharp = false));
  }
}

async function show(index) {
  current = (index + links.length) % links.length;
  const link = links[current];
  const caption = link.parentElement.querySelector("figcaption")?.textContent.trim();
  dialog.querySelector("[role=status]").textContent = [links.length > 1 && `${current + 1} / ${links.length}`, caption].filter(Boolean).join(" · ");
  link.parentElement.previousElementSibling?.click();
  const image = await picture(link.href).catch(() => null);
  if (link === links[current]) {
    overlay?.remove();
    const width = Math.max(image?.naturalWidth ?? 1, Number(link.dataset.width ?? 0));
    const height = image ? (width * image.naturalHeight) / image.naturalWidth : 1;
    map.setMaxBounds(null);
    overlay = L.imageOverlay(link.href, [[0, 0], [height, width]], { alt: link.querySelector("img").alt }).addTo(map);
    fit();
    stage.focus();
  }
}

function createMap() {
  map = L.map(stage, { crs: L.CRS.Simple, zoomSnap: 0, zoomDelta: 0.75, zoomControl: false, attributionControl: false, maxBoundsViscosity: 1, trackResize: false });
  map.setView([0, 0], 0).on("zoomend", () => overlay && zoomed());
  new ResizeObserver(() => dialog.open && overlay && fit()).observe(stage);
}

async function open(index) {
  await loadLeaflet(dialog.dataset);
  dialog.showModal();
  // On a phone, Back is how people leave what fills the screen.
  history.pushState({ viewer: true }, "");
  if (!map) {
    createMap();
  }
  show(index);
}

const actions = {
  in: () => map.zoomIn(),
  out: () => map.zoomOut(),
  screen: () => (document.fullscreenElement ? document.exitFullscreen() : dialog.firstElementChild.requestFullscreen()),
  close: () => dialog.close(),
  previous: () => show(current - 1),
  next: () => show(current + 1),
};

dialog.querySelector("[data-action=screen]").hidden = !document.fullscreenEnabled;
dialog.querySelectorAll(".steps button").forEach((button) => (button.hidden = links.length < 2));
dialog.addEventListener("click", (event) => actions[event.target.dataset.action]?.());
dialog.addEventListener("close", () => {
  if (document.fullscreenElement) {
    document.exitFullscreen();
  }
  if (history.state?.viewer) {
    history.back();
  }
});
addEventListener("popstate", () => dialog.close());

// The arrow keys and a swipe change the picture while all of it shows. Zoomed in, Leaflet pans with them.
dialog.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step && isFitted()) {
    event.stopPropagation();
    event.preventDefault();
    show(current + step);
  }
});

let touchedAt = null;
stage.addEventListener("pointerdown", (event) => (touchedAt = event.isPrimary && isFitted() ? event.clientX : null));
stage.addEventListener("pointerup", (event) => {
  if (touchedAt !== null && links.length > 1 && Math.abs(event.clientX - touchedAt) > SWIPE_PIXELS) {
    show(current - Math.sign(event.clientX - touchedAt));
  }
  touchedAt = null;
});

links.forEach((link, index) =>
  link.addEventListener("click", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      open(index).catch(() => location.assign(link.href));
    }
  }),
);
