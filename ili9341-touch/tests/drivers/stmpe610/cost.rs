//! The bus traffic that `docs/touch.md` states.

use ili9341_touch::stmpe610::{Sample, config::Settling};

use super::rig::{A, Driver, Link, Rig, config, ms};

on_both_buses!(
    calls_cost_what_the_manual_says,
    an_idle_poll_stays_cheap_after_a_touch
);

fn calls_cost_what_the_manual_says<L: Link>() {
    let (rig, mut driver) = Rig::<L>::with(config(|config| config.settling = Settling::Ms100));
    let wires = rig.chip.wires();
    let check = |row: &str, driver: &mut Driver<L>, call: fn(&mut Driver<L>)| {
        let before = (wires.transactions(), wires.bytes());
        call(driver);
        let cost = format!(
            "{} / {}",
            wires.transactions() - before.0,
            wires.bytes() - before.1
        );
        let manual = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/touch.md");
        let manual = std::fs::read_to_string(manual).unwrap();
        let line = manual
            .lines()
            .find(|line| line.starts_with(&format!("| {row} |")));
        let cell = line.unwrap().split('|').nth(if L::IS_SPI { 2 } else { 3 });
        assert_eq!(cell.unwrap().trim(), cost, "{row}");
    };
    let poll = |driver: &mut Driver<L>| _ = driver.poll().unwrap();
    check("`poll`, no finger", &mut driver, poll);

    (0..128).for_each(|x| rig.chip.push_sample(x, 0, 0));
    check("`read_samples`, 128 queued", &mut driver, |driver| {
        assert_eq!(driver.read_samples(&mut [Sample::default(); 128]), Ok(128));
    });

    rig.finger.press(A);
    rig.events(&mut driver);
    rig.chip.push_sample(1, 2, 3);
    check("`poll`, one new sample", &mut driver, poll);
}

fn an_idle_poll_stays_cheap_after_a_touch<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    for down in [50, 1000] {
        rig.finger.press(A).wait(ms(down)).release();
        rig.play(ms(down / 2), || driver.poll().unwrap());
        rig.log.take();
        assert_eq!((driver.poll(), rig.log.take().len()), (Ok(None), 2));
    }
}
