import type { ReactNode } from 'react';
import {
  isCostly,
  isOpen,
  likelyAction,
  stateOf,
  type Action,
  type State,
} from '../../rules/actions';
import type { Unclaimed } from '../../rules/claims';
import { describeTerms, nextStep, STATE_NAMES } from '../../rules/describe';
import { curveOf, earlyFee } from '../../rules/exit';
import { formatShare } from '../../rules/format';
import type { Lock } from '../../rules/model';
import { useChain } from '../../state/chain';
import { Address } from '../../ui/Address';
import { Amount, Power } from '../../ui/Amount';
import { Badge, Fact, Facts, type Tone } from '../../ui/layout';
import { Menu, type MenuItem } from '../../ui/Menu';
import { labelOf } from './labels';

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
  const { escrow, has, rewardToken } = useChain();
  const state = stateOf(escrow, lock.terms);
  const canExit = escrow.earlyExit !== undefined && (state === 'decaying' || state === 'permanent');
  const likely = likelyAction(actions, lock);
  const rest = actions.filter((action) => action !== likely);
  const items = (costly: boolean): MenuItem[] =>
    rest
      .filter((action) => isCostly(action, lock) === costly)
      .map((action) => ({ label: labelOf(action, lock), onChoose: () => onAction(action) }));

  return (
    <li className="lock" aria-label={`Lock #${lock.id}`}>
      <div>
        <div className="title">
          <h3>Lock #{lock.id}</h3>
          <Badge tone={TONES[state]}>{STATE_NAMES[state]}</Badge>
          {state === 'curve' && curveOf(escrow, lock.terms) && (
            <small>{describeTerms(escrow, lock.terms)}</small>
          )}
        </div>
        <p className="next">{nextStep(escrow, lock, has.rewards || has.incentives)}</p>
      </div>
      <div className="buttons">
        {likely && (
          <button
            type="button"
            className={likely === 'withdraw' || likely === 'reap' ? 'small primary' : 'small'}
            onClick={() => onAction(likely)}
          >
            {labelOf(likely, lock)}
          </button>
        )}
        {rest.length > 0 && (
          <Menu
            label="More"
            name={`More for lock #${lock.id}`}
            groups={[
              { items: items(false) },
              { title: 'Costs tokens or power', items: items(true) },
            ]}
          />
        )}
      </div>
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
          <Fact name="Rewards">
            {unclaimed && <Amount value={unclaimed.amount} token={rewardToken} />}
          </Fact>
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
    </li>
  );
}
