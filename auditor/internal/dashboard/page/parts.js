// The pieces that pages are made of. Strings only ever become text nodes, never markup.

import { absolute, percent } from "./format.js";

/** @typedef {Node | string | false | undefined} Child */
/** @typedef {"good" | "warn" | "bad" | "idle" | "info"} Tone */
/** @typedef {{tone: Tone, title: string, detail: Child[]}} Verdict */

/** @param {string} selector A tag and its classes, such as "p.soft".
 * @param {...Child} children */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  node.classList.add(...classes);
  for (const child of children) if (child) node.append(child);
  return node;
}

/** @param {string} route @param {...Child} children */
export const link = (route, ...children) => set(el("a", ...children), { href: `#${route}` });

/** @template {Element} T
 * @param {T} node
 * @param {Record<string, string | false | undefined>} attributes Those without a value are left out. */
export function set(node, attributes) {
  for (const [name, value] of Object.entries(attributes)) if (typeof value === "string") node.setAttribute(name, value);
  return node;
}

/** @param {string} time */
export const when = (time, withSeconds = false) => set(el("time", absolute(time, withSeconds)), { datetime: time });

/** A name is its owner's text, so it is kept from turning the words around it right to left.
 * @param {Summary} vault */
export const nameOf = (vault) => (vault.name ? el("bdi", vault.name) : "Unnamed vault");

/** @type {Record<Tone, string>} */
const glyphs = {
  good: "M4.5 12.5l5 5 10-11",
  warn: "M12 4.5v9.5M12 19.4v.1",
  bad: "M6 6l12 12M18 6L6 18",
  idle: "M6 12h12",
  info: "M5 12h.1M12 12h.1M19 12h.1",
};

/** @param {Verdict} verdict
 * @param {string} heading The title's tag. */
export function hero({ tone, title, detail }, heading = "h1") {
  const namespace = "http://www.w3.org/2000/svg";
  const icon = document.createElementNS(namespace, "svg");
  icon.setAttribute("viewBox", "0 0 24 24");
  icon.setAttribute("aria-hidden", "true");
  icon.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", glyphs[tone]);
  return el(`section.hero.${tone}`, icon, el("div", el(`${heading}.title`, title), el("p", ...detail)));
}

/** @param {Tone} tone @param {string} text */
export const pill = (tone, text) => el(`span.pill.${tone}`, text);

/** @param {string} title @param {...Child} children */
export const card = (title, ...children) => el("section.card", el("h2", title), ...children);

/** @param {string} label @param {Child} figure @param {...Child} captions */
export const tile = (label, figure, ...captions) =>
  el("div", el("dt", label), el("dd.figure", figure), ...captions.map((caption) => caption && el("dd.soft", caption)));

/** Rows without a value are left out.
 * @param {Record<string, Child>} rows */
export const facts = (rows) =>
  el("dl.facts", ...Object.entries(rows).map(([name, value]) => value && el("div", el("dt", name), el("dd", value))));

/** @param {Odds[]} odds */
export function oddsCard(odds) {
  const rows = odds.flatMap(({ loss, detection }) => {
    const fill = el("i");
    fill.style.width = percent(detection);
    return [el("span.soft", `${percent(loss)} lost`), el("div.bar", fill), el("span", percent(detection))];
  });
  return card("Odds of detection", el("div.odds", ...rows),
    el("p.soft", "The least chance that one round notices a loss of that share of the blocks. Every round draws new samples."));
}
