import type { Call } from '../calls.js';
import type { Spot } from './spots.js';

/** What the page shows of its messages, at one moment. */
export interface Survey {
	spots: Spot[];
	/** This page's calls, of which some may have left no text in it. */
	calls: Call[];
}

/** What the probe, which every page loads, asks of the built interface, which it loads at need. */
export interface Surface {
	/** Starts or stops outlining the translated texts. */
	outline(isOn: boolean): void;
	edit(spot: Spot): void;
	list(): void;
	/** The page has new texts. */
	update(): void;
}

/** The export of the interface's `page.js`. */
export type CreateSurface = (root: ShadowRoot, survey: () => Survey) => Promise<Surface>;
