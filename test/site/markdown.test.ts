import { expect, test } from "vitest";
import { resolveLink } from "../../site/src/docs/links.ts";
import { renderMarkdown } from "../../site/src/docs/markdown.ts";

const SERVED = new Map([
  ["docs/flux.md", "/docs/flux"],
  ["README.md", "/docs/readme"],
  ["docs/shot.png", "/_astro/shot.png"],
]);
const render = (markdown: string) => renderMarkdown(markdown, (link) => resolveLink(link, "docs/api.md", SERVED));

test.each([
  ["[a](flux.md#the-fit)", '<a href="/docs/flux#the-fit">a</a>'],
  ["[a](../README.md)", '<a href="/docs/readme">a</a>'],
  ["[a](#here)", '<a href="#here">a</a>'],
  ["[a](https://example.org/b.md)", '<a href="https://example.org/b.md">a</a>'],
  ["[the limits](../core/limits.ts)", "<span>the limits (<code>core/limits.ts</code>)</span>"],
  ["[`core/flux/`](../core/flux/)", "<span><code>core/flux/</code></span>"],
  ["![A chart](shot.png)", '<img src="/_astro/shot.png" alt="A chart">'],
  ["![A chart](https://example.org/shot.png)", "A chart"],
])("%s", async (markdown, html) => {
  expect((await render(markdown)).html).toBe(`<p>${html}</p>`);
});

test("the title, summary and anchors come from the text", async () => {
  const page = await render("# The `api`\n\nIt takes 1.5 ms. More.\n\n## Errors & limits\n\n## Errors & limits");
  expect([page.title, page.summary]).toEqual(["The api", "It takes 1.5 ms."]);
  expect(page.headings.map(({ id }) => id)).toEqual(["errors--limits", "errors--limits-1"]);
});

test("tables and code take the focus, and carry no inline style", async () => {
  const { html } = await render(
    '# T\n\n| a | b |\n|:-:|--:|\n| 1 | 2 |\n\n```ts\nconst a = "<b>";\n```\n\n```odd\n<i>\n```',
  );
  expect(html.match(/tabindex="0"/g)).toHaveLength(3);
  expect(html).toContain('<td class="right">2</td>');
  expect(html).toContain('<span class="token keyword">const</span>');
  expect(html).not.toMatch(/style=|<b>|<i>/);
});
