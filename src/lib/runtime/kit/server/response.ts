/** Changes to a response, which may be one that cannot be changed. */

export function withHeaders(response: Response, change: (headers: Headers) => void): Response {
	try {
		change(response.headers);
		return response;
	} catch {
		// The headers of `Response.redirect` and of a fetched response are fixed.
		const copy = new Response(response.body, response);
		change(copy.headers);
		return copy;
	}
}

export function withBody(response: Response, text: string): Response {
	const body = new TextEncoder().encode(text);
	const copy = new Response(body, response);
	copy.headers.set('content-length', `${body.length}`);
	return copy;
}

/**
 * A stream's `pull` and `cancel` run in the context of whoever reads it, which is the server's own
 * code. The result reads it through `run` instead, and no faster than it is read itself.
 */
export function withBodyReadIn(
	response: Response,
	run: <Result>(fn: () => Result) => Result
): Response {
	if (!response.body || response.body.locked) return response;
	const reader = response.body.getReader();
	const source: UnderlyingDefaultSource<Uint8Array> = {
		async pull(controller) {
			const { done, value } = await run(() => reader.read());
			if (done) controller.close();
			else controller.enqueue(value);
		},
		cancel: (reason) => run(() => reader.cancel(reason))
	};
	return new Response(new ReadableStream(source, { highWaterMark: 0 }), response);
}
