// Shows the kernel's pictures and controls, and reports the pointer, the keys and what is typed.
// One message is in flight at a time. Clicks and keys wait their turn; a move replaces the move before it.

const LAYOUT = `
  <div data-row="tools" role="toolbar" aria-label="Tools"></div>
  <div class="panes">
    <div data-row="view"></div>
    <div data-row="shows" role="toolbar" aria-label="What to show"></div>
    <div class="board" tabindex="0" role="application"
         aria-label="Drawing. The arrow keys move the pointer, Enter clicks, and Shift with an arrow moves the selection.">
      <div data-markup="paper"></div><div data-markup="drawing"></div><div data-markup="marks"></div>
    </div>
    <div class="result"><div data-row="asks"></div><div data-markup="answer"></div></div>
    <div class="line" role="status">
      <span class="waiting" hidden>Waiting for the kernel. If it was restarted, choose Run ▸ Run All Cells: your drawing is kept.</span>
      <span data-text="hint"></span><span data-text="notice"></span> <span data-row="offers"></span>
    </div>
    <div class="line" aria-live="polite"><b data-text="verdict"></b> <span data-text="words"></span></div>
  </div>
  <div data-row="values"></div>
  <div data-row="files"></div>
  <div data-markup="solution"></div>`;

function postbox(model, el, sizes) {
  const queue = [];
  const waiting = el.querySelector(".waiting");
  let flying = null;
  let timer = null;

  const next = () => {
    clearTimeout(timer);
    flying = queue.length ? Math.random() : null;
    el.setAttribute("aria-busy", flying !== null);
    if (flying === null) return;
    // A kernel that is busy or gone never answers; do not wait for it for ever.
    timer = setTimeout(() => {
      waiting.hidden = false;
      next();
    }, 4000);
    model.send({ ...queue.shift(), id: flying, sizes: sizes() });
  };

  return {
    send(message) {
      const last = queue.at(-1);
      if (last?.type === message.type && ["move", "wheel", "size"].includes(message.type)) {
        if (message.type === "wheel") message.by += last.by;
        queue.pop();
      }
      queue.push(message);
      if (flying === null) next();
    },
    answered({ done }) {
      waiting.hidden = true;
      if (done === flying) next();
    },
  };
}

function build(control, icon, send) {
  const report = (text) => send({ type: "command", command: control.command, owner: control.owner, text });
  const isBox = "value" in control;
  const input = document.createElement(!isBox ? "button" : control.options.length ? "select" : "input");
  input.dataset.command = control.command;
  input.setAttribute("aria-label", control.name ?? control.label);
  if (!isBox) {
    input.innerHTML = icon ?? "";
    input.append(control.label);
    input.addEventListener("click", () => report(""));
    return input;
  }
  input.spellcheck = false;
  input.addEventListener("focus", () => input.select?.());
  input.addEventListener("input", () => (input.typing = true));
  input.addEventListener("blur", () => (input.typing = false));
  input.addEventListener("change", () => {
    input.typing = false;
    report(input.value);
  });
  const label = document.createElement("label");
  label.append(control.label, input);
  return label;
}

function update(element, control) {
  const input = element.querySelector("input, select");
  if (!input) {
    element.title = control.tip;
    element.setAttribute("aria-disabled", Boolean(control.disabled));
    if ("pressed" in control) element.setAttribute("aria-pressed", control.pressed);
    return;
  }
  const options = JSON.stringify(control.options);
  if (control.options.length && input.listed !== options) input.replaceChildren(...control.options.map((x) => new Option(x, x)));
  input.listed = options;
  input.placeholder = control.usual;
  input.style.setProperty("--letters", Math.max(control.value.length, control.usual.length));
  if (!input.typing && input.value !== control.value) input.value = control.value;
}

// Controls that are still wanted stay in the page, and so keep the focus and whatever is being typed.
function fill(row, controls, icons, send) {
  const keys = controls.map((control) => JSON.stringify([control.command, control.label, control.owner]));
  for (const child of [...row.children]) if (!keys.includes(child.key)) child.remove();
  controls.forEach((control, i) => {
    let element = [...row.children].find((child) => child.key === keys[i]);
    element ??= Object.assign(build(control, icons[control.command], send), { key: keys[i] });
    if (row.children[i] !== element) row.insertBefore(element, row.children[i] ?? null);
    update(element, control);
  });
}

