/** A real node, the built page and a real browser, for the tests of one file. */

import assert from 'node:assert/strict';
import { after, afterEach } from 'node:test';
import type { BrowserContextOptions } from 'playwright-core';
import { devAccount } from '../../../js/src/chain.js';
import type { LocalNode } from '../../../js/src/node.js';
import { hurry, launch, startOfWeek } from '../../../js/test/support/harness.js';
import { serve } from '../../scripts/serve';
import { launchBrowser } from './browser';
import { Visitor } from './visitor';

export interface Stage {
  node: LocalNode;
  api: LocalNode['api'];
  /** A new browser profile, which lasts until the calling test is done. It has not loaded the page. */
  visitor: (options?: BrowserContextOptions) => Promise<Visitor>;
  /** The page at `view`, with a development account chosen. */
  visit: (name: string, view: string) => Promise<Visitor>;
}

/** `flags` go to the development node. */
export async function stage(...flags: string[]): Promise<Stage> {
  const [node, site, browser] = await Promise.all([
    launch('--dev', ...flags),
    serve(),
    launchBrowser(),
  ]);
  await hurry(node.api);
  await startOfWeek(node.api);
  const visitors: Visitor[] = [];

  afterEach(async () => {
    const done = visitors.splice(0);
    await Promise.all(done.map(({ page }) => page.context().close()));
    assert.deepEqual(
      done.flatMap(({ faults }) => faults),
      [],
    );
  });
  after(async () => {
    await browser.close();
    site.close();
  });

  async function visitor(options?: BrowserContextOptions): Promise<Visitor> {
    const made = await Visitor.create(browser, site.url, node.url, options);
    visitors.push(made);
    return made;
  }

  async function visit(name: string, view: string): Promise<Visitor> {
    const made = await visitor();
    await made.openAs(devAccount(name).address, view);
    await made.settled();
    return made;
  }

  return { node, api: node.api, visitor, visit };
}
