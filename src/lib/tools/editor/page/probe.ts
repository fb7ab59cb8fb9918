/**
 * The part of the editor that every page loads in development, before the app. It notes the calls
 * of `t` and waits for Alt. Until then it adds nothing to the document.
 */
import { Calls, receive, type Call } from '../calls.js';
import { ask } from '../client.js';
import { EDITOR_PATH, isLoopbackName } from '../protocol.js';
import { watchKeys, watchPointer, type Gestures } from './gestures.js';
import { createHost, shieldApp } from './host.js';
import { findSpots, spotAt } from './spots.js';
import type { CreateSurface, Surface, Survey } from './surface.js';

const ownCalls = new Calls();
const serverCalls = new Calls();
let serverTurn = 0;
let surface: Promise<Surface> | undefined;
let isHeld = false;

function survey(): Survey {
	const own = ownCalls.all;
	// The server has answered other tabs too, where another locale may have given the same text.
	const locale = own.at(-1)?.locale;
	const rank = (call: Call): number => Number(call.locale === locale);
	return {
		spots: findSpots([...serverCalls.all.sort((a, b) => rank(a) - rank(b)), ...own]),
		calls: own.filter(({ path }) => path === location.pathname)
	};
}

/** A text from a server's `load` or an action was never translated in the browser. */
async function fetchServerCalls(): Promise<void> {
	const { calls, turn } = await ask('serverCalls', { after: serverTurn });
	for (const call of calls) serverCalls.add(receive(call));
	serverTurn = turn;
}

async function loadSurface(): Promise<Surface> {
	const url = new URL(`${EDITOR_PATH}page.js`, location.origin).href;
	const module: { createSurface: CreateSurface } = await import(/* @vite-ignore */ url);
	return module.createSurface(createHost(), survey);
}

async function withSurface(use: (surface: Surface) => void): Promise<void> {
	try {
		await fetchServerCalls();
		surface ??= loadSurface();
		use(await surface);
	} catch (error) {
		console.warn(`[runeglot] The editor cannot start. ${(error as Error).message}`);
	}
}

function onUpdate(): void {
	if (surface) withSurface((shown) => shown.update());
}

const gestures: Gestures = {
	hold(isDown) {
		if (isHeld === isDown) return;
		isHeld = isDown;
		if (isHeld) withSurface((shown) => shown.outline(isHeld));
		else surface?.then((shown) => shown.outline(false)).catch(() => {});
	},
	press(target, x, y) {
		const spot = spotAt(survey().spots, target, x, y);
		if (!spot) return;
		return () => {
			gestures.hold(false);
			withSurface((shown) => shown.edit(spot));
		};
	},
	list: () => withSurface((shown) => shown.list())
};

// A worker loads Vite's client too. On another machine, the server would refuse every request.
if (typeof document === 'object' && isLoopbackName(location.hostname)) {
	ownCalls.observe(() => location.pathname);
	watchPointer(gestures);
	shieldApp();
	watchKeys(gestures);
	// Not a static import: that module needs Vite's client, which runs only after this one.
	import('./follow.js').then(({ followCatalogs }) => followCatalogs(onUpdate));
}
