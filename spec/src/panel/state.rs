//! Follows the chip through a panel's steps, to check that they keep its waits.
//!
//! The chip starts as a reset leaves it: asleep, and with its reset waits over.

use std::{collections::HashMap, time::Duration};

use crate::{
    diagnostics::Report,
    model::{Command, Control, Controls, Reset},
    syntax::Span,
};

#[derive(Default)]
pub(super) struct State<'a> {
    /// Whether rows and columns are exchanged.
    pub(super) exchanged: bool,
    controls: Option<&'a Controls>,
    /// Whether a soft reset leaves that as it is.
    address_mode_survives: bool,
    awake: bool,
    inversion: Option<(bool, Span)>,
    now: Duration,
    /// The wait that ends last, by the command that it holds up (`None` for any) and by whether it
    /// is only advised.
    pending: HashMap<(Option<&'a str>, bool), Pending<'a>>,
    /// The longest wait of the latest command.
    longest: Option<Duration>,
    /// Whether the latest step could not be read.
    lost: bool,
}

struct Pending<'a> {
    after: &'a str,
    span: Span,
    duration: Duration,
    until: Duration,
    advised: bool,
}

impl<'a> State<'a> {
    pub(super) fn new(controls: Option<&'a Controls>) -> Self {
        Self {
            controls,
            ..Self::default()
        }
    }

    pub(super) fn pause(&mut self, duration: Duration) {
        self.now += duration;
    }

    /// After a step with an error, which might have been any command or pause.
    pub(super) fn lose_track(&mut self) {
        *self = Self {
            lost: true,
            exchanged: self.exchanged,
            ..Self::new(self.controls)
        };
    }

    pub(super) fn longest_wait(&self, span: &Span, report: &mut Report) -> Option<Duration> {
        if self.lost {
            return None;
        }
        self.longest.or_else(|| {
            let error = report.error(span, "nothing before this `wait` asks for a pause");
            error
                .help("for a pause of your own choosing, write `delay: 100ms`")
                .fail()
        })
    }

    pub(super) fn send(
        &mut self,
        opcode: u8,
        command: Option<&'a Command>,
        parameters: &[u8],
        span: &Span,
        report: &mut Report,
    ) {
        let name = command.map(|command| command.name.as_str());
        for advised in [false, true] {
            // Remove both, so that one missing delay gives one error.
            let waits = [None, name].map(|before| self.pending.remove(&(before, advised)));
            if let Some(wait) = waits.into_iter().flatten().max_by_key(|wait| wait.until) {
                let subject = name.map_or(format!("the opcode {opcode:#04X} comes"), |name| {
                    format!("`{name}` comes")
                });
                self.check(&wait, &subject, span, report);
            }
        }
        self.lost = false;
        self.longest = None;
        let Some(command) = command else { return };
        // A `wait` step is allowed after a command that needs one only when awake.
        self.longest = command.waits.first().map(|_| Duration::ZERO);
        for wait in command
            .waits
            .iter()
            .filter(|wait| self.awake || !wait.only_if_awake)
        {
            self.longest = self.longest.max(Some(wait.duration));
            let before = (wait.before.as_deref(), wait.advised);
            let until = self.now + wait.duration;
            if self
                .pending
                .get(&before)
                .is_none_or(|other| other.until <= until)
            {
                let pending = Pending {
                    after: &command.name,
                    span: span.clone(),
                    duration: wait.duration,
                    until,
                    advised: wait.advised,
                };
                self.pending.insert(before, pending);
            }
        }
        if command.name == "soft_reset" {
            self.awake = false;
            self.inversion = None;
            self.exchanged &= self.address_mode_survives;
        }
        let Some(controls) = self.controls else {
            return;
        };
        let state = |control| controls.set_by(control, &command.name, parameters);
        self.awake = state(Control::Awake).unwrap_or(self.awake);
        if let Some(inverted) = state(Control::Inverted) {
            self.inversion = Some((inverted, span.clone()));
        }
        if let Some(exchanged) = state(Control::Exchange) {
            self.exchanged = exchanged;
            self.address_mode_survives = command.resets.software == Reset::Unchanged;
        }
    }

    /// Checks that any command may follow the steps, and tells how they leave inversion.
    pub(super) fn finish(self, report: &mut Report) -> Option<(bool, Span)> {
        let waits = [false, true].map(|advised| self.pending.get(&(None, advised)));
        for wait in waits.into_iter().flatten() {
            self.check(wait, "`init` ends", &wait.span, report);
        }
        self.inversion
    }

    fn check(&self, wait: &Pending<'_>, subject: &str, span: &Span, report: &mut Report) {
        let Pending {
            after,
            duration,
            until,
            ..
        } = *wait;
        if self.now >= until {
            return;
        }
        let missing = until - self.now;
        let message = format!(
            "{subject} {} after `{after}`, which needs {}",
            spell(duration - missing),
            spell(duration)
        );
        let error = if wait.advised {
            report.warning(span, message)
        } else {
            report.error(span, message)
        };
        if span.range != wait.span.range {
            error.also(&wait.span, "the wait starts here");
        }
        error.help(format!(
            "put `wait` or `delay: {}` after `{after}`",
            spell(missing)
        ));
    }
}

/// As a spec would write it.
fn spell(duration: Duration) -> String {
    match duration.as_micros() {
        micros if micros % 1000 == 0 => format!("{}ms", micros / 1000),
        micros => format!("{micros}us"),
    }
}
