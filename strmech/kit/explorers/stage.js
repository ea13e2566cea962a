// The question, toolbar and caption round a picture. It follows picture.js and hall.js in one module.

function part(parent, tag, name) {
  return parent.appendChild(Object.assign(document.createElement(tag), { className: `strmech-${name}` }));
}

function download(name, content) {
  const link = Object.assign(document.createElement("a"), { download: name });
  link.href = URL.createObjectURL(new Blob([content]));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function stage({ model, el }) {
  el.classList.add("strmech-stage");
  const [question, tools, picture, words] = ["question", "tools", "picture", "words"].map((n) => part(el, "div", n));
  const note = part(tools, "span", "note");
  note.setAttribute("role", "status");
  words.setAttribute("aria-live", "polite");
  let screen = null;
  let saving = 0;
  let patience = null;
  let frame = null;

  const ask = (message) => {
    clearTimeout(patience);
    patience = setTimeout(() => (note.textContent = "Waiting for the kernel…"), 3000);
    model.send(message);
  };

  const settled = (text = "") => {
    clearTimeout(patience);
    note.textContent = text;
  };

  const button = (text, title, action) => {
    const made = Object.assign(part(tools, "button", "tool"), { textContent: text, title });
    made.addEventListener("click", action);
    return made;
  };

  const hide = (hidden) => (hidden === model.get("hidden") ? model.send({ hide: hidden }) : ask({ hide: hidden }));
  const veil = button("", "In full screen: Page Down reveals, Page Up hides", () => hide(!model.get("hidden")));
  const full = button("Full screen", "Esc leaves", () => {
    const changed = (open) => {
      full.textContent = open ? "Leave" : "Full screen";
      if (!open) full.focus({ preventScroll: true });
    };
    screen ??= hall({ box: el.closest(".strmech-explorer") ?? el, picture, words, hide, changed });
    screen.toggle();
  });
  part(tools, "span", "save").textContent = "Save";
  for (const kind of ["SVG", "PNG", "PDF"]) {
    button(kind, `Save the picture as ${kind}`, () => {
      saving += 1;
      ask({ save: kind.toLowerCase() });
    }).setAttribute("aria-label", `Save as ${kind}`);
  }

  // Every view of the widget hears the kernel, and only the one that asked takes the file.
  const heard = (message, buffers) => {
    if (message.file || message.failed) {
      if (!saving) return;
      saving -= 1;
      if (message.file) download(message.file, buffers[0]);
    }
    settled(message.failed);
  };

  const showQuestion = () => {
    question.innerHTML = model.get("question");
  };

  const showHidden = () => {
    veil.textContent = model.get("hidden") ? "Reveal" : "Hide answer";
    veil.classList.toggle("strmech-next", model.get("hidden"));
    settled();
  };

  const showWords = () => {
    words.innerHTML = model.get("words");
    screen?.fitWords();
  };

  const reframe = () => {
    const before = frame;
    frame = picture.firstElementChild?.getAttribute("viewBox");
    if (frame !== before) screen?.arrange();
  };

  const stop = render({ model, el: picture });
  const shows = { question: showQuestion, hidden: showHidden, words: showWords, svg: reframe };
  for (const [name, show] of Object.entries(shows)) {
    show();
    model.on(`change:${name}`, show);
  }
  model.on("msg:custom", heard);
  return () => {
    screen?.leave();
    stop();
    for (const [name, show] of Object.entries(shows)) model.off(`change:${name}`, show);
    model.off("msg:custom", heard);
  };
}

export default { render: stage };
