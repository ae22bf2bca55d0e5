// Build elements. Children that are strings stay text, so nothing typed can become markup.

export const byId = (id) => document.getElementById(id);

export const element = (tag, attributes, ...children) =>
  filled(document.createElement(tag), attributes, children);

export const shape = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value === true) node.setAttribute(name, "");
    else if (value !== false && value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

/** `choices` are pairs of a value and its words. */
export function select(attributes, choices, chosen) {
  const options = choices.map(([value, words]) => element("option", { value, selected: value === chosen }, words));
  return element("select", attributes, options);
}

export const faultMessage = ({ cause, remedy, isWarning }, ...opening) =>
  element("p", { class: isWarning ? "fault warning" : "fault" }, opening, element("strong", {}, cause), " ", remedy);

/** A message across the top. It replaces the last of its topic; `actions` name buttons that also close it. */
export function notice(topic, words, actions = { Close() {} }) {
  dismiss(topic);
  const buttons = Object.entries(actions).map(([name, act]) =>
    element("button", { onclick() { dismiss(topic); act(); } }, name));
  byId("notices").append(element("div", { id: `notice-${topic}` }, element("p", {}, words), buttons));
}

export const dismiss = (topic) => byId(`notice-${topic}`)?.remove();
