import { slug } from "github-slugger";
import glossary from "../../../docs/glossary.md?raw";

const ANCHORS: ReadonlySet<string> = new Set(
  Array.from(glossary.matchAll(/^### (.+)$/gm), ([, term]: RegExpExecArray): string => slug(term.trim())),
);

/** Where a term is explained. For use while the site is built: it carries the whole glossary. */
export function glossaryHref(term: string): string {
  if (!ANCHORS.has(slug(term))) throw new Error(`docs/glossary.md has no entry "${term}".`);
  return `/docs/glossary#${slug(term)}`;
}
