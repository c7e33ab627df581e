//! A ratatui screen through mousefood. Both use the display only as a `DrawTarget`.

use embedded_graphics::{pixelcolor::Rgb565, prelude::DrawTarget};
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig, error::Error};
use ratatui::{
    Frame, Terminal,
    layout::{Constraint, Layout},
    style::{Color, Stylize},
    symbols::Marker,
    widgets::{
        Axis, Block, BorderType, Chart, Dataset, Gauge, GraphType, Row, Sparkline, Table, Tabs,
    },
};

const ORANGE: Color = Color::Rgb(248, 200, 72);
const GREEN: Color = Color::Rgb(80, 224, 144);
const CYAN: Color = Color::Rgb(64, 208, 248);
const GREY: Color = Color::Rgb(104, 120, 152);
const HISTORY: usize = 48;

/// Shows a greenhouse's made-up readings at each of `ticks`. Each frame sends only the cells that
/// changed.
///
/// mousefood wants a `'static` target, so a display needs a `'static` buffer.
///
/// # Errors
///
/// If the target fails. mousefood does not keep the cause.
pub fn run<D: DrawTarget<Color = Rgb565> + 'static>(
    target: &mut D,
    ticks: impl IntoIterator<Item = u32>,
) -> Result<(), Error> {
    let backend = EmbeddedBackend::new(target, EmbeddedBackendConfig::default());
    let mut terminal = Terminal::new(backend)?;
    ratatui::backend::Backend::clear(terminal.backend_mut())?;
    for tick in ticks {
        terminal.draw(|frame| render(frame, tick))?;
    }
    Ok(())
}

fn render(frame: &mut Frame<'_>, tick: u32) {
    use Constraint::{Fill, Length};
    let [tabs, chart, middle, tank] =
        Layout::vertical([Length(1), Fill(1), Length(6), Length(3)]).areas(frame.area());
    let [beds, light] = Layout::horizontal([Fill(1), Fill(1)]).areas(middle);

    let pages = Tabs::new(["Greenhouse", "Alarms", "Settings"]).fg(GREY);
    frame.render_widget(pages.highlight_style((Color::Black, GREEN)), tabs);

    let history = |period, middle: f64, swing: f64| -> [(f64, f64); HISTORY] {
        core::array::from_fn(|age| (age as f64, middle + swing * wave(tick + age as u32, period)))
    };
    let (inside, outside) = (history(31, 23.0, 5.0), history(44, 9.0, 7.0));
    let curve = |points, color| {
        Dataset::default()
            .data(points)
            .marker(Marker::Braille)
            .graph_type(GraphType::Line)
            .fg(color)
    };
    let curves = Chart::new([curve(&inside, ORANGE), curve(&outside, CYAN)].into())
        .x_axis(
            Axis::default()
                .bounds([0.0, (HISTORY - 1) as f64])
                .labels(["-48 h", "now"])
                .fg(GREY),
        )
        .y_axis(
            Axis::default()
                .bounds([0.0, 30.0])
                .labels(["0", "15", "30"])
                .fg(GREY),
        );
    frame.render_widget(curves.block(panel(" Inside and outside, °C ")), chart);

    let rows = [
        Row::new(["Tomatoes", "moist"]).fg(GREEN),
        Row::new(["Basil", "moist"]).fg(GREEN),
        Row::new(["Peppers", "watering"]).fg(CYAN),
        Row::new(["Lettuce", "dry"]).fg(ORANGE),
    ];
    frame.render_widget(
        Table::new(rows, [Fill(1), Fill(1)]).block(panel(" Beds ")),
        beds,
    );

    let levels = history(17, 55.0, 45.0).map(|(_, level)| level as u64);
    frame.render_widget(
        Sparkline::default()
            .data(levels)
            .fg(ORANGE)
            .block(panel(" Light ")),
        light,
    );

    let level = Gauge::default()
        .ratio(0.6 + 0.3 * wave(tick, 90))
        .gauge_style(CYAN);
    frame.render_widget(level.block(panel(" Water tank ")), tank);
}

fn panel(title: &str) -> Block<'_> {
    Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(GREY)
        .title(title.white())
}

/// Parabolas from -1 to 1 in place of a sine, which `core` lacks.
fn wave(tick: u32, period: u32) -> f64 {
    let phase = f64::from(tick % period) / f64::from(period) * 2.0 - 1.0;
    4.0 * phase * (1.0 - phase.abs())
}
