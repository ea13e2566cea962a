// Fills the screen with an explorer, arranges it so that the picture is largest, and listens to a clicker.

function hall({ box, picture, words, hide, changed }) {
  let listeners = null;
  const isOpen = () => listeners !== null;

  const fitWords = () => {
    words.style.fontSize = "";
    for (let size = 95; isOpen() && size >= 50 && words.scrollHeight > words.clientHeight + 1; size -= 5) {
      words.style.fontSize = `${size}%`;
    }
  };

  const arrange = () => {
    const frame = picture.querySelector("svg")?.viewBox.baseVal;
    if (!isOpen() || !frame) return;
    box.style.setProperty("--shape", frame.width / frame.height);
    const scale = (beside) => {
      box.classList.toggle("strmech-beside", beside);
      return Math.min(picture.clientWidth / frame.width, picture.clientHeight / frame.height);
    };
    scale(scale(true) > scale(false));
    fitWords();
  };

  // A clicker sends Page Down and Page Up, or the arrows. A control that has the focus keeps its arrows.
  const pressed = (event) => {
    const inControl = box.contains(event.target) && event.target.closest("input, select, [role=slider]");
    const keys = { PageDown: false, PageUp: true, ...(inControl ? {} : { ArrowRight: false, ArrowLeft: true }) };
    if (event.key === "Escape") leave();
    else if (event.key in keys) hide(keys[event.key]);
    else if (box.contains(event.target)) return;
    else box.focus();
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  const enter = async () => {
    listeners = new AbortController();
    const signal = listeners.signal;
    // The cell keeps its height, or the notebook would scroll behind the picture.
    box.parentElement.style.minHeight = `${box.parentElement.offsetHeight}px`;
    box.classList.add("strmech-full");
    box.tabIndex = -1;
    // The notebook's own keys, one of which cuts the cell, must not act unseen.
    box.setAttribute("data-lm-suppress-shortcuts", "true");
    box.addEventListener("keydown", (event) => event.stopPropagation(), { signal });
    window.addEventListener("keydown", pressed, { signal, capture: true });
    window.addEventListener("resize", arrange, { signal });
    box.addEventListener("fullscreenchange", () => (document.fullscreenElement ? arrange() : leave()), { signal });
    try {
      await box.requestFullscreen();
    } catch {
      // A popover lies over the whole window, whatever clips the cell.
      box.popover = "manual";
      box.showPopover?.();
    }
    changed(isOpen());
    arrange();
    box.focus();
  };

  const leave = () => {
    if (!isOpen()) return;
    listeners.abort();
    listeners = null;
    if (document.fullscreenElement === box) document.exitFullscreen();
    for (const name of ["popover", "tabindex", "data-lm-suppress-shortcuts"]) box.removeAttribute(name);
    box.classList.remove("strmech-full", "strmech-beside");
    box.parentElement?.style.removeProperty("min-height");
    fitWords();
    changed(false);
  };

  return { toggle: () => (isOpen() ? leave() : enter()), leave, arrange, fitWords };
}
