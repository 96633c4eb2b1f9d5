import { useState, type ReactNode } from 'react';
import { readExists } from '../../chain/accounts';
import { call, orderOf, toAddress } from '../../chain/calls';
import { readDelegates } from '../../chain/delegation';
import { listLocks, shortAddress } from '../../rules/format';
import type { Lock } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { formatWeeks } from '../../rules/time';
import { useChain, useRead } from '../../state/chain';
import { useAddress } from '../../state/fields';
import { Address } from '../../ui/Address';
import { Power } from '../../ui/Amount';
import { Field } from '../../ui/fields';
import { Identicon } from '../../ui/Identicon';
import { Fact, Notice } from '../../ui/layout';
import { ALL, LockSelect, type Which } from '../../ui/LockSelect';
import { SignForm } from '../../ui/SignForm';

interface Props {
  locks: readonly Lock[];
}

const named = ({ locks }: Props): string => listLocks(locks.map(({ id }) => id));

function Moved(props: Props): ReactNode {
  return (
    <Fact name="Power" note={`of ${named(props)}`}>
      <Power value={sum(props.locks.map(({ power }) => power))} />
    </Fact>
  );
}

/** Delegates `locks`, or one of them, to the account `chosen`, or else to one that is typed. */
export function DelegateForm({ locks, chosen }: Props & { chosen?: string }): ReactNode {
  const { escrow } = useChain();
  const delegates = useRead(readDelegates, locks.at(0)?.owner ?? '');
  const input = useAddress();
  const to = chosen ?? input.value;
  const exists = useRead(readExists, to);
  const [which, setWhich] = useState<Which>(ALL);
  const props = { locks: locks.filter(({ id }) => which === ALL || id === which) };
  const before = new Set(props.locks.flatMap(({ id }) => delegates.data?.get(id) ?? []));
  // A warning must not arrive after the button has been pressed.
  const calls =
    to && !exists.isPending && !delegates.isPending
      ? props.locks.map(({ id }) =>
          call('EscrowVoting', 'delegate', { lock: BigInt(id), to: toAddress(to) }),
        )
      : [];
  return (
    <SignForm
      order={orderOf(...calls)}
      action="Delegate"
      done={`Delegated ${named(props)} to ${shortAddress(to ?? '')}.`}
      facts={
        <>
          {to && (
            <Fact name="Delegate" note={<code>{to}</code>}>
              <span className="identified">
                <Identicon address={to} /> <Address value={to} />
              </span>
            </Fact>
          )}
          <Moved {...props} />
          {[...before]
            .filter((from) => from !== to)
            .map((from) => (
              <Fact
                key={from}
                name="Taken from"
                note={named({
                  locks: props.locks.filter(({ id }) => delegates.data?.get(id) === from),
                })}
              >
                <Address value={from} />
              </Fact>
            ))}
        </>
      }
    >
      <p className="muted">
        Your delegate votes with this power in referenda that are submitted from now on, unless you
        vote yourself. They cannot touch your tokens, rewards or gauge votes. A small deposit is
        held for each lock, until {formatWeeks(escrow, escrow.historyWeeks)} after the delegation
        has ended.
      </p>
      {!chosen && <Field label="Delegate’s address" input={input} />}
      {exists.data === false && (
        <Notice tone="warn">
          <strong>This account does not exist on this chain.</strong> It cannot vote until it has
          tokens. Check that the address is the right one.
        </Notice>
      )}
      <LockSelect label="Delegate with" locks={locks} value={which} onChange={setWhich} />
    </SignForm>
  );
}

export function UndelegateForm(props: Props): ReactNode {
  const calls = props.locks.map(({ id }) =>
    call('EscrowVoting', 'undelegate', { lock: BigInt(id) }),
  );
  return (
    <SignForm
      order={orderOf(...calls)}
      action="Undelegate"
      done={`Undelegated ${named(props)}.`}
      facts={<Moved {...props} />}
    >
      <p className="muted">
        In a referendum that is open already, the delegate keeps this power unless you vote
        yourself.
      </p>
    </SignForm>
  );
}
