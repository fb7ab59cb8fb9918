import { KEY, loopback, type Raw } from './loopback.js';

export interface Asked {
	id: number;
	key: string;
	text: string;
	description?: string;
	rejected?: { text?: string; reason: string };
}

export interface ChatRequest {
	at: number;
	body: Record<string, unknown> & { response_format?: { type: string } };
	system: string;
	to: string;
	messages: Asked[];
	/** The whole of the user's turn. */
	prompt: Record<string, unknown>;
}

export const failure = (status: number, error: object, headers?: Record<string, string>): Raw => ({
	status,
	headers,
	body: {
		error: { message: 'Failed.', type: 'invalid_request_error', param: null, code: null, ...error }
	}
});

export const completion = (
	content: unknown,
	ending = 'stop',
	refusal: string | null = null
): Raw => ({
	status: 200,
	body: {
		id: 'chatcmpl-1',
		object: 'chat.completion',
		choices: [{ index: 0, message: { role: 'assistant', content, refusal }, finish_reason: ending }]
	}
});

export const answer = (
	{ messages, to }: ChatRequest,
	textOf = (message: Asked) => `${to}: ${message.text}`
) =>
	completion(
		JSON.stringify({ translations: messages.map((each) => ({ id: each.id, text: textOf(each) })) })
	);

export type Script = (request: ChatRequest, index: number) => Raw | void | Promise<Raw | void>;

/** Chat completions. Where the script gives nothing, each text comes back behind its locale. */
export async function openaiServer(script: Script = () => {}) {
	const requests: ChatRequest[] = [];
	const origin = await loopback(async ({ method, url, headers }, text) => {
		if (method !== 'POST' || url !== '/v1/chat/completions') {
			return failure(404, { message: `Invalid URL (${method} ${url})` });
		}
		if (headers.authorization !== `Bearer ${KEY}`) {
			const message = `Incorrect API key provided: ${headers.authorization?.slice(7)}.`;
			return failure(401, { message, code: 'invalid_api_key' });
		}
		const body = JSON.parse(text);
		const [system, user] = body.messages.map(({ content }: { content: string }) => content);
		const prompt = JSON.parse(user);
		const request = {
			at: Date.now(),
			body,
			system,
			prompt,
			to: prompt.to,
			messages: prompt.messages
		};
		return (await script(request, requests.push(request) - 1)) ?? answer(request);
	});
	return {
		url: `${origin}/v1`,
		requests,
		/** The keys of each request. */
		keys: () => requests.map(({ messages }) => messages.map(({ key }) => key))
	};
}
