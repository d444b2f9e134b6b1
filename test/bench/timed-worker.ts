import worker from "../../functions/worker.ts";

// The real Worker with a stopwatch around it. Unlike production's, a local workerd's clock runs during computation.
export default {
  async fetch(request, environment, context) {
    const start = performance.now();
    const response = await worker.fetch(request, environment, context);
    const body = await response.arrayBuffer();
    return new Response(body, {
      status: response.status,
      headers: { "X-Elapsed-Ms": String(performance.now() - start) },
    });
  },
};
