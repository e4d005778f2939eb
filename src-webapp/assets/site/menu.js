// The folded menu closes as menus do.
const submenu = document.querySelector(".submenu");
addEventListener("click", (event) => submenu?.contains(event.target) || submenu?.removeAttribute("open"));
submenu?.addEventListener("keydown", (event) => {
  if (event.key === "Escape") {
    submenu.open = false;
    submenu.firstElementChild.focus();
  }
});
