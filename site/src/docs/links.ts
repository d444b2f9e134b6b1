import { posix } from "node:path";

/** What a link in a Markdown file becomes on the site. */
export type LinkTarget =
  | { readonly href: string }
  /** A file of the repository that the site does not serve. */
  | { readonly file: string };

/** `from` and the keys of `served` are paths from the repository's root. */
export function resolveLink(link: string, from: string, served: ReadonlyMap<string, string>): LinkTarget {
  if (/^([a-z][a-z\d+.-]*:|[/#])/i.test(link)) return { href: link };
  const [, path, fragment] = /^([^#]*)(.*)$/.exec(link) ?? [];
  const file = posix.join(posix.dirname(from), decodeURI(path)).replace(/\/$/, "");
  const href = served.get(file);
  return href === undefined ? { file } : { href: href + fragment };
}
