import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isLoopbackName, TOKEN_HEADER } from '../protocol.js';
import { Refusal } from './refusal.js';

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127(\.\d{1,3}){3})$/;

/** A tunnel or a proxy connects from this machine on behalf of another. */
const FORWARDING = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-real-ip'];

/** The origin that a request was sent to. Throws unless it was sent on and to this machine. */
export function requireThisMachine({ socket, headers }: IncomingMessage): string {
	const isForwarded = FORWARDING.some((name) => name in headers);
	if (isForwarded || !LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '')) {
		throw new Refusal(
			403,
			'The editor answers only the machine that it runs on. Open it there, at localhost.'
		);
	}
	// HTTP/2, which Vite speaks when it has a certificate, has another name for the header.
	const host = String(headers.host ?? headers[':authority']).toLowerCase();
	if (!isLoopbackName(host.replace(/:\d+$/, ''))) {
		throw new Refusal(403, 'The editor does not answer under this host name. Use localhost.');
	}
	return `${'encrypted' in socket ? 'https' : 'http'}://${host}`;
}

/** Throws unless a page of that origin sent the request. Another port is another site. */
export function requireOrigin({ headers }: IncomingMessage, origin: string): void {
	if (headers.origin === origin) return;
	throw new Refusal(403, `The editor answers only its own pages, those of ${origin}.`);
}

/** A secret that lasts as long as the server, and that only its own pages are told. */
export class Token {
	readonly value = randomBytes(32).toString('base64url');

	require({ headers }: IncomingMessage): void {
		const [given, own] = [Buffer.from(String(headers[TOKEN_HEADER])), Buffer.from(this.value)];
		if (given.length === own.length && timingSafeEqual(given, own)) return;
		throw new Refusal(401, "The request lacks this server's token. Load the page again.");
	}
}
