/** After this long without headers or a part of the body, Node's `fetch` gives up by itself. */
const FETCH_LIMIT_MS = 300_000;

type Fields = Record<string, unknown>;

/** A `fetch` for the client that waits as long as `timeout`, and gives every error as OpenAI does. */
export async function fetchFor(timeout: number): Promise<typeof fetch> {
	const send = timeout > FETCH_LIMIT_MS ? await unlimitedFetch() : fetch;
	return async (input, init) => withUsualError(await send(input, init));
}

async function unlimitedFetch(): Promise<typeof fetch> {
	const undici = await import('undici');
	// On top of the process's own dispatcher, which may be a proxy.
	const dispatcher = undici
		.getGlobalDispatcher()
		.compose(
			(dispatch) => (request, handler) =>
				dispatch({ ...request, headersTimeout: 0, bodyTimeout: 0 }, handler)
		);
	// The two differ only in which copy of the same types they are declared with.
	const send = undici.fetch as unknown as (input: unknown, init: object) => Promise<Response>;
	return (input, init) => send(input, { ...init, dispatcher });
}

/** The client sees an error only in a failed response, and only in the body's field `error`. */
async function withUsualError(response: Response): Promise<Response> {
	const { ok, status, headers } = response;
	const text = await response.text();
	const error = errorIn(parseJson(text), ok);
	if (!error) return new Response(text || null, { status, headers: [...headers] });

	// OpenRouter has sent its 200 before the model fails, and then puts the status in the error.
	const given = Number(error.code);
	const meant = given >= 400 && given < 600 ? given : 502;
	return new Response(JSON.stringify({ error }), {
		status: ok ? meant : status,
		headers: [...headers]
	});
}

function errorIn(body: unknown, ok: boolean): Fields | undefined {
	// Gemini wraps its error in a list.
	const data = fieldsOf(Array.isArray(body) ? body[0] : body);
	if (!data) return;
	if (!ok) return fieldsOf(data.error) ?? (data.error ? { message: data.error } : data);
	const [choice] = Array.isArray(data.choices) ? data.choices : [];
	if (!choice) return fieldsOf(data.error);
	if (choice.finish_reason !== 'error') return fieldsOf(choice.error);
	return fieldsOf(choice.error ?? data.error) ?? { message: 'The model failed in mid-reply.' };
}

const fieldsOf = (value: unknown): Fields | undefined =>
	typeof value === 'object' && value ? (value as Fields) : undefined;

function parseJson(text: string): unknown {
	try {
		return JSON.parse(text);
	} catch {
		return undefined;
	}
}
