// Loads Leaflet at its first use, from the addresses that an element names.
let leaflet;

function loadLeaflet({ script, style }) {
  const load = (tag, properties) =>
    new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror })));
  return (leaflet ??= Promise.all([load("script", { src: script }), load("link", { rel: "stylesheet", href: style })]));
}
