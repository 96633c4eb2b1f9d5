/** Using the page as a person does: by its words, not by its markup. */

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';

/** Far longer than anything takes: it ends a hang, and says nothing about speed. */
const PATIENCE_MS = Number(process.env.VE_PATIENCE_MS ?? 240_000);

/** Repeats `check` until it passes, since the page follows the chain a moment behind. */
export async function eventually<T>(check: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(150);
    }
  }
}

/** Waits until `place` shows a text. */
export function sees(place: Locator, text: string | RegExp): Promise<void> {
  return eventually(async () => {
    const shown = (await place.allInnerTexts()).join(' ').replace(/\s+/g, ' ');
    const found = typeof text === 'string' ? shown.includes(text) : text.test(shown);
    assert(found, `Expected ${String(text)} in: ${shown}`);
  });
}

/** The value beside a label. */
export function fact(place: Locator, name: string): Locator {
  return place.locator(`dt:text-is(${JSON.stringify(name)}) + dd`);
}

/** The base units of the figure in `place`, having checked that its text is that, cut short. */
export async function figure(place: Locator, decimals = 12): Promise<bigint> {
  const [text, value] = await place
    .locator('data')
    .evaluate((data: HTMLDataElement) => [data.innerText, data.value]);
  const digits = value.padStart(decimals + 1, '0');
  const exact = `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  if (text.startsWith('<')) assert.match(exact, /^0\.0000/);
  else {
    const [whole, fraction = ''] = text.replaceAll(',', '').split('.');
    assert(
      exact.startsWith(`${whole}.${fraction.padEnd(2, '0')}`),
      `${text} does not show ${exact}`,
    );
  }
  return BigInt(value);
}

/** Waits until the figure beside a label is `expected`. */
export async function showsFigure(
  place: Locator,
  name: string,
  expected: bigint,
  decimals?: number,
): Promise<void> {
  await sees(place, name);
  await eventually(async () =>
    assert.equal(await figure(fact(place, name), decimals), expected, name),
  );
}

export function button(place: Locator, name: string | RegExp): Locator {
  return place.getByRole('button', { name, exact: true });
}

/** Waits until a button cannot be pressed. */
export function isBarred(control: Locator): Promise<void> {
  return eventually(async () => assert.equal(await control.isDisabled(), true));
}

export class Visitor {
  /** Uncaught errors, breaches of the content policy, and requests to any other host. */
  readonly faults: string[] = [];
  readonly body: Locator;
  readonly main: Locator;
  readonly dialog: Locator;
  /** What covers the page while an order is on its way. */
  readonly request: Locator;
  readonly receipt: Locator;

  private constructor(
    readonly page: Page,
    private readonly site: string,
    /** The node that the next `open` points the page at. */
    public rpc: string,
  ) {
    [this.body, this.main, this.dialog] = [
      page.locator('body'),
      page.getByRole('main'),
      page.getByRole('dialog'),
    ];
    this.request = page.getByRole('alertdialog');
    this.receipt = page.getByRole('complementary', { name: 'Receipt' });
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => this.faults.push(error.stack ?? error.message));
    page.on(
      'request',
      (request) => request.url().startsWith(site) || this.faults.push(request.url()),
    );
    page.on(
      'console',
      (line) => /Content Security Policy/.test(line.text()) && this.faults.push(line.text()),
    );
  }

  static async create(
    browser: Browser,
    site: string,
    rpc: string,
    options?: BrowserContextOptions,
  ): Promise<Visitor> {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      locale: 'en-US',
      ...options,
    });
    return new Visitor(await context.newPage(), site, rpc);
  }

  async open(view = ''): Promise<void> {
    await this.page.goto(`${this.site}?rpc=${this.rpc}${view && `#/${view}`}`);
  }

  /** Opens the page as one who chose an account on an earlier visit. */
  async openAs(address: string, view: string, wallet = 'development accounts'): Promise<void> {
    const choice = JSON.stringify({ wallet, address });
    await this.page.addInitScript(
      `localStorage['vote-escrow.account'] ??= ${JSON.stringify(choice)}`,
    );
    await this.open(view);
    await button(this.body, /^Account:/).waitFor();
  }

  async connect(wallet: string, account: string): Promise<void> {
    await button(this.page.getByRole('banner'), /^(Connect|Account:)/).click();
    await this.dialog.getByLabel(wallet).check();
    await button(this.dialog, new RegExp(`^${account} `)).click();
  }

  async go(view: string): Promise<void> {
    const link = this.page.getByRole('navigation').getByRole('link', { name: view, exact: true });
    await link.click();
    await link.and(this.page.locator('[aria-current]')).waitFor();
    await this.settled();
  }

  /** Waits until nothing in view is still being read. */
  settled(): Promise<void> {
    return eventually(async () =>
      assert.doesNotMatch(await this.main.innerText(), /^…$|chain…|Connecting…/m),
    );
  }

  views(): Promise<string[]> {
    return this.page.getByRole('navigation').getByRole('link').allInnerTexts();
  }

  /** A lock, a gauge or a campaign. */
  item(name: string): Locator {
    return this.main.getByRole('listitem', { name, exact: true });
  }

  lock(id: number): Locator {
    return this.item(`Lock #${id}`);
  }

  card(name: string | RegExp): Locator {
    return this.main.getByRole('region', { name, exact: true });
  }

  /** The number of the block that the page is showing. */
  async block(): Promise<number> {
    return Number(await this.page.getByRole('banner').locator('data').getAttribute('value'));
  }

  /** Presses a form's button, and waits for the news of its success. */
  async sign(action: string | RegExp, done: string | RegExp, form = this.dialog): Promise<void> {
    const status = this.page.getByRole('status');
    // Old news must not be taken for the new.
    await status.evaluate((toasts) =>
      toasts.querySelectorAll('button').forEach((dismiss) => dismiss.click()),
    );
    await button(form.locator('form'), action).click();
    const refusal = form.getByRole('alert');
    await status.getByText(done).or(refusal).first().waitFor();
    assert.deepEqual(await refusal.allInnerTexts(), []);
    await this.dialog.waitFor({ state: 'detached' });
  }

  /** Jumps the clock with the page's own control. */
  async jump(length: string): Promise<void> {
    const control = button(this.page.getByRole('group', { name: 'Jump the clock' }), length);
    const time = async (): Promise<number> =>
      Date.parse((await this.page.locator('time').getAttribute('datetime')) ?? '');
    const before = await time();
    await control.click();
    await eventually(async () => {
      assert((await time()) >= before + 86_400_000, 'The clock has not moved');
      assert.equal(await control.getAttribute('aria-busy'), 'false');
    });
  }

  /** Presses the first button for an action in `place`, or else finds it in a lock's menu. */
  async choose(place: Locator, action: string): Promise<void> {
    await eventually(async () => {
      if (await button(place, action).count()) return button(place, action).first().click();
      for (const more of await button(place, 'More').all()) {
        const item = (await this.openMenu(more)).getByRole('menuitem', {
          name: action,
          exact: true,
        });
        if (await item.count()) return item.click();
        await this.page.keyboard.press('Escape');
      }
      assert.fail(`Nothing offers ${action}`);
    });
  }

  act(id: number, action: string): Promise<void> {
    return this.choose(this.lock(id), action);
  }

  private async openMenu(more: Locator): Promise<Locator> {
    const menu = this.page.getByRole('menu');
    await more.click();
    await menu.waitFor();
    return menu;
  }

  /** Waits until a lock offers exactly these actions: the likely one first, then its menu. */
  offers(id: number, actions: string[]): Promise<void> {
    return eventually(async () => {
      await this.lock(id).waitFor();
      const shown = await this.lock(id).getByRole('button').allTextContents();
      if (shown.at(-1) === 'More') {
        const menu = await this.openMenu(button(this.lock(id), 'More'));
        shown.splice(-1, 1, ...(await menu.getByRole('menuitem').allInnerTexts()));
        await this.page.keyboard.press('Escape');
      }
      assert.deepEqual(shown, actions);
    });
  }
}
