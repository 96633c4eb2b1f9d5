import { useState, type ReactNode } from 'react';
import { call, orderOf } from '../../chain/calls';
import { isOpen } from '../../rules/actions';
import type { NamedLocks } from '../../rules/farms';
import { formatAmount } from '../../rules/format';
import type { Lock } from '../../rules/model';
import { descending } from '../../rules/numbers';
import { formatDate, weeksOn } from '../../rules/time';
import { useChain } from '../../state/chain';
import { linkTo } from '../../state/route';
import { Power } from '../../ui/Amount';
import { DialogButton } from '../../ui/Dialog';
import { Select } from '../../ui/fields';
import { Card, Fact, Facts } from '../../ui/layout';
import { SignForm } from '../../ui/SignForm';

const NONE = 'none';

interface Props {
  named: NamedLocks;
  /** All of the signer's. */
  locks: Lock[];
}

const nameOf = (lock?: number): string => (lock === undefined ? 'No lock' : `Lock #${lock}`);

/** Which lock boosts the signer's stakes, and the way to name another. */
export function BoostCard({ named, locks }: Props): ReactNode {
  const { escrow } = useChain();
  const open = locks.filter(isOpen).sort((a, b) => descending(a.power, b.power));
  const week = (name: string, id?: number): ReactNode => {
    const power = locks.find((lock) => lock.id === id)?.power;
    return (
      <Fact
        name={name}
        note={
          power !== undefined && (
            <>
              <Power value={power} /> power now
            </>
          )
        }
      >
        {nameOf(id)}
      </Fact>
    );
  };

  return (
    <Card
      title="Boost"
      lead="One of your locks raises your pay in all farms. The boost is full once its part of all power is your part of a farm’s stake."
      aside={
        <>
          {open.length === 0 && (
            <a className="button" href={linkTo('lock')}>
              Lock tokens
            </a>
          )}
          <DialogButton
            label="Name a lock"
            title="Name a lock"
            className={named.nextWeek === undefined ? 'primary' : undefined}
            needs="Farms.set_boost"
            hidden={open.length + named.kept.length === 0}
          >
            <BoostForm named={named} locks={open} />
          </DialogButton>
        </>
      }
    >
      <Facts look="columns">
        {week('This week', named.thisWeek)}
        {week(`From ${formatDate(weeksOn(escrow, 1))}`, named.nextWeek)}
      </Facts>
    </Card>
  );
}

function BoostForm({ named, locks }: Props): ReactNode {
  const { escrow, token } = useChain();
  const [chosen, choose] = useState<number | typeof NONE>(locks.at(0)?.id ?? NONE);
  const id = chosen === NONE ? undefined : chosen;
  // Naming none again is what frees the deposit, once the boosted weeks are claimed.
  const isChange = id === undefined ? named.kept.length > 0 : id !== named.nextWeek;
  const from = formatDate(weeksOn(escrow, 1));
  const options = locks.map(({ id, power }) => ({
    value: id,
    title: `${nameOf(id)} · power ${formatAmount(power, token.decimals)}`,
  }));
  return (
    <SignForm
      order={
        isChange &&
        orderOf(call('Farms', 'set_boost', { lock: id === undefined ? id : BigInt(id) }))
      }
      action="Save"
      done={`${nameOf(id)} boosts your stakes from ${from}.`}
      facts={<Fact name={`Boosts from ${from}`}>{nameOf(id)}</Fact>}
    >
      <p className="muted">
        The lock keeps its votes and rewards. To get the deposit back, name none once the weeks that
        were boosted are claimed.
      </p>
      <Select<typeof chosen>
        label="Lock"
        options={[...options, { value: NONE, title: nameOf() }]}
        value={chosen}
        onChange={choose}
      />
    </SignForm>
  );
}
