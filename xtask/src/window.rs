//! The live window, checked as a person would use it, on an X server of its own.

use std::{
    fs,
    io::{BufRead, BufReader},
    path::Path,
    process::{Child, Command, Stdio},
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, bail, ensure};
use ili9341_sim::Image;

use crate::command;

/// It is in landscape, so the window must turn, and the mouse with it.
const DEMO: &str = "captouchpaint";
const SIZE: (u16, u16) = (320, 240);
const SCALE: u16 = 2;
const PATIENCE: Duration = Duration::from_secs(60);

/// A process that ends with the check.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub(crate) fn run() -> anyhow::Result<()> {
    let program = build()?;
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    let demo = || {
        let mut demo = Command::new(&program);
        demo.arg(DEMO).arg(folder).arg("--window");
        demo
    };
    let refused = demo().env_remove("DISPLAY").output()?;
    let message = String::from_utf8_lossy(&refused.stderr);
    ensure!(
        refused.status.code() == Some(1) && message.contains("needs a display server"),
        "without a display server the demo said: {message}"
    );

    let desktop = Desktop::start(folder)?;
    let mut demo = Running(demo().env("DISPLAY", &desktop.name).spawn()?);
    let window = wait_for("a window in landscape", || desktop.window(SIZE).ok())?;
    // The first ink is red, and its swatch is the first of seven buttons.
    let ink = wait_for("the toolbar", || {
        let color = desktop.picture(&window).ok()?.pixel(22, 20);
        (color[0] > 200 && color[2] < 150).then_some(color)
    })?;
    let blank = desktop.picture(&window)?.pixel(100, 120);

    let shows_ink = |x: u16| {
        let is_inked = || Some(desktop.picture(&window).ok()?.pixel(x, 120) == ink);
        wait_for("ink under the mouse", || is_inked()?.then_some(()))
    };
    desktop.point_at(&window, (40, 120))?;
    desktop.xdotool(&["mousedown", "1"])?;
    for x in [40, 100, 160] {
        desktop.point_at(&window, (x, 120))?;
        shows_ink(x)?;
    }
    desktop.xdotool(&["mouseup", "1"])?;
    shows_ink(162)?;

    let saved = folder.join("screen-1.png");
    desktop.press("s")?;
    let saved = wait_for("the saved picture", || Image::load_png(&saved).ok())?;
    let shown = desktop.picture(&window)?;
    if let Some(difference) = shown.diff(&saved) {
        bail!("the window differs from the saved picture: {difference}");
    }
    // The brush is 5 pixels wide.
    for (x, y) in (0..SIZE.0).flat_map(|x| (40..SIZE.1).map(move |y| (x, y))) {
        let distance = x.abs_diff(x.clamp(40, 160)) + y.abs_diff(120);
        let color = shown.pixel(x, y);
        ensure!(
            (distance > 2 || color == ink) && (distance < 4 || color == blank),
            "({x}, {y}) is {color:?} after a stroke from (40, 120) to (160, 120)"
        );
    }
    let title = desktop.xdotool(&["getwindowname", &window.id])?;

    desktop.press("r")?;
    let turned = saved.rotated(1);
    let window = wait_for("the turned picture", || {
        let window = desktop.window(turned.size()).ok()?;
        (desktop.picture(&window).ok()? == turned).then_some(window)
    })?;
    desktop.point_at(&window, (9, 9))?;
    desktop.press("Escape")?;
    let status = wait_for("the demo to end", || demo.0.try_wait().ok()?)?;
    ensure!(status.success(), "the demo ended with {status}");
    println!("the mouse painted in the window `{}`", title.trim());
    Ok(())
}

/// Builds the demos with their window, and returns the program's path.
fn build() -> anyhow::Result<String> {
    let mut cargo = xtask_start::cargo_for_demo("build", DEMO, true);
    let messages = command::output(cargo.arg("--message-format=json-render-diagnostics"))?;
    let executable = |line| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        message["executable"].as_str().map(str::to_owned)
    };
    messages
        .lines()
        .find_map(executable)
        .context("cargo built no program")
}

