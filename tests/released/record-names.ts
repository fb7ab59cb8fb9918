// Prints the public names of this tree, for a release's names.txt: npx jiti tests/released/record-names.ts
import { commandNames, exportedNames } from './names.js';

console.log([...exportedNames(), ...(await commandNames())].sort().join('\n'));