function watchPointer(board, send) {
  const at = (event) => {
    const box = board.getBoundingClientRect();
    return { x: event.clientX - box.left - board.clientLeft, y: event.clientY - box.top - board.clientTop };
  };
  board.addEventListener("pointerdown", (event) => {
    if (event.button > 1) return;
    board.focus({ preventScroll: true });
    board.setPointerCapture(event.pointerId);
    send({ type: "down", pan: event.button === 1, ...at(event) });
  });
  board.addEventListener("mousedown", (event) => event.preventDefault());
  board.addEventListener("pointermove", (event) => send({ type: "move", ...at(event) }));
  board.addEventListener("pointerup", (event) => send({ type: "up", ...at(event) }));
  board.addEventListener("pointercancel", () => send({ type: "cancel" }));
  board.addEventListener("pointerleave", () => send({ type: "leave" }));
  const zoom = (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    send({ type: "wheel", by: event.deltaY * (event.deltaMode ? 30 : 1), ...at(event) });
  };
  board.addEventListener("wheel", zoom, { passive: false });
}

function watchKeys(el, board, send) {
  // Neither JupyterLab's shortcuts nor its notebook may see these keys: there, they would cut and change cells.
  el.dataset.lmSuppressShortcuts = "true";
  el.addEventListener("keydown", (event) => {
    event.stopPropagation();
    const ctrl = event.ctrlKey || event.metaKey;
    const key = event.key.toLowerCase();
    const command = ctrl && ["z", "y", "s"].includes(key);
    if (event.target.matches("input, select")) {
      if (key === "escape" || (command && key === "s")) board.focus({ preventScroll: true });
      if (!command || (event.target.typing && key !== "s")) return;
    }
    const ours = key.length === 1 || /^(arrow|enter|escape|delete|backspace)/.test(key);
    const presses = event.target.matches("button, summary") && ["enter", " "].includes(key);
    if (!ours || presses || event.altKey || (ctrl && !command)) return;
    event.preventDefault();
    if (key.startsWith("arrow")) board.focus({ preventScroll: true });
    send({ type: "key", key: (ctrl ? "ctrl+" : "") + (event.shiftKey ? "shift+" : "") + key });
  });
}

function render({ model, el }) {
  el.classList.add("strmech-pad");
  el.tabIndex = -1;
  el.innerHTML = LAYOUT;
  const board = el.querySelector(".board");
  const panes = [board, el.querySelector('[data-markup="answer"]')];
  const { send, answered } = postbox(model, el, () => panes.flatMap((pane) => [pane.clientWidth, pane.clientHeight]));

  const show = () => {
    const focused = el.contains(document.activeElement);
    for (const place of el.querySelectorAll("[data-markup]")) {
      const markup = model.get(place.dataset.markup);
      if (place.shown === markup) continue;
      const asked = place.dataset.markup === "solution" && markup && place.shown === "";
      place.innerHTML = place.shown = markup;
      if (asked) place.firstElementChild.scrollIntoView({ block: "center", behavior: "smooth" });
    }
    const { rows, texts, tone } = model.get("controls");
    for (const row of el.querySelectorAll("[data-row]")) fill(row, rows[row.dataset.row], model.get("icons"), send);
    for (const place of el.querySelectorAll("[data-text]")) {
      if (place.textContent !== texts[place.dataset.text]) place.textContent = texts[place.dataset.text];
    }
    el.dataset.tone = tone;
    board.dataset.mapping = model.get("mapping");
    // If the control with the focus has gone, the next key must not fall through to the notebook.
    if (focused && !el.contains(document.activeElement)) board.focus({ preventScroll: true });
  };
  const received = (message) => {
    show();
    answered(message);
  };

  watchPointer(board, send);
  watchKeys(el, board, send);
  const observer = new ResizeObserver(() => send({ type: "size" }));
  panes.forEach((pane) => observer.observe(pane));
  show();
  model.on("change:controls", show);
  model.on("msg:custom", received);
  return () => {
    observer.disconnect();
    model.off("change:controls", show);
    model.off("msg:custom", received);
  };
}

export default { render };