fn wait_for<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> anyhow::Result<T> {
    let start = Instant::now();
    while start.elapsed() < PATIENCE {
        if let Some(found) = look() {
            return Ok(found);
        }
        thread::sleep(Duration::from_millis(100));
    }
    bail!("waited {PATIENCE:?} for {what}")
}

struct Desktop<'a> {
    _server: Running,
    /// Its value of `DISPLAY`.
    name: String,
    /// Where the server keeps its screen as a file.
    folder: &'a Path,
}

struct Window {
    id: String,
    corner: (usize, usize),
    /// In the panel's pixels.
    size: (u16, u16),
}

impl<'a> Desktop<'a> {
    fn start(folder: &'a Path) -> anyhow::Result<Self> {
        let mut server = Command::new("Xvfb");
        server.args("-displayfd 1 -nolisten tcp -noreset -screen 0 1024x1024x24 -fbdir".split(' '));
        let server = server.arg(folder).stdout(Stdio::piped()).spawn();
        let mut server = Running(server.context("cannot start Xvfb; on Debian, install xvfb")?);
        let mut number = String::new();
        BufReader::new(server.0.stdout.take().context("no pipe")?).read_line(&mut number)?;
        ensure!(!number.is_empty(), "Xvfb did not start");
        let desktop = Self {
            _server: server,
            name: format!(":{}", number.trim()),
            folder,
        };
        desktop
            .xdotool(&["version"])
            .context("on Debian, install xdotool")?;
        Ok(desktop)
    }

    fn xdotool(&self, arguments: &[&str]) -> anyhow::Result<String> {
        command::output(
            Command::new("xdotool")
                .env("DISPLAY", &self.name)
                .args(arguments),
        )
    }

    fn press(&self, key: &str) -> anyhow::Result<()> {
        self.xdotool(&["key", key]).map(drop)
    }

    fn point_at(&self, window: &Window, (x, y): (u16, u16)) -> anyhow::Result<()> {
        let [x, y] = [x, y].map(|position| (position * SCALE).to_string());
        self.xdotool(&["mousemove", "--window", &window.id, &x, &y])
            .map(drop)
    }

    /// The demo's window, once it has `size` and its title shows the figures.
    fn window(&self, size: (u16, u16)) -> anyhow::Result<Window> {
        let title = format!("^{DEMO}: .* frames/s, bus .* busy");
        let facts = self.xdotool(&["search", "--name", &title, "getwindowgeometry", "--shell"])?;
        let fact = |name: &str| -> anyhow::Result<usize> {
            let value = facts.lines().find_map(|line| line.strip_prefix(name));
            Ok(value.context("no such line")?.parse()?)
        };
        let expected = [size.0, size.1].map(|side| usize::from(side * SCALE));
        ensure!(
            [fact("WIDTH=")?, fact("HEIGHT=")?] == expected,
            "another size"
        );
        Ok(Window {
            id: fact("WINDOW=")?.to_string(),
            corner: (fact("X=")?, fact("Y=")?),
            size,
        })
    }

    /// What the server shows in `window`. Its file is an XWD dump of 32 bits a pixel, blue first.
    fn picture(&self, window: &Window) -> anyhow::Result<Image> {
        let dump = fs::read(self.folder.join("Xvfb_screen0"))?;
        let (words, _) = dump.as_chunks();
        let word = |index: usize| u32::from_be_bytes(words[index]) as usize;
        let (header_bytes, row_bytes, palette_entries) = (word(0), word(12), word(19));
        let pixels = &dump[header_bytes + 12 * palette_entries..];
        Ok(Image::from_fn(window.size.0, window.size.1, |x, y| {
            let x = window.corner.0 + usize::from(x * SCALE);
            let at = (window.corner.1 + usize::from(y * SCALE)) * row_bytes + 4 * x;
            [pixels[at + 2], pixels[at + 1], pixels[at]]
        }))
    }
}
