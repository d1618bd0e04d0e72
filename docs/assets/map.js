// On the map of results, light up all that a result rests on, and all that rests on it.
document.addEventListener("DOMContentLoaded", () => {
  const map = document.querySelector(".book-map");
  if (!map) return;
  const arrows = [...map.querySelectorAll("path")];
  const boxes = [...map.querySelectorAll("a")];

  function light(label, from, to, look) {
    const reached = new Set([label]);
    for (const near of reached) {
      for (const arrow of arrows.filter((each) => each.dataset[from] === near)) {
        arrow.dataset.lit = look;
        reached.add(arrow.dataset[to]);
      }
    }
    for (const box of boxes.filter((each) => reached.has(each.dataset.label))) {
      box.dataset.lit = look;
    }
  }

  function choose(box) {
    for (const part of [...arrows, ...boxes]) delete part.dataset.lit;
    if (!box) return;
    light(box.dataset.label, "used", "user", "above");
    light(box.dataset.label, "user", "used", "below");
    box.dataset.lit = "chosen";
  }

  for (const kind of ["mouseover", "focusin"]) {
    map.addEventListener(kind, (event) => choose(event.target.closest("a")));
  }
  for (const kind of ["mouseleave", "focusout"]) map.addEventListener(kind, () => choose(null));
  map.scrollLeft = boxes[0].getBoundingClientRect().x - map.clientWidth / 3;
});
