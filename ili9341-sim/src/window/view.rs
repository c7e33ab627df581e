//! The window on the desktop: its picture, its pointer and its keys.

use std::sync::mpsc::{self, Receiver, Sender};

use minifb::{InputCallback, Key, MouseButton, MouseMode, WindowOptions};

use super::Error;
use crate::{Image, axes::Place};

/// The colour around a picture that does not fill the window.
const BORDER: u32 = 0x20_2020;

/// What a key asks for.
#[derive(Clone, Copy, Debug)]
pub(super) enum Request {
    Close,
    Save,
    Turn,
    Zoom(i8),
}

/// Takes the keys as events. Reading their state would miss a quick press.
struct Keyboard(Sender<Request>);

impl InputCallback for Keyboard {
    fn add_char(&mut self, _: u32) {}

    fn set_key_state(&mut self, key: Key, is_down: bool) {
        let request = match key {
            _ if !is_down => return,
            Key::Escape => Request::Close,
            Key::S => Request::Save,
            Key::R => Request::Turn,
            Key::Up => Request::Zoom(1),
            Key::Down => Request::Zoom(-1),
            _ => return,
        };
        // It fails only while the window closes.
        let _ = self.0.send(request);
    }
}

pub(super) struct View {
    keys: Receiver<Request>,
    window: minifb::Window,
    /// The picture that was last drawn, and the size of the window then.
    shown: Option<(Image, (usize, usize))>,
    buffer: Vec<u32>,
}

impl View {
    pub(super) fn open(title: &str, (width, height): (u16, u16), scale: u8) -> Result<Self, Error> {
        let [width, height] = [width, height].map(|side| usize::from(side) * usize::from(scale));
        let options = WindowOptions {
            resize: true,
            ..WindowOptions::default()
        };
        let opened = minifb::Window::new(title, width.max(1), height.max(1), options);
        let mut window = opened.map_err(|cause| Error::NoWindow(format!("{cause:?}")))?;
        // The caller sets the pace.
        window.set_target_fps(0);
        let (sender, keys) = mpsc::channel();
        window.set_input_callback(Box::new(Keyboard(sender)));
        Ok(Self {
            keys,
            window,
            shown: None,
            buffer: Vec::new(),
        })
    }

    pub(super) fn set_title(&mut self, title: &str) {
        self.window.set_title(title);
    }

    /// Takes the desktop's events, and draws `picture` if there is one.
    pub(super) fn update(&mut self, picture: Option<Image>) -> Result<(), Error> {
        let size = self.window.get_size();
        let Some(picture) = picture.filter(|_| size.0 > 0 && size.1 > 0) else {
            self.window.update();
            return Ok(());
        };
        let next = (picture, size);
        if self.shown.as_ref() != Some(&next) {
            self.buffer = Fit::new(next.0.size(), size).render(&next.0, size);
            self.shown = Some(next);
        }
        let drawn = self.window.update_with_buffer(&self.buffer, size.0, size.1);
        drawn.map_err(|cause| Error::NoWindow(format!("{cause:?}")))
    }

    /// The centre of the picture's pixel that is nearest to the pointer, if the button is down.
    pub(super) fn pressed_place(&self) -> Option<Place> {
        let (picture, size) = self.shown.as_ref()?;
        let (x, y) = self.window.get_mouse_pos(MouseMode::Pass)?;
        let place = Fit::new(picture.size(), *size).nearest((x.into(), y.into()));
        self.window
            .get_mouse_down(MouseButton::Left)
            .then_some(place)
    }

    pub(super) fn requests(&self) -> Vec<Request> {
        let close = (!self.window.is_open()).then_some(Request::Close);
        self.keys.try_iter().chain(close).collect()
    }
}

/// Where a picture lies in a window: in the middle, at the largest whole scale that fits.
struct Fit {
    picture: Place,
    corner: Place,
    scale: f64,
}

impl Fit {
    fn new(picture: (u16, u16), window: (usize, usize)) -> Self {
        let picture = (f64::from(picture.0), f64::from(picture.1));
        let window = (window.0 as f64, window.1 as f64);
        let most = f64::min(window.0 / picture.0, window.1 / picture.1);
        let scale = if most < 1.0 { most } else { most.floor() };
        let margin = |window: f64, picture: f64| ((window - picture * scale) / 2.0).floor();
        let corner = (margin(window.0, picture.0), margin(window.1, picture.1));
        Self {
            picture,
            corner,
            scale,
        }
    }

    fn nearest(&self, (x, y): Place) -> Place {
        let along = |position: f64, corner: f64, length: f64| {
            ((position - corner) / self.scale)
                .floor()
                .min(length - 1.0)
                .max(0.0)
                + 0.5
        };
        (
            along(x, self.corner.0, self.picture.0),
            along(y, self.corner.1, self.picture.1),
        )
    }

    fn render(&self, picture: &Image, (width, height): (usize, usize)) -> Vec<u32> {
        let pixel = |position: usize, corner: f64, length: f64| {
            let pixel = (position as f64 + 0.5 - corner) / self.scale;
            (0.0..length).contains(&pixel).then_some(pixel as u16)
        };
        let columns = Vec::from_iter((0..width).map(|x| pixel(x, self.corner.0, self.picture.0)));
        let mut buffer = vec![BORDER; width * height];
        for (y, row) in buffer.chunks_exact_mut(width).enumerate() {
            let Some(y) = pixel(y, self.corner.1, self.picture.1) else {
                continue;
            };
            for (color, x) in row.iter_mut().zip(&columns) {
                if let Some(x) = *x {
                    let [red, green, blue] = picture.pixel(x, y);
                    *color = u32::from_be_bytes([0, red, green, blue]);
                }
            }
        }
        buffer
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_picture_is_centred_at_a_whole_scale_and_the_pointer_follows_it() {
        let picture = Image::from_fn(2, 1, |x, _| [1, 2, x as u8]);
        let fit = Fit::new(picture.size(), (6, 2));
        let row = [BORDER, 0x01_0200, 0x01_0200, 0x01_0201, 0x01_0201, BORDER];
        assert_eq!(fit.render(&picture, (6, 2)), [row; 2].as_flattened());
        let found = [-9.0, 2.0, 3.0, 99.0].map(|x| fit.nearest((x, 1.0)));
        assert_eq!(found, [(0.5, 0.5), (0.5, 0.5), (1.5, 0.5), (1.5, 0.5)]);
    }
}
