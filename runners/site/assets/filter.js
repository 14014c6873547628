// Filters the table of fixtures or rules. The choices live in the address, so a view can be linked to.
// A classic script, since browsers refuse modules from file://.
const form = document.getElementById("filters");
if (form) start(form, document.querySelector(".matrix"));

function start(form, table) {
  const columns = [...table.tHead.querySelectorAll("[data-run]")];
  const rows = [...table.querySelectorAll("tr[data-level]")].map((element) => ({
    element,
    cells: [...element.cells].slice(1),
    text: `${element.cells[0].textContent} ${element.dataset.keywords}`.toLowerCase(),
    keywords: element.dataset.keywords.toLowerCase().split(" "),
  }));
  const statusTests = {
    "": () => true,
    fail: (statuses) => statuses.includes("fail") || statuses.includes("error"),
    pass: (statuses) => statuses.every((status) => status === "pass"),
    skip: (statuses) => statuses.includes("skip") || statuses.includes("absent"),
    differ: (statuses) => new Set(statuses).size > 1,
  };

  function apply() {
    const { q, status, level, run } = Object.fromEntries(new FormData(form));
    const words = q.toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = columns.map(({ dataset }) => ["", dataset.run, `of:${dataset.of}`].includes(run));
    showOnly(columns, chosen);
    for (const { element, cells, text, keywords } of rows) {
      const statuses = cells.filter((_, index) => chosen[index]).map((cell) => cell.className);
      const found = words.every((word) => (/^(rule|tag):./.test(word) ? keywords : text).includes(word));
      element.hidden = !(found && statusTests[status](statuses) && ["", element.dataset.level].includes(level));
      showOnly(cells, chosen);
    }
    for (const body of table.tBodies) body.hidden = !body.querySelector("tr[data-level]:not([hidden])");
    const shown = rows.filter(({ element }) => !element.hidden).length;
    document.getElementById("shown").value = `${shown} of ${rows.length}`;
    document.getElementById("nothing").hidden = shown > 0;
  }

  function showOnly(cells, chosen) {
    for (const [index, cell] of cells.entries()) cell.toggleAttribute("hidden", !chosen[index]);
  }

  function readAddress() {
    const choices = new URLSearchParams(location.hash.slice(1));
    for (const field of form.querySelectorAll("[name]")) {
      field.value = choices.get(field.name) ?? "";
      if (field.selectedIndex < 0) field.value = "";
    }
    apply();
    if (location.hash) form.scrollIntoView();
  }

  form.addEventListener("input", () => {
    history.replaceState(null, "", `#${new URLSearchParams([...new FormData(form)].filter(([, value]) => value))}`);
    apply();
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  addEventListener("hashchange", readAddress);
  form.hidden = false;
  readAddress();
}
