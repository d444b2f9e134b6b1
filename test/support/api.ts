import { afterAll, beforeAll, expect } from "vitest";
import { startWorker } from "./worker.ts";

/** Runs the real Worker for one test file. */
export function useApi() {
  const api = {
    origin: "",
    get: (path, init?) => fetch(`${api.origin}/api/v1/${path}`, init),
    post: (path, body) =>
      api.get(path, {
        method: "POST",
        body: typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body),
      }),
  };
  beforeAll(async () => {
    const worker = await startWorker();
    api.origin = worker.url;
    stop = worker.stop;
  });
  let stop = async () => {};
  afterAll(() => stop());
  return api;
}

export async function answerOf(pending) {
  const response = await pending;
  const text = await response.text();
  expect(response.status, text.slice(0, 300)).toBe(200);
  return JSON.parse(text);
}

export async function problemOf(pending, status) {
  const response = await pending;
  expect(response.status).toBe(status);
  expect(response.headers.get("Content-Type")).toBe("application/problem+json");
  expect(response.headers.get("Access-Control-Allow-Origin")).toBe("*");
  const problem = await response.json();
  expect(problem.status).toBe(status);
  return { ...problem, paths: problem.issues.map(({ path }) => path) };
}
