import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

// The headless shell comes first: it opens a page in a new profile in a third of the time.
const PACKAGES = ['chromium-headless-shell', 'chromium'];
const NAMES = [...PACKAGES, 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @returns {string | undefined} */
export function findChromium() {
	const folders = (process.env.PATH ?? '').split(delimiter);
	const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
	return process.env.CHROMIUM_PATH || [...onPath, chromium.executablePath()].find(existsSync);
}

/** Installs a Chromium unless `CHROMIUM_PATH`, the PATH or Playwright already has one. */
export function installChromium() {
	const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
	const byApt = PACKAGES.map((name) => `apt-get update -qq && apt-get install -y -qq ${name}`);
	const installers = [...(canUseApt ? byApt : []), 'npx playwright install chromium'];
	for (const command of installers) {
		if (findChromium()) return;
		try {
			execSync(command, { stdio: 'inherit' });
		} catch {
			console.warn(`"${command}" failed.`);
		}
	}
	if (!findChromium()) throw new Error('No Chromium: install one, or set CHROMIUM_PATH.');
}

export function launchChromium() {
	return chromium.launch({ executablePath: findChromium(), args: ['--disable-quic'] });
}
