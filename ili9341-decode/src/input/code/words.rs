//! Splits a name into lower-case words, so that `LCD_WrCmd`, `lcd_wr_cmd` and `lcdwrcmd` are alike.

use std::rc::Rc;

use super::{meaning::DISPLAY, memo::Memo};

/// Words that drivers run together.
const GLUED: &str = "write send command cmd data delay sleep lcd tft spi init byte reg read set \
    gpio pin begin end ms us wr bus param reset hw word dat com index clear fill screen bytes commands tx transfer mode dc cs mask port bit clr";

#[derive(Clone, Debug, Default)]
pub(crate) struct Words(pub(super) Rc<[String]>);

impl Words {
    pub(crate) fn of(name: &str) -> Self {
        thread_local!(static WORDS: Memo<Words> = Memo::new());
        WORDS.with(|all| all.get(name, || Self::split(name)))
    }

    fn split(name: &str) -> Self {
        let letters: Vec<char> = name.chars().take(200).collect();
        let (mut words, mut word) = (Vec::new(), String::new());
        for (index, &letter) in letters.iter().enumerate() {
            let before = index.checked_sub(1).map_or('_', |it| letters[it]);
            let lower_next = letters.get(index + 1).is_some_and(char::is_ascii_lowercase);
            let starts_word = letter.is_ascii_digit() != before.is_ascii_digit()
                || letter.is_ascii_uppercase() && (before.is_ascii_lowercase() || lower_next);
            if starts_word || !letter.is_ascii_alphanumeric() {
                add(&mut words, &std::mem::take(&mut word));
            }
            if letter.is_ascii_alphanumeric() {
                word.push(letter.to_ascii_lowercase());
            }
        }
        add(&mut words, &word);
        Self(words.into())
    }

    /// Whether it has any of the words in `list`, which spaces part. `a+b` is `a` followed by `b`.
    pub(crate) fn has(&self, list: &str) -> bool {
        list.split_ascii_whitespace().any(|wanted| {
            (self.0.iter().enumerate()).any(|(index, word)| {
                wanted.as_bytes()[0] == word.as_bytes()[0]
                    && wanted.strip_prefix(word).is_some_and(|rest| {
                        rest.is_empty()
                            || rest.strip_prefix('+').is_some_and(|next| {
                                self.0.get(index + 1).is_some_and(|it| it == next)
                            })
                    })
            })
        })
    }

    pub(crate) fn ends_with(&self, list: &str) -> bool {
        self.0.last().is_some_and(|last| is_one_of(last, list))
    }

    /// Whether every word is in `list` or is a number.
    pub(crate) fn only(&self, list: &str) -> bool {
        (self.0.iter()).all(|word| is_one_of(word, list) || word.parse::<u32>().is_ok())
    }

    /// The display controller that it names, such as `ili9341` or `gc9a01`.
    pub(crate) fn chip(&self) -> Option<String> {
        let is_maker = |word: &String| is_one_of(word, "ili st gc hx ssd nt rm r otm jd");
        let mut rest = self.0.iter().skip_while(|word| !is_maker(word));
        let mut chip = rest.next()?.clone();
        chip += rest.next().filter(|number| number.parse::<u32>().is_ok())?;
        if chip.len() < 5 {
            chip.extend(rest.take(2).map(String::as_str));
        }
        (chip.matches(|c: char| c.is_ascii_digit()).count() >= 3).then_some(chip)
    }

    pub(crate) fn mention_display(&self) -> bool {
        self.has(DISPLAY) || self.chip().is_some()
    }

    /// Whether the controller that it names is `chip`; `None` if it names none.
    pub(crate) fn names_chip(&self, chip: &str) -> Option<bool> {
        Some(chip.starts_with(&self.chip()?))
    }
}

pub(crate) fn is_one_of(word: &str, list: &str) -> bool {
    list.split_ascii_whitespace().any(|it| it == word)
}

fn add(words: &mut Vec<String>, word: &str) {
    match unglue(word) {
        Some(parts) => words.extend(parts.into_iter().rev().map(str::to_owned)),
        None => words.push(word.to_owned()),
    }
}

/// The known words that make up all of `word`, last first.
fn unglue(word: &str) -> Option<Vec<&'static str>> {
    if word.is_empty() {
        return Some(Vec::new());
    }
    GLUED.split_ascii_whitespace().find_map(|first| {
        let mut parts = unglue(word.strip_prefix(first)?)?;
        parts.push(first);
        Some(parts)
    })
}
