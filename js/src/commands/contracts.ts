/** Prints the example contracts' ABI and code, as JSON. */

import { compile } from '../solidity.js';

console.log(JSON.stringify(compile()));
