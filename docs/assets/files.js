// Opened from a disk, an address that ends in a slash would list its folder.
if (location.protocol === "file:") {
  const mend = (link) => {
    if (link?.protocol === "file:" && link.pathname.endsWith("/")) link.pathname += "index.html";
  };
  document.querySelectorAll("a[href]").forEach((link) => {
    if (link instanceof SVGAElement) link.href.baseVal = link.href.baseVal.replace(/\/$/, "/index.html");
    else mend(link);
  });
  document.addEventListener("click", (event) => mend(event.target.closest("a")), true);
}
