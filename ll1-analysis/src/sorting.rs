//! Stable sorts that share one copy of the standard library's.
//!
//! That is compiled afresh for each type and each closure, and this crate is in every user's build.

use std::cmp::Ordering;

pub(crate) trait Sorting<T> {
    /// Sorts by `key`, which is worked out once for each item.
    fn order_by<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    /// Sorts the items themselves.
    fn order(&mut self)
    where
        T: Ord;
}

impl<T> Sorting<T> for [T] {
    fn order_by<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        let mut keys = Vec::with_capacity(self.len());
        for item in &*self {
            keys.push(key(item));
        }
        let sources = sorted_indices(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
        permute(sources, &mut |a, b| self.swap(a, b));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        let sources = sorted_indices(self.len(), &|a, b| self[a].cmp(&self[b]));
        permute(sources, &mut |a, b| self.swap(a, b));
    }
}

fn sorted_indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<_> = (0..count).collect();
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}

/// Brings the item at `sources[place]` to each place, one cycle after another.
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Sorting;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        for number in 0..5_usize.pow(5) {
            let digits = (0..5).map(|place| (number / 5_usize.pow(place) % 5, 5 - place));
            let (mut ours, mut standard): (Vec<_>, Vec<_>) = digits.map(|it| (it, it)).unzip();
            ours.order_by(|item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
            ours.order();
            standard.sort_unstable();
            assert_eq!(ours, standard);
        }
    }
}
