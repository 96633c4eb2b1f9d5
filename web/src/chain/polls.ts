/** Reading the SDK's referenda. */

import type { ChainQueries } from '@polkadot-api/descriptors';
import { humanize } from '../rules/format';
import { readAbout } from '../rules/polls';
import type { About, EndedPoll, OpenPoll, Pace, Track } from '../rules/polls';
import type { Chain } from './chain';
import { pollTopic } from './memo';
import { offers } from './runtime';

export type Info = NonNullable<ChainQueries['Referenda']['ReferendumInfoFor']['Value']>;
type Ongoing = Extract<Info, { type: 'Ongoing' }>['value'];

export interface Polls {
  /** Both newest first. */
  open: OpenPoll[];
  ended: EndedPoll[];
}

function trackOf({ statics }: Chain, id: number): Track | undefined {
  const track = statics.constants.Referenda.Tracks.find(([each]) => each === id)?.[1];
  return (
    track && {
      name: humanize(track.name.replaceAll('\0', '')),
      decisionDeposit: track.decision_deposit,
      preparePeriod: track.prepare_period,
      decisionPeriod: track.decision_period,
      approval: track.min_approval,
      support: track.min_support,
    }
  );
}

async function readCall(
  chain: Chain,
  { type, value }: Ongoing['proposal'],
): Promise<OpenPoll['call']> {
  const { api, here } = chain;
  if (type === 'Legacy') return 'missing';
  const bytes =
    type === 'Inline'
      ? value
      : await api.query.Preimage.PreimageFor.getValue([value.hash, value.len], here);
  if (!bytes) return 'missing';
  try {
    return (await api.txFromCallData(bytes)).decodedCall;
  } catch {
    return 'undecodable';
  }
}

async function readSupportFloor({ api, here, memo, statics }: Chain): Promise<bigint> {
  if (!offers(statics.compat.apis.VotingApi.support_floor)) return 0n;
  return memo.get('support floor', ['EscrowVoting'], () => api.apis.VotingApi.support_floor(here));
}

async function readOpenPoll(chain: Chain, index: number, info: Ongoing): Promise<OpenPoll> {
  const { api, has, here, memo } = chain;
  const [call, stale, floor] = await Promise.all([
    memo.get(`call ${index}`, ['Preimage'], () => readCall(chain, info.proposal)),
    has.delegation && api.apis.VotingApi.is_stale(index, here),
    readSupportFloor(chain),
  ]);
  return {
    index,
    track: trackOf(chain, info.track),
    call,
    tally: { ...info.tally, snapshot: Number(info.tally.snapshot) },
    submitted: info.submitted,
    proposer: info.submission_deposit.who,
    hasDeposit: info.decision_deposit !== undefined,
    deciding: info.deciding,
    stale,
    floor,
  };
}

function toEnded(index: number, { type, value }: Exclude<Info, { type: 'Ongoing' }>): EndedPoll {
  if (type === 'Killed') return { index, outcome: type, block: value };
  const [block, submission, decision] = value;
  const isRefunded = type === 'Approved' || type === 'Cancelled';
  return { index, outcome: type, block, submission: isRefunded ? submission : undefined, decision };
}

export async function readPolls(chain: Chain): Promise<Polls> {
  const { loose, has, here, memo } = chain;
  if (!has.referenda) return { open: [], ended: [] };
  const infos = loose.query.Referenda.ReferendumInfoFor;
  const entries = await memo.get('polls', ['Referenda'], () => infos.getEntries(here));
  const [open, ended]: [Promise<OpenPoll>[], EndedPoll[]] = [[], []];
  for (const { keyArgs, value } of entries.toSorted((a, b) => b.keyArgs[0] - a.keyArgs[0])) {
    const [index] = keyArgs;
    if (value.type !== 'Ongoing') ended.push(toEnded(index, value));
    else {
      // A vote changes a tally with no event of the referenda.
      const fresh = memo.get(`poll ${index}`, ['Referenda', pollTopic(index)], () =>
        infos.getValue(index, here),
      );
      open.push(
        fresh.then((info) =>
          readOpenPoll(chain, index, info?.type === 'Ongoing' ? info.value : value.value),
        ),
      );
    }
  }
  return { open: await Promise.all(open), ended };
}

export function paceOf({ escrow, number, statics: { compat, constants } }: Chain): Pace {
  // A parachain that makes several blocks a slot has a minimum period of 0, and so tells nothing.
  const half =
    offers(compat.constants.Timestamp.MinimumPeriod) && constants.Timestamp.MinimumPeriod;
  return {
    block: number,
    now: escrow.now,
    secondsABlock: half ? Number(half) / 500 : undefined,
    timeout: constants.Referenda.UndecidingTimeout,
  };
}

/** Metadata longer than this, in bytes, is not worth fetching for its title. */
const LONGEST_METADATA = 65_536;

/** What the proposer wrote about a poll, if anything. */
export function readPollAbout(chain: Chain, index: number): Promise<About | undefined> {
  const { loose, here, memo } = chain;
  return memo.get(`about ${index}`, ['Preimage', 'Referenda'], async () => {
    const hash = await loose.query.Referenda.MetadataOf.getValue(index, here);
    const status = hash && (await loose.query.Preimage.RequestStatusFor.getValue(hash, here));
    if (!hash || !status) return undefined;
    const length = status.type === 'Unrequested' ? status.value.len : status.value.maybe_len;
    if (!length || length > LONGEST_METADATA) return undefined;
    const bytes = await loose.query.Preimage.PreimageFor.getValue([hash, length], here);
    return bytes && readAbout(bytes);
  });
}
