// The dialog that opens a pasted list or a file, and files that are dropped on the page.
import { find, sentence } from "./tabs.js";

const MOST_BYTES = 5 << 20;

function base64(blob) {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), {
      onload: () => resolve(reader.result.slice(reader.result.lastIndexOf(",") + 1).replace(/^data:$/, "")),
      onerror: () => reject(reader.error),
    });
    reader.readAsDataURL(blob);
  });
}

export function offerOpening(page) {
  const dialog = find("dialog");
  const form = dialog.querySelector("form");
  const { pasted, file, format, encoding, header, separator, number } = form.elements;
  const refusal = dialog.querySelector(".pg-error");

  // A file that is refused stays in the dialog, where its options can be set.
  async function open() {
    const chosen = file.files[0] ?? new File([pasted.value], "the pasted text");
    const options = {
      format: format.value || null,
      encoding: file.files[0] ? encoding.value || null : null,
      header: header.value ? header.value === "yes" : null,
      separator: separator.value || null,
    };
    let reply = { error: `${chosen.name} is larger than the playground's limit of ${MOST_BYTES >> 20} MiB` };
    refusal.textContent = "";
    try {
      if (chosen.size <= MOST_BYTES) {
        const request = { name: chosen.name, content: await base64(chosen), options, number: Number(number.value) || 1 };
        reply = await page.python.ask("file", "files.read", request);
      }
    } catch {
      reply = { error: `${chosen.name} cannot be read; perhaps it is a folder` };
    }
    if (reply.error) {
      refusal.textContent = `${reply.error.startsWith(chosen.name) && file.files[0] ? `${reply.error}.` : sentence(reply.error)} Your graph is unchanged.`;
      dialog.querySelector("details").open ||= reply.error.includes(" --");
      return dialog.open || dialog.showModal();
    }
    dialog.close();
    page.open(reply.address);
    page.keep();
    page.tell(reply.notices.join(" "));
  }

  find("[data-do=open]").addEventListener("click", () => {
    refusal.textContent = "";
    dialog.showModal();
  });
  dialog.querySelector("[data-do=cancel]").addEventListener("click", () => dialog.close());
  pasted.addEventListener("input", () => { file.value = ""; });
  file.addEventListener("change", () => file.files[0] && open());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    open();
  });
  document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    form.reset();
    file.files = event.dataTransfer.files;
    open();
  });
}
