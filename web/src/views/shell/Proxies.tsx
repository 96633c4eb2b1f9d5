import { useState, type ReactNode } from 'react';
import { orderOf } from '../../chain/calls';
import { readPrincipals, readProxies, removeProxy, type Proxy } from '../../chain/proxies';
import type { Account } from '../../chain/wallets';
import { shortAddress } from '../../rules/format';
import { proxyPowers } from '../../rules/proxies';
import { useRead } from '../../state/chain';
import { useSession, type Choice } from '../../state/session';
import { Address } from '../../ui/Address';
import { DialogButton } from '../../ui/Dialog';
import { Fact, Loaded } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

const OUTLASTS =
  'Removing a proxy does not undo what it did. Its delegations, a claim permission that it set, its stakes and boosts, its votes and the terms that it gave your locks all stay, so check them.';

interface Props {
  own: Account;
  onAct: (acting: Choice['acting']) => void;
}

const keyOf = ({ real, delegate, type, delay }: Proxy): string =>
  [real, delegate, type, delay].join();

/** For whom the wallet's account may act, and who may act for it. */
export function Proxies(props: Props): ReactNode {
  const { acting } = useSession().choice;
  const [isListed, setListed] = useState(acting !== undefined);
  const granted = useRead(readProxies, props.own.address).data ?? [];
  return (
    <>
      <details open={isListed} onToggle={(event) => setListed(event.currentTarget.open)}>
        <summary>Act as a proxy</summary>
        {isListed && <Principals {...props} />}
      </details>
      {granted.length > 0 && !acting && (
        <section className="stack" aria-label="Your proxies">
          <h3>Your proxies</h3>
          <ul className="list">
            {granted.map((proxy) => (
              <li key={keyOf(proxy)} className="line">
                <p>
                  <Address value={proxy.delegate} /> {proxyPowers(proxy.type)}.
                </p>
                <DialogButton label="Remove" title="Remove a proxy" className="small">
                  <Removal {...proxy} />
                </DialogButton>
              </li>
            ))}
          </ul>
          <p className="note">{OUTLASTS}</p>
        </section>
      )}
    </>
  );
}

function Removal(proxy: Proxy): ReactNode {
  const name = shortAddress(proxy.delegate);
  return (
    <SignForm
      order={orderOf(removeProxy(proxy))}
      action="Remove the proxy"
      done={`${name} is no longer your ${proxy.type} proxy.`}
      facts={
        <Fact name="Proxy" note={proxy.type}>
          {name}
        </Fact>
      }
    >
      <p className="muted">{OUTLASTS}</p>
    </SignForm>
  );
}

function Principals({ own, onAct }: Props): ReactNode {
  const { accounts, choice } = useSession();
  const nameOf = (real: string): string =>
    accounts?.find(({ address }) => address === real)?.name ?? shortAddress(real);
  return (
    <Loaded from={useRead(readPrincipals, own.address)}>
      {(principals) =>
        principals.length === 0 ? (
          <p className="muted">No account has named this one as its proxy.</p>
        ) : (
          <ul className="accounts">
            {principals.map((proxy) => {
              const { real, type, delay } = proxy;
              return (
                <li key={keyOf(proxy)}>
                  <button
                    type="button"
                    disabled={delay > 0}
                    aria-current={
                      !delay && choice.acting?.real === real && choice.acting.type === type
                    }
                    onClick={() => onAct({ real, type })}
                  >
                    <span>
                      For <bdi>{nameOf(real)}</bdi>
                    </span>{' '}
                    <small>
                      {delay > 0 ? 'has a delay, which this page cannot use' : proxyPowers(type)}
                    </small>
                  </button>
                </li>
              );
            })}
          </ul>
        )
      }
    </Loaded>
  );
}
