/**
 * Vercel picks a function by a route's own pattern, before `reroute` has run. With several
 * functions or ISR, a localized URL fits none, and ends as a 404 or loses its prefix. So once the
 * adapter has written its routes, this adds the localized ones beside them.
 */
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BroadcastChannel } from 'node:worker_threads';
import type { KitApp } from '../kit.js';
import { addLocalizedRoutes, type RoutingOutline, type VercelRoute } from './vercel-routes.js';

type Warn = (message: string) => void;

/** Makes the app's adapter mend its output, if that is for Vercel. */
export function adaptForVercel({ options, isLive }: KitApp, root: string, warn: Warn): void {
	const { adapter } = options;
	const isAuto = adapter?.name === '@sveltejs/adapter-auto' && !!process.env.VERCEL;
	if (!adapter || !(isAuto || adapter.name === '@sveltejs/adapter-vercel')) return;
	if (!isLive) {
		warn(
			'If this app has several functions or ISR on Vercel, its localized URLs are not found. Update to SvelteKit 2.62 or later, where their routes are added.'
		);
		return;
	}

	// Only the app's code knows the routing's options. SvelteKit runs it in a thread of the build,
	// where runtime/kit/tell-build.ts answers on this channel.
	const name = randomUUID();
	const channel = new BroadcastChannel(name);
	let outline: RoutingOutline | undefined;
	channel.onmessage = ({ data }) => (outline = data);
	channel.unref();
	process.env.RUNEGLOT_BUILD_CHANNEL = name;

	// SvelteKit 2 and 3 run the adapter from different hooks, the latter after all of ours.
	const { adapt } = adapter;
	adapter.adapt = async (builder) => {
		await adapt(builder);
		channel.close();
		mend(join(root, '.vercel/output'), outline, warn);
	};
}

function mend(output: string, outline: RoutingOutline | undefined, warn: Warn): void {
	const file = join(output, 'config.json');
	if (!existsSync(file)) return;
	const config: { routes: VercelRoute[] } = JSON.parse(readFileSync(file, 'utf8'));
	const hasIsr = config.routes.some(({ dest }) => dest?.includes('?__pathname='));
	// A lone function is called catchall, and several are numbered.
	const hasSeveral = ['![-]/0.func', 'fn-0.func'].some((name) =>
		existsSync(join(output, 'functions', name))
	);
	if (!hasIsr && !hasSeveral) return;

	const routes = outline && addLocalizedRoutes(config.routes, outline, warn);
	if (routes) writeFileSync(file, JSON.stringify({ ...config, routes }, null, '\t'));
	else {
		warn(
			'With several functions or ISR on Vercel, localized URLs lose their prefix or are not found, and the routes of this build could not be mended. Call routing.load in the root layout and update @sveltejs/adapter-vercel, or deploy one function: remove `split`, and each `config` that a route exports.'
		);
	}
}
