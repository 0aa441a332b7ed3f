/** @file Talks to the server in JSON. A failure is an Error whose message can be shown as it is. */

export async function get(path) {
  return (await send(path, {})).json();
}

export async function post(path, body, signal) {
  return (await send(path, posting(body, signal))).json();
}

/** Yields each line of JSON as soon as it arrives. */
export async function* stream(path, body) {
  const reader = (await send(path, posting(body))).body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop();
    yield* lines.filter(Boolean).map((line) => JSON.parse(line));
  }
}

/** A request that is sent repeatedly, where only the response to the latest one matters. */
export class LatestRequest {
  #controller = new AbortController();

  cancel() {
    this.#controller.abort();
  }

  /**
   * Cancels the previous request. A cancelled request calls neither of its callbacks, so a late answer cannot replace a
   * newer one.
   * @param {(signal: AbortSignal) => any} request
   * @param {(answer: any) => void} onAnswer
   * @param {(error: Error) => void} onFailure
   */
  async ask(request, onAnswer, onFailure) {
    this.cancel();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    try {
      const answer = await request(signal);
      if (!signal.aborted) onAnswer(answer);
    } catch (error) {
      if (!signal.aborted) onFailure(error);
    }
  }
}

function posting(body, signal) {
  return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal };
}

async function send(path, options) {
  const response = await fetch(`api/${path}`, options).catch((cause) => {
    throw new Error("The server does not answer. Is `etude play` still running?", { cause });
  });
  if (!response.ok) {
    const failure = await response.json().catch(() => ({}));
    const clause = failure.error ?? `the server answered with status ${response.status}`;
    throw new Error(clause[0].toUpperCase() + clause.slice(1) + (/[.?]$/.test(clause) ? "" : "."));
  }
  return response;
}
