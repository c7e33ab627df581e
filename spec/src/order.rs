//! Sorting that is quick to compile.
//!
//! Each call of `sort_by_key` compiles a whole sort of its own. Those made up a tenth of the code
//! in this crate and in `ili9341-codegen`, which every user of the macro builds.

/// A stable sort by a number.
pub fn sort_by_number<T>(items: &mut [T], key: impl Fn(&T) -> i64) {
    for (to, from) in swaps(items.len(), &|at| key(&items[at]))
        .into_iter()
        .enumerate()
    {
        items.swap(to, from);
    }
}

/// For each place in turn, the place to swap it with.
fn swaps(count: usize, key: &dyn Fn(usize) -> i64) -> Vec<usize> {
    let mut sorted: Vec<_> = (0..count).map(|at| (key(at), at)).collect();
    sorted.sort_unstable();
    // Where each item is now, and which item each place holds.
    let mut places: Vec<_> = (0..count).collect();
    let mut holders = places.clone();
    let mut swaps = Vec::with_capacity(count);
    for (to, (_, item)) in sorted.into_iter().enumerate() {
        let from = places[item];
        holders[from] = holders[to];
        places[holders[to]] = from;
        swaps.push(from);
    }
    swaps
}

#[cfg(test)]
#[test]
fn it_agrees_with_the_standard_sort() {
    for seed in 0..200 {
        let mut items: Vec<_> = (0..seed % 23)
            .map(|at| ((at * at * seed + at) % 7 - 3, at))
            .collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        sort_by_number(&mut items, |item| item.0);
        assert_eq!(items, expected);
    }
}
