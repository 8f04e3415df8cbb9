/** Shows one sheet of the notes at a time, and keeps the picture in step with it. */
(() => {
  const sheets = [...document.querySelectorAll(".sheet")];
  const [back, next, slider, counter, picture] = [
    "back",
    "next",
    "slider",
    "counter",
    "picture",
  ].map((id) => document.getElementById(id));
  const KEYS = { ArrowLeft: -1, ArrowRight: 1 };
  let current = 0;

  function show(wanted) {
    current = Math.min(Math.max(wanted, 0), sheets.length - 1);
    sheets.forEach((sheet, index) => {
      sheet.classList.toggle("away", index !== current);
    });
    back.disabled = current === 0;
    next.disabled = current === sheets.length - 1;
    slider.value = current;
    counter.textContent = `${current + 1} of ${sheets.length}`;
    picture?.dispatchEvent(
      new CustomEvent("stops", { detail: Number(sheets[current].dataset.stops) }),
    );
  }

  back.addEventListener("click", () => show(current - 1));
  next.addEventListener("click", () => show(current + 1));
  slider.addEventListener("input", () => show(Number(slider.value)));
  addEventListener("keydown", (event) => {
    // The slider and the polytope use these keys themselves, and with Alt they are the browser's.
    if (event.key in KEYS && event.target !== slider && !event.defaultPrevented && !event.altKey) {
      show(current + KEYS[event.key]);
    }
  });
  document.querySelector(".controls").hidden = false;
  show(0);
})();
