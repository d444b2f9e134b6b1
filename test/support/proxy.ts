import { createServer } from "node:http";

/**
 * A proxy on 127.0.0.1 in front of the Worker. `decide(url, count)` says what becomes of each request: nothing for a
 * fair pass, or { status, headers, body }, { drop }, { cut }, { hang }, { delayMs } or { rewrite }.
 */
export async function startProxy(origin, decide) {
  const seen = { urls: [], inFlight: 0, mostInFlight: 0 };
  const server = createServer(async (request, response) => {
    seen.mostInFlight = Math.max(seen.mostInFlight, ++seen.inFlight);
    response.on("close", () => seen.inFlight--);
    const fate = decide(new URL(request.url, origin), seen.urls.push(request.url)) ?? {};
    if (fate.drop) return request.socket.destroy();
    if (fate.hang) return undefined;
    if (fate.status) return response.writeHead(fate.status, fate.headers).end(fate.body ?? "Not now.");
    const body = request.method === "POST" ? Buffer.concat(await Array.fromAsync(request)) : undefined;
    const answer = await fetch(origin + request.url, { method: request.method, body, redirect: "manual" }).catch(
      () => new Response(null, { status: 502 }),
    );
    const text = await answer.text();
    await new Promise((resolve) => setTimeout(resolve, fate.delayMs ?? 0));
    response.writeHead(
      answer.status,
      Object.fromEntries([...answer.headers].filter(([name]) => ["content-type", "location"].includes(name))),
    );
    if (fate.cut) return response.write(text.slice(0, text.length / 2), () => request.socket.destroy());
    return response.end(fate.rewrite?.(text) ?? text);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    seen,
    [Symbol.dispose]() {
      server.closeAllConnections();
      server.close();
    },
  };
}
