import assert from 'node:assert/strict';
import { test } from 'node:test';

/** The values that each module exported in 0.1.0. */
const RELEASED = {
  chain: `DEFAULT_URL Refusal connect devAccount send submit sudo eventOf unwrap big now pin
    bestNumber eventsSince balanceOf advanceTime`,
  chart: 'drawChart',
  cli: 'URL_OPTION main withApi positiveInteger',
  escrow: 'createLock lockOf powerAt totalPowerAt describeTerms',
  flood: 'fundedAccounts signQueues submitQueues nonceSum',
  interface: 'SNAPSHOT incompatibilities describeInterface',
  node: 'nodeBinary until LocalNode',
  units: 'UNIT DAY WEEK weekOf parseDuration formatAmount formatDate',
};

test('the helpers keep the exports of 0.1.0', async () => {
  for (const [module, names] of Object.entries(RELEASED)) {
    const exported = (await import(`../src/${module}.js`)) as object;
    for (const name of names.split(/\s+/)) assert(name in exported, `${module}.ts lost ${name}`);
  }
});
