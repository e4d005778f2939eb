
// A linked picture that another site no longer has leaves no box behind.
const dropDead = (image) => image.matches(".picture > img:not([srcset])") && image.parentElement.remove();
addEventListener("error", ({ target }) => target instanceof HTMLImageElement && dropDead(target), true);
document.querySelectorAll("img").forEach((image) => image.complete && image.currentSrc && image.naturalWidth === 0 && dropDead(image));
