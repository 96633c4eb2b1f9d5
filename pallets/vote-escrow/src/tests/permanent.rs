use super::*;

#[test]
fn power_is_constant_and_the_commitment_is_capped() {
	run(|| {
		let (half, capped) =
			(create(ALICE, 1_000, permanent(52)), create(BOB, 1_000, permanent(104)));
		assert_eq!(info(capped).terms, Terms::Permanent { weeks: 104, commitment: 100 * WEEK });
		go_to(w(300));
		assert_eq!((VoteEscrow::power(half), VoteEscrow::power(capped)), (520, 1_000));
		assert_ok!(VoteEscrow::increase_amount(by(ALICE), half, 1_000));
		assert_eq!(VoteEscrow::total_power(), 2_040);
	});
}

#[test]
fn a_conversion_must_cover_the_time_left() {
	run(|| {
		let lock = create(ALICE, 1_000, decaying(27));
		go_to(w(1) - 1);
		assert_refused!(VoteEscrow::make_permanent(by(ALICE), lock, 26), E::CommitmentTooShort);
		assert_refused!(VoteEscrow::make_permanent(by(ALICE), lock, 27), E::UnknownTier);
		go_to(w(1));
		assert_ok!(VoteEscrow::make_permanent(by(ALICE), lock, 26));
		let terms = Terms::Permanent { weeks: 26, commitment: 26 * WEEK };
		assert_eq!(last_event(), Event::MadePermanent { lock, terms });
		go_to(w(40));
		assert_eq!(VoteEscrow::total_power(), 260);
	});
}

#[test]
fn a_tier_only_goes_up() {
	run(|| {
		let lock = create(ALICE, 1_000, permanent(26));
		for weeks in [4, 26] {
			assert_refused!(VoteEscrow::make_permanent(by(ALICE), lock, weeks), E::TierNotHigher);
		}
		assert_ok!(VoteEscrow::make_permanent(by(ALICE), lock, 52));
		assert_eq!(VoteEscrow::total_power(), 520);

		MaxLockDuration::set(30 * WEEK);
		assert_refused!(VoteEscrow::make_permanent(by(ALICE), lock, 100), E::CommitmentTooShort);
	});
}

#[test]
fn unlocking_decays_to_the_commitment_rounded_down() {
	run(|| {
		let lock = create(ALICE, 1_400, permanent(26));
		go_to(w(5) + 3 * DAY);
		assert_ok!(VoteEscrow::start_unlock(by(ALICE), lock));
		assert_eq!(
			last_event(),
			Event::UnlockStarted { lock, terms: Terms::Decaying { end: w(31) } }
		);
		// 1,400 x (25 + 4/7) / 100
		assert_eq!(VoteEscrow::total_power(), 358);
		go_to(w(31));
		assert_ok!(VoteEscrow::withdraw(by(ALICE), lock));
		assert_eq!(free(ALICE), ENDOWMENT - DEPOSIT);
	});
}
