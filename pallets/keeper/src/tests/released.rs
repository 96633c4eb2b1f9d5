//! Today's code must carry on from the storage that each release wrote.
//!
//! A file of `fixtures` is all raw storage, a key and a value in hex on each line. Between them the
//! two of a release have every storage item, and every kind of chore.

use super::{survey::as_before_the_keeper, *};
use frame_support::traits::GetStorageVersion;
use sp_runtime::app_crypto::sp_core::bytes::{from_hex, to_hex};
use std::{collections::BTreeSet, fs, io::Write};

fn path(version: &str, name: &str) -> String {
	format!("{}/fixtures/{version}-{name}.hex", std::env::var("CARGO_MANIFEST_DIR").unwrap())
}

fn open(name: &str, test: impl FnOnce()) {
	sp_io::TestExternalities::default().execute_with(|| {
		for line in fs::read_to_string(path("0.1.2", name)).unwrap().lines() {
			let (key, value) = line.split_once(' ').unwrap();
			sp_io::storage::set(&from_hex(key).unwrap(), &from_hex(value).unwrap());
		}
		assert_ok!(Keeper::do_try_state());
		test();
		assert!(is_empty() && DecidingCount::<Test>::get(0) == 0);
	});
}

fn save(name: &str) {
	System::reset_events();
	let mut file = fs::File::create_new(path(env!("CARGO_PKG_VERSION"), name)).unwrap();
	let next = |key: &Vec<u8>| sp_io::storage::next_key(key);
	for key in std::iter::successors(next(&vec![]), next) {
		let value = sp_io::storage::get(&key).unwrap();
		writeln!(file, "{} {}", to_hex(&key, false), to_hex(&value, false)).unwrap();
	}
}

#[test]
#[ignore = "records the fixtures of a release"]
fn record() {
	run(|| {
		(DUE..DUE + u64::from(3 * MAX_SEARCH)).for_each(fill_agenda);
		let (_approved, (missing, hash)) = (start(100), submit_by_hash());
		assert_ok!(Preimage::unnote_preimage(proposer(), hash));
		set(missing, 100);
		let (by_hash, _) = submit_by_hash();
		set(by_hash, 40);
		for poll in [missing, by_hash] {
			assert_ok!(Polls::place_decision_deposit(proposer(), poll));
		}
		let (cancelled, _queued) = (start(100), start(30));
		blocks(CONFIRM);
		assert_ok!(Polls::cancel(RuntimeOrigin::root(), cancelled));
		save("busy");
	});
	run(|| {
		DecidingCount::<Test>::insert(0, 1);
		let (_idle, _queued, deciding) = (submit(), submit(), start(100));
		assert_ok!(Polls::place_decision_deposit(proposer(), 1));
		as_before_the_keeper(&[deciding]);
		ServiceWeight::set(<() as WeightInfo>::idle() + <() as WeightInfo>::visit_poll());
		blocks(1);
		save("surveying");
	});
}

#[test]
fn the_chores_of_a_release_are_done() {
	open("busy", || {
		assert_eq!(Keeper::on_chain_storage_version(), Keeper::in_code_storage_version());
		let stages = ["approved", "approved", "deciding", "ended by root", "queued"];
		assert_eq!(([0, 1, 2, 3, 4].map(stage), Waiting::<Test>::iter().count()), (stages, 2));
		let requested = BlakeTwo256::hash_of(&mark(2));
		assert_eq!(Watched::<Test>::get(2).unwrap().preimage, Some(requested));
		let kinds: BTreeSet<_> =
			Chores::<Test>::iter_keys().map(|key| key.chore.encode()[0]).collect();
		assert_eq!(kinds.len(), 4);

		assert_ok!(Preimage::note_preimage(proposer(), mark(1).encode()));
		blocks(4 * DECISION);
		assert_eq!([0, 1, 2, 3, 4].map(has_run), [true, true, false, false, false]);
		assert_eq!([2, 4].map(stage), ["rejected"; 2]);
	});
}

#[test]
fn a_survey_that_a_release_began_is_finished() {
	open("surveying", || {
		assert_eq!((Keeper::is_surveyed(), Found::<Test>::contains_key(2)), (false, true));
		blocks(2);
		assert_eq!([0, 1].map(stage), ["idle", "deciding"]);
		blocks(TIMEOUT);
		assert_eq!([0, 1, 2].map(stage), ["timed out", "rejected", "approved"]);
	});
}
