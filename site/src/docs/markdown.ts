import { runHighlighterWithAstro } from "@astrojs/prism/dist/highlighter";
import Slugger from "github-slugger";
import { type HastNode, hastToHtml, markdownToHast } from "satteri";
import type { LinkTarget } from "./links.ts";

export interface Heading {
  readonly id: string;
  readonly text: string;
  readonly depth: number;
}

export interface RenderedMarkdown {
  /** The first heading. */
  readonly title: string;
  /** The first sentence of the first paragraph. */
  readonly summary: string;
  readonly headings: readonly Heading[];
  readonly html: string;
}

type Element = Extract<HastNode, { type: "element" }>;
type Child = Element["children"][number];

interface Context {
  readonly resolve: (link: string) => LinkTarget;
  readonly slugger: Slugger;
  readonly headings: Heading[];
  readonly regions: { table: number; code: number };
}

const GRAMMARS: Readonly<Record<string, string>> = {
  sh: "bash",
  bash: "bash",
  js: "javascript",
  ts: "typescript",
  json: "json",
  jsonc: "json",
  python: "python",
  toml: "toml",
};

/** A longer cell is a sentence, which needs a wide column. */
const LONGEST_LABEL = 45;

function textOf(node: Child): string {
  if (node.type === "text") return node.value;
  return node.type === "element" ? node.children.map(textOf).join("") : "";
}

function make(tagName: string, properties: Element["properties"], children: Child[]): Element {
  return { type: "element", tagName, properties, children };
}

/** What may scroll sideways must take the keyboard's focus, and so needs a name of its own. */
function scrollRegion(content: Element, kind: "table" | "code", { regions, headings }: Context): Element {
  const ariaLabel = `${kind === "table" ? "Table" : "Code"} ${++regions[kind]}: ${headings.at(-1)?.text ?? ""}`;
  return make("section", { className: ["scroll-region", kind], tabIndex: 0, ariaLabel }, [content]);
}

async function highlighted(pre: Element): Promise<Element> {
  const [code] = pre.children;
  const language = code.type === "element" ? /language-(\w+)/.exec(String(code.properties.className))?.[1] : undefined;
  if (language === undefined || !Object.hasOwn(GRAMMARS, language)) return pre;
  const { html } = await runHighlighterWithAstro(GRAMMARS[language], textOf(code));
  return make("pre", {}, [make("code", {}, [{ type: "raw", value: html }])]);
}

function anchored(heading: Element, { slugger, headings }: Context): Element {
  const text = textOf(heading);
  const id = slugger.slug(text);
  headings.push({ id, text, depth: Number(heading.tagName[1]) });
  return make(heading.tagName, { id }, heading.children);
}

/** A link to a file that the site does not serve keeps its words, and says where the file is. */
function relinked(link: Element, { resolve }: Context): Element {
  const target = resolve(String(link.properties.href));
  if ("href" in target) return make("a", { ...link.properties, href: target.href }, link.children);
  const place: Child[] = [
    { type: "text", value: " (" },
    make("code", {}, [{ type: "text", value: target.file }]),
    { type: "text", value: ")" },
  ];
  const isNamed = textOf(link).includes(target.file);
  return make("span", {}, [...link.children, ...(isNamed ? [] : place)]);
}

function resourced(image: Element, { resolve }: Context): Child {
  const target = resolve(String(image.properties.src));
  if ("href" in target && target.href.startsWith("/"))
    return make("img", { ...image.properties, src: target.href }, []);
  // An image from another origin would be blocked.
  return { type: "text", value: String(image.properties.alt ?? "") };
}

/** Alignment comes as a style attribute, which the content security policy would refuse. */
function aligned(cell: Element): Element {
  const isRight = String(cell.properties.style ?? cell.properties.align).includes("right");
  const tagName = textOf(cell).trim() === "" ? "td" : cell.tagName;
  const className = [...(isRight ? ["right"] : []), ...(textOf(cell).length > LONGEST_LABEL ? ["sentence"] : [])];
  return make(tagName, className.length > 0 ? { className } : {}, cell.children);
}

async function convert(node: Child, context: Context): Promise<Child> {
  if (node.type !== "element") return node;
  if (node.tagName === "pre") return scrollRegion(await highlighted(node), "code", context);
  const element = make(node.tagName, node.properties, await convertAll(node.children, context));
  if (/^h[1-6]$/.test(element.tagName)) return anchored(element, context);
  if (element.tagName === "table") return scrollRegion(element, "table", context);
  if (element.tagName === "th" || element.tagName === "td") return aligned(element);
  if (element.tagName === "img") return resourced(element, context);
  return element.tagName === "a" ? relinked(element, context) : element;
}

/** One at a time, because headings and regions are numbered in reading order. */
async function convertAll(nodes: readonly Child[], context: Context): Promise<Child[]> {
  const converted: Child[] = [];
  for (const node of nodes) converted.push(await convert(node, context));
  return converted;
}

/** Headings get the anchors that GitHub gives them, so that one link works in both places. */
export async function renderMarkdown(markdown: string, resolve: Context["resolve"]): Promise<RenderedMarkdown> {
  const context: Context = { resolve, slugger: new Slugger(), headings: [], regions: { table: 0, code: 0 } };
  const { children } = markdownToHast(markdown) as Extract<HastNode, { type: "root" }>;
  const blocks = await convertAll(children as Child[], context);
  const opening = blocks.find((block: Child): boolean => block.type === "element" && block.tagName === "p");
  const [summary] = (opening ? textOf(opening) : "").replace(/\s+/g, " ").split(/(?<=[a-z\d)]{2}[.?])\s/);
  return {
    title: context.headings[0]?.text ?? "",
    summary,
    headings: context.headings.slice(1),
    html: hastToHtml(blocks),
  };
}
