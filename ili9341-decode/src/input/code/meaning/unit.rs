//! Which names are those of a pause, and in what unit.

use std::time::Duration;

use super::Name;
use crate::input::code::words::Words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    Named(Duration),
    /// The name has none. Such functions take milliseconds by custom.
    Customary,
    /// Ticks or cycles, whose length the code does not say.
    Ticks,
}

impl Unit {
    pub(crate) const MILLISECOND: Self = Self::Named(Duration::from_millis(1));
}

/// The unit, if the name is that of a pause.
pub(crate) fn pause_unit(call: &Name<'_>) -> Option<Unit> {
    let (name, receiver) = (&call.own, &call.receiver);
    let waits = name
        .has("delay dly sleep wait pause mdelay udelay ndelay msleep usleep ssleep nanosleep microsleep millisleep")
        || receiver.has("timer") && name.has("after");
    let other = "in out mode enter exit busy ready idle until done dma init begin transfer tx spi cmd command wait+for";
    // A unit makes a pause of `busy_wait_ms`, but not of `wait_ready_ms`.
    let has_unit = name.has("wait+ms wait+us delay+ms delay+us sleep+ms sleep+us for+ms for+us");
    if !waits || name.has(other) && !has_unit {
        return None;
    }
    let unit = match unit_in(name) {
        Some(unit) => unit,
        None if name.has("task tick ticks cycle cycles thread ctl loop loops k") => {
            return Some(Unit::Ticks);
        }
        None if name.only("sleep") => Duration::from_secs(1),
        None => return Some(Unit::Customary),
    };
    // `Delay10ms` waits in steps of ten.
    let before_unit = name.0.windows(2).find(|it| matches!(&*it[1], "ms" | "us"));
    let factor = before_unit
        .and_then(|it| it[0].parse().ok())
        .filter(|it| *it <= 1000);
    Some(Unit::Named(unit * factor.unwrap_or(1)))
}

/// The unit of time that a name holds.
pub(crate) fn unit_in(name: &Words) -> Option<Duration> {
    let micro = "us micro micros microsec microsecs microsecond microseconds usec usecs useconds \
        udelay usleep microsleep u+s";
    let milli = "ms milli millis millisec millisecs millisecond milliseconds msec msecs mseconds \
        mdelay msleep millisleep m+s";
    let units = [
        (micro, 1_000),
        ("ns nano nanos nanosec nanoseconds nsec ndelay", 1),
        (milli, 1_000_000),
        ("s sec secs second seconds ssleep", 1_000_000_000),
    ];
    let (_, nanoseconds) = units.into_iter().find(|it| name.has(it.0))?;
    Some(Duration::from_nanos(nanoseconds))
}
