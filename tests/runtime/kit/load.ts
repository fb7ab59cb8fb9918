import { Agent } from 'node:http';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { HELLO, languagesIn, LOCALES, send, type useSite } from './site.js';

const AT_ONCE = 100;
const MEGABYTE = 2 ** 20;

/** Runs the jobs numbered `from` up to `to`, a hundred at a time. */
async function flood(from: number, to: number, job: (index: number) => Promise<void>) {
	const work = async () => {
		while (from < to) await job(from++);
	};
	await Promise.all(Array.from({ length: AT_ONCE }, work));
}

export function testLoad(start: ReturnType<typeof useSite>) {
	test('mixes no languages in 10,000 requests, and keeps the heap flat', async () => {
		const { home, stop } = await start();
		const agent = new Agent({ keepAlive: true });
		onTestFinished(() => (agent.destroy(), stop()));
		const heap = async () => Number((await send(`${home}/api/heap`)).body);

		let seed = 1;
		const random = (below: number) => (seed = (seed * 48_271) % 2_147_483_647) % below;
		const wrong: string[] = [];
		let answered = 0;
		const job = async () => {
			const locale = LOCALES[random(6)];
			const url = `${home}${locale === 'en' ? '' : `/${locale}`}/slow?wait=${random(20)}`;
			const { body, headers } = await send(
				url,
				{ 'accept-language': LOCALES[random(6)] },
				{ agent }
			);
			const isRight =
				`${languagesIn(body)}` === locale &&
				headers['content-language'] === locale &&
				body.includes(`<html lang="${locale}" dir="${locale === 'ar' ? 'rtl' : 'ltr'}"`) &&
				body.split(`>${HELLO[locale]}</p>`).length === 7;
			if (!isRight) wrong.push(url);
			answered++;
		};

		await flood(0, 3000, job);
		const warm = await heap();
		await flood(3000, 10_000, job);
		const growth = (await heap()) - warm;
		expect([answered, wrong]).toEqual([10_000, []]);
		// A request that stayed in memory would take tens of kilobytes.
		expect(growth).toBeLessThan(2 * MEGABYTE);
	}, 400_000);

	test('grows no cache on 100,000 distinct headers and cookies', async () => {
		const { home, stop } = await start();
		onTestFinished(stop);
		const { port } = new URL(home);
		const heap = async () => Number((await send(`${home}/api/heap`)).body);

		// Pipelined on one connection, since a client would take as long as the server.
		const ask = async (from: number, to: number) => {
			const socket = connect(Number(port), '127.0.0.1').setEncoding('latin1');
			const chunks = socket[Symbol.asyncIterator]();
			let french = 0;
			for (; from < to; from += AT_ONCE) {
				const requests = Array.from({ length: AT_ONCE }, (_, offset) => {
					const id = (36 ** 5 + from + offset).toString(36);
					const headers = `cookie: locale=zz-${id}\r\naccept-language: fr-${id}`;
					return `GET / HTTP/1.1\r\nhost: 127.0.0.1:${port}\r\n${headers}\r\n\r\n`;
				});
				socket.write(requests.join(''));
				let text = '';
				while (text.split(/^date: /im).length <= AT_ONCE) {
					const { done, value } = await chunks.next();
					if (done) throw new Error('The server closed the connection.');
					text += value;
				}
				french += text.split('location: /fr\r\n').length - 1;
			}
			socket.destroy();
			return french;
		};

		expect(await ask(0, 10_000)).toBe(10_000);
		const warm = await heap();
		expect(await ask(10_000, 100_000)).toBe(90_000);
		// An entry for each in a single map would take 5 MB.
		expect((await heap()) - warm).toBeLessThan(2 * MEGABYTE);
	}, 400_000);
}
