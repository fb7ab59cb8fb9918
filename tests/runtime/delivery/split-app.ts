import { makeI18n } from 'runeglot/compiled';
import { onTestFinished, vi } from 'vitest';
import { internalsOf } from '../../../src/lib/runtime/core/internals.js';
import { deliver } from '../../../src/lib/runtime/delivery/browser.js';
import { handOverMessages } from '../../../src/lib/runtime/delivery/server.js';
import type { Files } from '../../support/scratch-project.js';
import { appOf, prepare } from '../../tools/vite/routes.js';

const FOLDER = 'http://localhost/_app/';

/** Splits an app as a build does, and stands in for its server and the network. */
export async function createApp(files: Files) {
	const { compiler, split, warnings } = await prepare(appOf(files));
	const { browser, server } = split!;

	/** What a test may change: the files that are served, and what fails. */
	const network = { files: split!.files, isDown: false, mayBlock: true };
	const fetched: string[] = [];
	const blocked: string[] = [];
	const read = (url: string) => {
		if (network.isDown) throw new TypeError('Failed to fetch');
		const path = url.slice(FOLDER.length).split('?')[0];
		fetched.push(path);
		const body = network.files.get(path);
		return { body, status: body ? 200 : 404 };
	};
	vi.stubGlobal('fetch', async (url: string) => {
		const { body, status } = read(url);
		return new Response(body, { status });
	});
	vi.stubGlobal(
		'XMLHttpRequest',
		class {
			open(_: string, url: string) {
				if (!network.mayBlock) throw new DOMException('Synchronous requests are disabled');
				blocked.push(url);
				const { body, status } = read(url);
				Object.assign(this, { status, responseText: body });
			}
			setRequestHeader() {}
			send() {}
		}
	);
	onTestFinished(() => void vi.unstubAllGlobals());

	const connect = handOverMessages(server)('en');
	const en = Object.assign(async () => compiler.catalog('en'), { connect });
	const onServer = internalsOf(makeI18n({ en }, 'en'));
	await onServer.load('en');

	/** Loads a route in English, whose rendering on the server asked for `keys`. */
	function open(route: string, keys: string[] = [], rename = (loaders: object) => loaders) {
		document.body.innerHTML = onServer.store.sourceOf('en')!.handOver!(route, keys);
		fetched.length = 0;
		const errors: string[] = [];
		const loaders = deliver(compiler.locales, new URL(FOLDER), browser);
		const i18n = makeI18n(rename(loaders), 'en', { onError: ({ code }) => errors.push(code) });
		const internals = internalsOf(i18n);
		internals.useSwitcher({ async switchTo() {} });
		const go = async (locale: string, id: string) => {
			await internals.load(locale, id);
			internals.show(locale);
		};
		return { i18n, t: i18n.t, go, errors };
	}
	const shards = () => fetched.filter((path) => /\/[\w-]{8}-\d+\.json$/.test(path));
	return { split: split!, compiler, warnings, network, open, fetched, blocked, shards };
}
