import type { ReactNode } from 'react';
import { call, orderOf, toAddress } from '../../chain/calls';
import { listLocks, shortAddress } from '../../rules/format';
import type { Lock } from '../../rules/model';
import { sum } from '../../rules/numbers';
import { useAddress } from '../../state/fields';
import { Power } from '../../ui/Amount';
import { Field } from '../../ui/fields';
import { Fact } from '../../ui/layout';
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

export function DelegateForm(props: Props): ReactNode {
  const input = useAddress();
  const to = input.value;
  const calls = to
    ? props.locks.map(({ id }) =>
        call('EscrowVoting', 'delegate', { lock: BigInt(id), to: toAddress(to) }),
      )
    : [];
  return (
    <SignForm
      order={orderOf(...calls)}
      action="Delegate"
      done={`Delegated ${named(props)} to ${shortAddress(to ?? '')}.`}
      facts={<Moved {...props} />}
    >
      <p className="muted">
        Your delegate votes with this power in referenda that are submitted from now on, unless you
        vote yourself. They cannot touch your tokens, rewards or gauge votes. A small deposit is
        held for each lock, until the lock is deleted at the latest.
      </p>
      <Field label="Delegate’s address" input={input} />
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
