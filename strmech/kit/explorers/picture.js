// Shows the kernel's SVG and reports drags of its handles in the model's coordinates.
// One message is in flight at a time, so a fast drag skips positions instead of queueing them.

function render({ model, el }) {
  el.classList.add("strmech-picture");
  let drag = null;
  let waiting = null;
  let sentAt = 0;

  const show = () => {
    el.innerHTML = model.get("svg");
  };

  const flush = () => {
    // A kernel that is busy or gone never answers; do not wait for it for ever.
    if (waiting && performance.now() - sentAt > 2000) {
      model.send(waiting);
      waiting = null;
      sentAt = performance.now();
    }
  };

  const answered = () => {
    sentAt = -Infinity;
    flush();
  };

  const inPicture = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(drag.toPicture);

  // The pointer is captured on the wrapper, which outlives each redraw, and the mapping is frozen for the drag.
  el.addEventListener("pointerdown", (event) => {
    const handle = event.target.closest("[data-handle]");
    if (!handle || event.button !== 0) return;
    event.preventDefault();
    el.setPointerCapture(event.pointerId);
    const [x0, y0, scale] = handle.dataset.mapping.split(" ").map(Number);
    drag = { name: handle.dataset.handle, toPicture: handle.getScreenCTM().inverse(), x0, y0, scale };
    const point = inPicture(event);
    drag.x0 += point.x - handle.cx.baseVal.value;
    drag.y0 += point.y - handle.cy.baseVal.value;
    model.send({ click: drag.name });
  });

  el.addEventListener("pointermove", (event) => {
    if (!drag) return;
    const point = inPicture(event);
    waiting = { drag: drag.name, x: (point.x - drag.x0) / drag.scale, y: (drag.y0 - point.y) / drag.scale };
    flush();
  });

  el.addEventListener("lostpointercapture", () => {
    drag = null;
  });

  answered();
  show();
  model.on("change:svg", show);
  model.on("msg:custom", answered);
  return () => {
    model.off("change:svg", show);
    model.off("msg:custom", answered);
  };
}

export default { render };
