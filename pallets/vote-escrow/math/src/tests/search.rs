use crate::{search, search_depth};

#[test]
fn a_search_finds_what_a_scan_finds_within_its_depth() {
	for (first, count) in (1..=70).flat_map(|count| [(1, count), (u64::MAX - count, count)]) {
		let last = first + (count - 1);
		for wanted in first - 1..=last + 1 {
			let mut reads = 0;
			let get = |number| {
				reads += 1;
				assert!((first..=last).contains(&number) && reads <= search_depth(count));
				Ok::<_, ()>(number)
			};
			let scanned = (first..=last).rfind(|&number| number <= wanted).unwrap_or(first);
			assert_eq!(search(first, last, get, |&entry| entry <= wanted), Ok((scanned, scanned)));
		}
	}
}

#[test]
fn the_depth_is_a_read_for_each_bit_and_one_more() {
	assert_eq!([0, 1, 7, 8, 140, u64::MAX].map(search_depth), [0, 2, 4, 5, 9, 65]);
}

#[test]
fn a_read_that_fails_ends_the_search() {
	assert_eq!(search(0, 8, Err::<(), _>, |()| true), Err(4));
}
