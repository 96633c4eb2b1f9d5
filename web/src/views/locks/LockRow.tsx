import type { ReactNode } from 'react';
import { isOpen, stateOf, type Action, type State } from '../../rules/actions';
import type { Unclaimed } from '../../rules/claims';
import { describeTerms, nextStep, STATE_NAMES } from '../../rules/describe';
import { curveOf, earlyFee } from '../../rules/exit';
import { formatShare } from '../../rules/format';
import type { Lock } from '../../rules/model';
import { useChain } from '../../state/chain';
import { Address } from '../../ui/Address';
import { Amount, Power } from '../../ui/Amount';
import { Badge, Fact, Facts, type Tone } from '../../ui/layout';
import { labelOf } from './ActionDialog';

export interface Row {
  lock: Lock;
  unclaimed?: Unclaimed;
  delegate?: string;
  actions: Action[];
}

const TONES: Record<State, Tone> = {
  decaying: 'info',
  permanent: 'info',
  curve: 'info',
  queued: 'warn',
  expired: 'good',
  released: 'good',
  closed: 'plain',
};

export function LockRow({
  lock,
  unclaimed,
  delegate,
  actions,
  onAction,
}: Row & { onAction: (action: Action) => void }): ReactNode {
  const { escrow, has } = useChain();
  const state = stateOf(escrow, lock.terms);
  const canExit = escrow.earlyExit !== undefined && (state === 'decaying' || state === 'permanent');
  const isNext = (action: Action): boolean =>
    action === 'reap' || (action === 'withdraw' && state !== 'curve');

  return (
    <li className="lock" aria-label={`Lock #${lock.id}`}>
      <div className="title">
        <h3>Lock #{lock.id}</h3>
        <Badge tone={TONES[state]}>{STATE_NAMES[state]}</Badge>
        {state === 'curve' && curveOf(escrow, lock.terms) && (
          <small>{describeTerms(escrow, lock.terms)}</small>
        )}
      </div>
      <p className="next">{nextStep(escrow, lock, has.rewards || has.incentives)}</p>
      <Facts look="columns">
        {isOpen(lock) ? (
          <>
            <Fact name="Amount">
              <Amount value={lock.amount} />
            </Fact>
            <Fact name="Power">
              <Power value={lock.power} />
            </Fact>
            <Fact name="Share of all power">{formatShare(lock.power, escrow.totalPower)}</Fact>
          </>
        ) : (
          <Fact name="Deposit">
            <Amount value={lock.deposit} />
          </Fact>
        )}
        {has.rewards && (
          <Fact name="Rewards">{unclaimed && <Amount value={unclaimed.amount} />}</Fact>
        )}
        {canExit && (
          <Fact name="Fee to leave now">
            <Amount value={earlyFee(escrow, lock)} />
          </Fact>
        )}
        {lock.feeDue > 0n && (
          <Fact name="Exit fee still due">
            <Amount value={lock.feeDue} />
          </Fact>
        )}
        {delegate && (
          <Fact name="Delegated to">
            <Address value={delegate} />
          </Fact>
        )}
      </Facts>
      {actions.length > 0 && (
        <div className="buttons">
          {actions.map((action) => (
            <button
              key={action}
              type="button"
              className={isNext(action) ? 'small primary' : 'small'}
              onClick={() => onAction(action)}
            >
              {labelOf(action, lock)}
            </button>
          ))}
        </div>
      )}
    </li>
  );
}
