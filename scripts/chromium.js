import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** @returns {string | undefined} */
export function findChromium() {
	const onPath = (process.env.PATH ?? '')
		.split(delimiter)
		.flatMap((folder) => NAMES.map((name) => join(folder, name)));
	return process.env.CHROMIUM_PATH || [...onPath, chromium.executablePath()].find(existsSync);
}

/** Installs a Chromium unless `CHROMIUM_PATH`, the PATH or Playwright already has one. */
export function installChromium() {
	const canUseApt = process.getuid?.() === 0 && existsSync('/usr/bin/apt-get');
	const installers = [
		...(canUseApt ? ['apt-get update -qq && apt-get install -y -qq chromium'] : []),
		'npx playwright install chromium'
	];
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
