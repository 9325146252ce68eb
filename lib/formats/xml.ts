import { SaxesParser } from "saxes";
import { InputError } from "../model/errors.js";
import { limits } from "../model/limits.js";

/** Text that stays text in an element or a quoted attribute, in XML, HTML and SVG. */
export function escapeXml(text: string): string {
  const named: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
  return text.replace(/[&<>"'\t\n\r]/g, (c) => named[c] ?? `&#${c.charCodeAt(0)};`);
}

export interface XmlElement {
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  /** Where its tag starts. */
  line: number;
  parent?: XmlElement;
}

export interface XmlWalker {
  write(text: string): void;
  /** Throws if the document is not complete. */
  close(): void;
}

/**
 * Calls `visit` at each opening tag of a document that comes in pieces. It keeps only the open elements, and refuses a
 * DOCTYPE, so that no entity is expanded and nothing outside the file is read.
 */
export function xmlWalker(file: string | undefined, visit: (element: XmlElement) => void): XmlWalker {
  const parser = new SaxesParser();
  const refuse = (message: string): never => {
    throw new InputError(message, { file, line: parser.line });
  };
  let [depth, line] = [0, 1];
  let current: XmlElement | undefined;
  parser.on("error", ({ message }) => refuse(`the XML is damaged or cut short: ${message.replace(/^\d+:\d+: /, "")}`));
  parser.on("doctype", () => refuse("a DOCTYPE is not allowed, since it can define entities: remove it"));
  parser.on("opentagstart", () => {
    line = parser.line - (parser.column === 0 ? 1 : 0);
    if (++depth > limits.xmlDepth) refuse(`elements nest deeper than the limit of ${limits.xmlDepth}`);
  });
  parser.on("opentag", ({ name, attributes }) => visit((current = { name, attributes, line, parent: current })));
  parser.on("closetag", () => {
    depth--;
    current = current?.parent;
  });
  return { write: (text) => void parser.write(text), close: () => void parser.close() };
}

/** Calls `visit` at each opening tag of a whole document. */
export function walkXml(text: string, file: string | undefined, visit: (element: XmlElement) => void): void {
  const walker = xmlWalker(file, visit);
  // Editors leave blank lines before the declaration, where XML allows none. Blanking it keeps the line numbers.
  walker.write(/^\s+<\?xml\s/.test(text) ? text.replace(/<\?xml[^>]*>/, "") : text);
  walker.close();
}

export const isXml = (text: string): boolean => /^\s*<[?!\p{L}_]/u.test(text);

/** `<name a="1"`, for the caller to close. Attributes that are undefined are left out. */
export function openTag(name: string, attributes: Record<string, string | number | undefined>): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${given.map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`).join("")}`;
}

export const xmlDocument = (root: string, lines: readonly string[]): string =>
  ['<?xml version="1.0" encoding="UTF-8"?>', `<${root}>`, ...lines.map((line) => `  ${line}`), `</${root}>\n`].join(
    "\n",
  );
