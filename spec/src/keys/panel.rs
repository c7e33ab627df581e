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
    Key::optional("board", Text, "How to tell the board, such as by the text printed on it. A child does not inherit it."),
    Key::optional("link", Choice(&words::LINKS), "The interface by which the board wires the chip, if it is fixed."),
    Key::optional("spi_mode", Among(&[0, 1, 2, 3]), "The SPI mode that the display needs. Default: 0."),
    Key::optional("shift_registers", Flag, "Whether shift registers on the board turn SPI into a 16-bit parallel bus."),
    Key::optional("touch", MapOf(&words::TOUCH_CHIPS, &Table(&SENSOR)),
        "The touch sensor, under the name of its chip. Give one for each chip that the board has come with."),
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

pub(crate) const SENSOR: Keys = Keys::new("Sensor", "a touch sensor", &[
    Key::optional("rotation", Among(&[0, 90, 180, 270]),
        "The chip's X and Y run as x and y do on a screen with this rotation. Default: 0."),
    Key::optional("mirrored", Flag, "Set it if X then runs backwards."),
    Key::optional("size", Tuple(2, &Number),
        "Capacitive only: its pixels along X and Y, if it reaches beyond the glass."),
    Key::optional("x_range", Tuple(2, &Number),
        "Resistive only, and required there: a typical module's lowest and highest X on the glass."),
    Key::optional("y_range", Tuple(2, &Number), "The same for Y."),
    Key::optional("threshold", Number, "`ft6206` only: the touch threshold. Default: the module's own."),
    Key::optional("address", Number, "`ft6206` only: the I2C address. Default: 38h."),
    Key::optional("revision", Text, "Which of the boards have this sensor, if not all do."),
]).and(&[&DOCS]);
