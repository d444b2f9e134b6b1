import type { Context, Next } from "hono";
import { httpError, problemResponse } from "./problem.ts";

export interface Environment {
  readonly Bindings: {
    /** Absent where the Worker runs without Cloudflare's rate-limiting binding. */
    readonly RATE_LIMITER?: { readonly limit: (options: { key: string }) => Promise<{ success: boolean }> };
  };
}

/** The binding's period in wrangler.toml. */
const PERIOD_S = 10;

export async function rateLimit(context: Context<Environment>, next: Next): Promise<Response | undefined> {
  const verdict = await context.env?.RATE_LIMITER?.limit({ key: context.req.header("CF-Connecting-IP") ?? "unknown" });
  if (verdict?.success === false) {
    const error = httpError(
      "rate-limited",
      "",
      `Too many requests from this address. Wait ${PERIOD_S} s, or compute locally with the beampark package.`,
    );
    return problemResponse(error, { "Retry-After": String(PERIOD_S) });
  }
  await next();
  return undefined;
}
