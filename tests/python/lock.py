"""Locks tokens with `substrate-interface`, and reads the lock back.

Usage: python lock.py [URL] [TOKENS]
"""

import sys

from substrateinterface import Keypair, SubstrateInterface

UNIT = 10**12


def create_lock(chain: SubstrateInterface, owner: Keypair, amount: int, weeks: int) -> int:
    """Makes a permanent lock of the tier `weeks`, and returns its id."""
    plan = {"Permanent": {"weeks": weeks}}
    call = chain.compose_call("VoteEscrow", "create_lock", {"amount": amount, "plan": plan})
    signed = chain.create_signed_extrinsic(call, owner)
    receipt = chain.submit_extrinsic(signed, wait_for_inclusion=True)
    if not receipt.is_success:
        sys.exit(f"It was refused: {receipt.error_message['name']}")
    events = (event.value for event in receipt.triggered_events)
    return next(e["attributes"]["lock"] for e in events if e["event_id"] == "LockCreated")


def power_of(chain: SubstrateInterface, lock: int) -> int:
    """Asks a runtime API by `state_call`, since the library knows only the SDK's own."""
    argument = chain.encode_scale("u64", lock).to_hex()
    answer = chain.rpc_request("state_call", ["VoteEscrowApi_power", argument])["result"]
    return chain.decode_scale("u128", answer)


def main(url: str = "ws://127.0.0.1:9944", tokens: str = "1000") -> None:
    """Locks Bob's tokens, and prints what the chain says of the lock."""
    with SubstrateInterface(url) as chain:
        lock = create_lock(chain, Keypair.create_from_uri("//Bob"), int(tokens) * UNIT, 52)
        stored = chain.query("VoteEscrow", "Locks", [lock]).value
        print(
            f"Lock {lock} of {stored['owner']} holds {stored['amount']}"
            f" and has the power {power_of(chain, lock)}"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
