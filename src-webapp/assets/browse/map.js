// The map of a list. Places that would overlap are drawn as one cluster, and only those in sight are drawn at all.
const CELL_PIXELS = 64;
const MAX_ZOOM = 18;
const CLOSE_ZOOM = 15;
const MAX_LINKED_PLACES = 30;
const ITEMS_IN_POPUP = 4;
let map;

function removeMap() {
  map?.remove();
  map = null;
}

function clustersOf(places) {
  const cells = new Map();
  const sight = map.getBounds().pad(0.3);
  for (const place of places.filter(({ at }) => sight.contains(at))) {
    const cell = String(map.project(place.at).divideBy(CELL_PIXELS).floor());
    (cells.get(cell) ?? cells.set(cell, []).get(cell)).push(place);
  }
  // Neighbouring cells can have their places at a common edge.
  const clusters = [];
  for (const members of [...cells.values()].sort((one, other) => other.length - one.length)) {
    const mean = (axis) => members.reduce((sum, { at }) => sum + at[axis], 0) / members.length;
    const centre = L.latLng(mean("lat"), mean("lng"));
    const near = clusters.find((other) => map.project(other.centre).distanceTo(map.project(centre)) < CELL_PIXELS * 0.7);
    near ? (near.members = near.members.concat(members)) : clusters.push({ centre, members });
  }
  return clusters;
}

/** Shows the first items at some places, which it takes from the list of just those. */
async function openPopup(words, filter, { centre, members }) {
  const url = new URL(location.pathname + location.search, location);
  ["page", filter].forEach((name) => url.searchParams.delete(name));
  url.searchParams.set(words.view, "list");
  members.slice(0, MAX_LINKED_PLACES).forEach(({ text }) => url.searchParams.append(filter, text));
  const page = new DOMParser().parseFromString(await (await fetch(url)).text(), "text/html");
  const rows = page.querySelector(".rows");
  const rest = [...rows.children].slice(ITEMS_IN_POPUP);
  rest.forEach((card) => card.remove());
  if (rest.length > 0) {
    rows.append(Object.assign(document.createElement("a"), { href: url, textContent: `${words.all}: ${page.querySelector(".tally").textContent}` }));
  }
  const popup = L.popup({ maxWidth: Math.min(320, map.getSize().x - 70), minWidth: 220, offset: [0, -8] });
  popup.setLatLng(centre).setContent(rows).openOn(map);
  popup.getElement().querySelector(".leaflet-popup-close-button").ariaLabel = words.close;
  const opener = document.activeElement;
  // Leaflet itself hears Escape only while the map has the focus. Its pins are drawn anew whenever it moves.
  popup.getElement().addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      map.closePopup();
      (map.getContainer().contains(opener) ? opener : map.getContainer()).focus({ preventScroll: true });
    }
  });
  rows.querySelector("a").focus({ preventScroll: true });
}

function markerOf(words, filter, cluster) {
  const count = cluster.members.reduce((sum, { items }) => sum + items, 0);
  const size = count === 1 ? 24 : 24 + 7 * String(count).length;
  const icon = L.divIcon({ className: count === 1 ? "pin single" : "pin", html: String(count), iconSize: [size, size] });
  const open = () => {
    if (cluster.members.length === 1 || map.getZoom() === MAX_ZOOM) {
      openPopup(words, filter, cluster);
    } else {
      const bounds = L.latLngBounds(cluster.members.map(({ at }) => at));
      map.getContainer().focus({ preventScroll: true });
      map.setView(bounds.getCenter(), Math.max(map.getZoom() + 1, map.getBoundsZoom(bounds, false, [80, 80])));
    }
  };
  return L.marker(cluster.centre, { icon, title: `${words.here}: ${count}`, autoPanOnFocus: false })
    .on("click", open)
    .on("keydown", ({ originalEvent }) => originalEvent.key === "Escape" && map.closePopup())
    .on("keypress", ({ originalEvent }) => ["Enter", " "].includes(originalEvent.key) && (originalEvent.preventDefault(), open()));
}

async function showMap() {
  const figure = document.querySelector(".map");
  if (!figure) {
    return;
  }
  figure.hidden = false;
  const words = figure.dataset;
  const [{ filter, places: counts }] = await Promise.all([fetch(words.places).then((answer) => answer.json()), loadLeaflet(words)]);
  const places = Object.entries(counts).map(([text, items]) => ({ text, items, at: L.latLng(text.split(",").map(Number)) }));
  figure.hidden = places.length === 0;
  const unplaced = words.total - places.reduce((sum, { items }) => sum + items, 0);
  figure.querySelector(".unplaced").textContent = unplaced > 0 ? `${words.unplaced} ${unplaced}` : "";
  if (figure.hidden || !figure.isConnected) {
    return;
  }
  map = L.map(figure.firstElementChild, { attributionControl: false, zoomControl: false, scrollWheelZoom: false, maxZoom: MAX_ZOOM });
  L.control.zoom({ zoomInTitle: words.in, zoomOutTitle: words.out }).addTo(map);
  const markers = L.layerGroup().addTo(map);
  map.on("moveend", () => {
    history.replaceState({ centre: map.getCenter(), zoom: map.getZoom() }, "");
    markers.clearLayers();
    clustersOf(places).forEach((cluster) => markerOf(words, filter, cluster).addTo(markers));
  });
  // The wheel scrolls the page until the visitor has turned to the map.
  map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  const wanted = places.find(({ text }) => `#${text.replace(" ", "")}` === location.hash);
  if (history.state?.centre) {
    // Back, Forward and reloading return to where the visitor left the map.
    map.setView(history.state.centre, history.state.zoom);
  } else if (wanted) {
    map.setView(wanted.at, CLOSE_ZOOM);
    openPopup(words, filter, { centre: wanted.at, members: [wanted] });
  } else {
    map.fitBounds(L.latLngBounds(places.map(({ at }) => at)), { padding: [40, 40], maxZoom: CLOSE_ZOOM });
  }
  // OpenStreetMap's usage policy asks for a Referer, which the site's pages otherwise withhold from other hosts.
  L.tileLayer(words.tiles, { referrerPolicy: "strict-origin", maxZoom: MAX_ZOOM }).addTo(map);
}
