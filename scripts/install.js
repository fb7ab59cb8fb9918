// Installs the dependencies of the package in the given folder (the repository by default) when
// they are missing or older than its lockfile.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2] ?? '.';
const changed = (file) => statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changed('node_modules/.package-lock.json') < changed('package-lock.json')) {
	// The repository's own `prepare` builds the package, which neither the demo nor the tests need.
	const scripts = folder === '.' ? '--ignore-scripts' : '';
	execSync(`npm ci --include=dev ${scripts}`, { cwd: folder, stdio: 'inherit' });
}
