import type { ReactNode } from 'react';
import { isRpcAddress, type Status } from '../../chain/connection';
import { useInput } from '../../state/fields';
import { Field } from '../../ui/fields';
import { Masthead } from './Masthead';

const RETRY = 'The page keeps trying, and opens as soon as it can.';
const MESSAGES: Record<Status['state'], [title: string, text: string]> = {
  connecting: ['Connecting…', ''],
  ready: ['Connecting…', ''],
  silent: ['No node answers', RETRY],
  badAddress: ['That is not a node’s address', 'An address starts with ws:// or wss://.'],
  offline: ['No node answers', `Check that it is running, and that you are online. ${RETRY}`],
  noEscrow: [
    'This chain has no vote escrow',
    'The node answers, but its runtime has no locks. Choose another node.',
  ],
  unreadable: ['This chain could not be read', RETRY],
};

/** What stands in for the page until there is a chain to show. */
export function Gate({ url, status }: { url: string; status: Status }): ReactNode {
  const [title, text] = MESSAGES[status.state];
  const address = useInput(
    (typed) =>
      isRpcAddress(typed.trim())
        ? { value: typed.trim() }
        : { error: 'Write an address such as wss://rpc.example.org.' },
    url,
  );
  const isBlocked = location.protocol === 'https:' && url.startsWith('ws:');

  return (
    <>
      <header>
        <Masthead />
      </header>
      <main className="gate">
        <div className="card">
          <div className="stack" aria-live="polite">
            <h1>{title}</h1>
            <p className="muted">
              {text || <code>{url}</code>} {status.problem}
              {isBlocked && text && ' A page that is served over HTTPS needs a wss:// address.'}
            </p>
          </div>
          {text && (
            <form
              className="stack"
              onSubmit={(event) => {
                event.preventDefault();
                if (address.value)
                  location.search = new URLSearchParams({ rpc: address.value }).toString();
              }}
            >
              <Field label="Node" input={address} />
              <button className="primary">Connect</button>
            </form>
          )}
        </div>
      </main>
    </>
  );
}
