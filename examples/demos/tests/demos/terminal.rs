use ili9341::{Orientation, Rotation};
use ili9341_demos::{host::Shield, terminal::Terminal};
use ili9341_sim::Image;

const ROWS: usize = 25;

fn printed(orientation: impl Into<Orientation>, text: &str) -> Image {
    let mut shield = Shield::new(orientation).unwrap();
    Terminal::new(&mut shield.display, "title")
        .unwrap()
        .print(text)
        .unwrap();
    shield.sim.assert_no_errors();
    shield.picture()
}

fn lines(count: usize) -> Vec<String> {
    (0..count)
        .map(|number| format!("{number} {}", "#".repeat(number * 7 % 30)))
        .collect()
}

#[test]
fn after_scrolling_it_shows_the_last_lines_as_if_only_they_had_been_printed() {
    // One scroll, a full turn of the scroll area, and counts on either side of that.
    for (orientation, count) in Orientation::ALL
        .into_iter()
        .zip([26, 50, 51, 49, 63, 27, 76, 38])
    {
        let lines = lines(count);
        let expected = printed(Rotation::Deg0, &lines[count - ROWS..].join("\n"));
        printed(orientation, &lines.join("\n")).assert_eq(&expected);
    }
}

#[test]
fn wrapping_and_control_codes_equal_the_plain_text_they_stand_for() {
    let full = "x".repeat(40);
    let text = format!("{full}y\n{full}\na\tb\r\nabc\rX\x07\n{full}\t\tz");
    let plain = format!("{full}\ny\n{full}\na       b\nXbc\n{full}\nz");
    let picture = printed(Rotation::Deg0, &text);
    picture.assert_eq(&printed(Rotation::Deg0, &plain));
    assert_ne!(picture, printed(Rotation::Deg0, &format!("{full}\ny")));
}

#[test]
fn a_scroll_sends_one_row_of_text() {
    let mut shield = Shield::new(Rotation::Deg0).unwrap();
    let mut terminal = Terminal::new(&mut shield.display, "title").unwrap();
    terminal.print(&"\n".repeat(ROWS - 1)).unwrap();
    shield.sim.reset_counters();
    terminal.print("\n").unwrap();
    assert_eq!(shield.sim.counters().pixel_bytes, 240 * 12 * 2);
}
