import type { IncomingMessage } from 'node:http';
import { Refusal } from './refusal.js';

const MAX_MEGABYTES = 2;
const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

const tooLarge = (): Refusal =>
	new Refusal(413, `The request is larger than ${MAX_MEGABYTES} MB. Shorten the text.`);

/** The JSON of a request. No more than the limit is ever held, whatever length it declares. */
export async function readBody(request: IncomingMessage): Promise<unknown> {
	if (Number(request.headers['content-length']) > MAX_BYTES) throw tooLarge();
	const chunks: Buffer[] = [];
	let size = 0;
	// Destroying the request would close the socket before the refusal is sent.
	for await (const chunk of request.iterator({ destroyOnReturn: false })) {
		size += chunk.length;
		if (size > MAX_BYTES) throw tooLarge();
		chunks.push(chunk);
	}
	try {
		return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)));
	} catch {
		throw new Refusal(400, 'The request is not JSON in UTF-8.');
	}
}
