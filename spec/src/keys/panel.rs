//! The keys of a panel file.

use super::{DOCS, FORMAT, Form::*, Key, Keys, words};

pub(crate) const PANEL: Keys = Keys::new("Panel", "a panel", &[
    FORMAT,
    Key::required("panel", Name, "The panel's name."),
    Key::optional("extends", Text,
        "Another panel, by built-in name or path. Keys given here replace its keys; `glass` is merged."),
    Key::optional("chip", Text, "Its controller: a built-in name, or a path relative to this file."),
    Key::optional("size", Tuple(2, &Number), "The visible columns and pages. Default: all of frame memory."),
    Key::optional("offset", Tuple(2, &Number), "The column and page of frame memory at which they start."),
    Key::optional("glass", Table(&GLASS), "The corrections that the picture needs after `init`."),
    Key::optional("short_window_writes", Flag,
        "Whether the chip is known to keep a window's end when only its start is sent."),
    Key::optional("power_up_wait", Duration,
        "How long after power-on the board may hold the chip in reset. The driver waits that long before init."),
    Key::optional("init", List(&Step), "The steps to send after the driver has reset the chip and waited."),
]).and(&[&DOCS]);

pub(crate) const GLASS: Keys = Keys::new("Glass", "`glass`", &[
    Key::optional("color_order", Choice(&words::COLOR_ORDERS), "Set `bgr` if red and blue are swapped without it."),
    Key::optional("mirror_x", Flag, "Set it if the picture is mirrored left to right without it."),
    Key::optional("mirror_y", Flag, "Set it if the picture is mirrored top to bottom without it."),
    Key::optional("inverted", Flag,
        "Whether the glass needs inversion on. It defaults to the inversion that `init` sets, and \
         may not contradict it."),
]);
