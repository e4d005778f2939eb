// Only the browser knows its time zone. A form that comes back with errors keeps the one that was chosen.
const zones = document.getElementById("timeZone");
const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
if (!document.querySelector(".problem, .alert") && [...zones.options].some((option) => option.value === zone)) {
  zones.value = zone;
}
