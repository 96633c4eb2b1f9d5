//! Finding a point in a history.

/// The last of the entries numbered `first..=last` that `is_early` holds for, with its number, or
/// the first if none. `is_early` must hold for no entry after one that it fails for.
pub fn search<V, E>(
	mut first: u64,
	mut last: u64,
	mut get: impl FnMut(u64) -> Result<V, E>,
	is_early: impl Fn(&V) -> bool,
) -> Result<(u64, V), E> {
	while first < last {
		let middle = first + (last - first).div_ceil(2);
		if is_early(&get(middle)?) {
			first = middle;
		} else {
			last = middle - 1;
		}
	}
	Ok((first, get(first)?))
}

/// The most entries that a [`search`] over `count` of them reads.
pub fn search_depth(count: u64) -> u64 {
	count.checked_ilog2().map_or(0, |bits| u64::from(bits) + 2)
}
