//! Random shapes, styles, fonts and images, as data.

use std::sync::LazyLock;

use embedded_graphics::{
    image::ImageRaw,
    mono_font::{
        DecorationDimensions, MonoFont, MonoTextStyle, MonoTextStyleBuilder, ascii, iso_8859_1,
        iso_8859_5, jis_x0201,
    },
    pixelcolor::Rgb888,
    prelude::*,
    primitives::*,
    text::{Alignment, Baseline, DecorationColor, LineHeight, Text, TextStyleBuilder},
};
use proptest::{collection::vec, option, prelude::*, sample::select};

pub(crate) use crate::check::check;

pub(crate) type Rgb = [u8; 3];

pub(crate) fn color<C: From<Rgb888>>([r, g, b]: Rgb) -> C {
    Rgb888::new(r, g, b).into()
}

#[derive(Clone, Debug)]
pub(crate) enum Figure {
    Line(Line),
    Polyline(Vec<Point>, Point),
    Circle(Circle),
    Ellipse(Ellipse),
    Triangle(Triangle),
    Rectangle(Rectangle),
    Rounded(RoundedRectangle),
    Arc(Arc),
    Sector(Sector),
}

impl Figure {
    /// Whether embedded-graphics' arithmetic may overflow, so that it is no reference.
    fn overflows(&self, width: u32) -> bool {
        let corners = match self {
            Self::Line(Line { start, end }) => vec![*start, *end],
            Self::Polyline(points, _) => points.clone(),
            Self::Triangle(Triangle { vertices }) => vertices.repeat(2),
            Self::Ellipse(Ellipse { size, .. }) => {
                return (size.width + 2 * width) * (size.height + 2 * width) > 46_340;
            }
            Self::Rounded(shape) => {
                let radii = shape.corners;
                let top = [radii.top_left, radii.top_right];
                return (top
                    .into_iter()
                    .chain([radii.bottom_left, radii.bottom_right]))
                .any(|radius| 4 * (radius.width + width) * (radius.height + width) > 46_340);
            }
            _ => return false,
        };
        let steps = corners.windows(2).map(|ends| ends[1] - ends[0]);
        let steps = Vec::from_iter(steps.map(|step| (f64::from(step.x), f64::from(step.y))));
        let is_long = |(x, y): &(f64, f64)| f64::from(width + 1) * x.hypot(*y) > 23_170.0;
        let is_wide =
            |pair: &[(f64, f64)]| (pair[0].0 * pair[1].1 - pair[0].1 * pair[1].0).abs() > 44_000.0;
        steps.iter().any(is_long) || width > 1 && steps.windows(2).any(is_wide)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    fill: Option<Rgb>,
    stroke: Option<Rgb>,
    width: u32,
    alignment: StrokeAlignment,
}

impl Style {
    pub(crate) fn build<C: PixelColor + From<Rgb888>>(self) -> PrimitiveStyle<C> {
        let mut style = PrimitiveStyle::new();
        (style.fill_color, style.stroke_color) = (self.fill.map(color), self.stroke.map(color));
        (style.stroke_width, style.stroke_alignment) = (self.width, self.alignment);
        style
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Words {
    text: String,
    at: Point,
    font: usize,
    colors: [Option<Rgb>; 2],
    /// Strikethrough and underline: none, in the text's colour, or in their own.
    decorations: [Option<Option<Rgb>>; 2],
    layout: (Alignment, Baseline, LineHeight),
}

impl Words {
    pub(crate) fn build<C: PixelColor + From<Rgb888>>(&self) -> Text<'_, MonoTextStyle<'_, C>> {
        let mut style = MonoTextStyleBuilder::new().font(&FONTS[self.font]).build();
        [style.text_color, style.background_color] = self.colors.map(|rgb| rgb.map(color));
        [style.strikethrough_color, style.underline_color] =
            self.decorations.map(|kind| match kind {
                None => DecorationColor::None,
                Some(None) => DecorationColor::TextColor,
                Some(Some(rgb)) => DecorationColor::Custom(color(rgb)),
            });
        let (alignment, baseline, line_height) = self.layout;
        let layout = TextStyleBuilder::new()
            .alignment(alignment)
            .baseline(baseline);
        Text::with_text_style(
            &self.text,
            self.at,
            style,
            layout.line_height(line_height).build(),
        )
    }
}

/// `length` bytes of [`NOISE`] from `skew` on, in rows of `width` pixels.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Picture {
    pub(crate) at: Point,
    pub(crate) width: u32,
    skew: usize,
    length: usize,
    pub(crate) kind: u8,
}

impl Picture {
    pub(crate) fn bytes(self) -> &'static [u8] {
        &NOISE[self.skew..][..self.length]
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Item {
    Styled(Figure, Style),
    Text(Words),
    /// Only for RGB565 targets.
    Image(Picture),
}

/// Evaluates `$draw` with `$shape` bound to the embedded-graphics object of `$item`, and gives the
/// `Debug` text of its result.
macro_rules! with_shape {
    ($item:expr, images, |$shape:ident| $draw:expr) => {
        match $item {
            $crate::any::Item::Image(picture) => {
                use embedded_graphics::{image::*, pixelcolor::Rgb565};
                use ili9341::shapes::RawImage;
                let big = ImageRawBE::<Rgb565>::new(picture.bytes(), picture.width);
                let little = ImageRawLE::<Rgb565>::new(picture.bytes(), picture.width);
                match picture.kind {
                    0 => with_shape!(@ RawImage::new(&big, picture.at), $shape, $draw),
                    1 => with_shape!(@ RawImage::new(&little, picture.at), $shape, $draw),
                    _ => with_shape!(@ Image::new(&big, picture.at), $shape, $draw),
                }
            }
            item => with_shape!(item, |$shape| $draw),
        }
    };
    ($item:expr, |$shape:ident| $draw:expr) => {{
        use $crate::any::{Figure, Item};
        match $item {
            Item::Styled(Figure::Polyline(points, shift), style) => {
                let polyline = embedded_graphics::primitives::Polyline::new(points).translate(*shift);
                with_shape!(@ polyline.into_styled(style.build()), $shape, $draw)
            }
            Item::Styled(figure, style) => {
                with_shape!(@ figure, style, $shape, $draw, Line Circle Ellipse Triangle Rectangle Rounded Arc Sector)
            }
            Item::Text(words) => with_shape!(@ words.build(), $shape, $draw),
            Item::Image(_) => String::new(),
        }
    }};
    (@ $figure:ident, $style:ident, $shape:ident, $draw:expr, $($kind:ident)+) => {
        match $figure {
            $(Figure::$kind(figure) => with_shape!(@ figure.into_styled($style.build()), $shape, $draw),)+
            Figure::Polyline(..) => unreachable!(),
        }
    };
    (@ $value:expr, $shape:ident, $draw:expr) => {{
        let $shape = &$value;
        format!("{:?}", $draw.unwrap())
    }};
}
pub(crate) use with_shape;

pub(crate) static NOISE: LazyLock<Vec<u8>> = LazyLock::new(|| {
    let byte = |index: u32| {
        let mixed = index.wrapping_mul(0x9E37_79B1);
        ((mixed ^ mixed >> 13).wrapping_mul(0x85EB_CA6B) >> 24) as u8
    };
    (0..40_000).map(byte).collect()
});

static FONTS: LazyLock<Vec<MonoFont<'static>>> = LazyLock::new(|| {
    // With too few bytes, the image lacks the later glyphs.
    let made_up = |glyph: (u32, u32), spacing, image_width, bytes| MonoFont {
        image: ImageRaw::new(&NOISE[..bytes], image_width),
        character_size: glyph.into(),
        character_spacing: spacing,
        baseline: 5,
        strikethrough: DecorationDimensions::new(2, 2),
        underline: DecorationDimensions::new(glyph.1 + 1, 3),
        glyph_mapping: &|character| character as usize % 20,
    };
    vec![
        ascii::FONT_4X6,
        ascii::FONT_6X10,
        ascii::FONT_9X18_BOLD,
        iso_8859_1::FONT_10X20,
        iso_8859_5::FONT_7X13_ITALIC,
        jis_x0201::FONT_8X13,
        made_up((1, 1), 0, 20, 3),
        made_up((5, 7), 1, 23, 3 * 35),
        made_up((16, 9), 3, 320, 40 * 9),
        made_up((17, 33), 0, 35, 5 * 330),
        made_up((41, 70), 20, 41, 6 * 1400),
        made_up((7, 8), 2, 28, 4 * 30),
        made_up((9, 4), 1, 8, 50),
        made_up((0, 4), 2, 8, 50),
        made_up((4, 0), 2, 8, 50),
    ]
});

/// On and around a screen of some 60 pixels each way, and now and then up to `far` from it.
pub(crate) fn point(far: i32) -> BoxedStrategy<Point> {
    let coordinate = || prop_oneof![10 => -15..75, 3 => 8..13, 1 => -far..=far];
    (coordinate(), coordinate()).prop_map(Point::from).boxed()
}

fn length(longest: u32) -> BoxedStrategy<u32> {
    prop_oneof![4 => 0..8_u32, 10 => 0..70_u32, 1 => 0..=longest].boxed()
}

fn size(longest: u32) -> BoxedStrategy<Size> {
    (length(longest), length(longest))
        .prop_map(Size::from)
        .boxed()
}

/// Often with a corner, or the point at which a curve crosses the diagonal, on the screen.
fn frame(size: BoxedStrategy<Size>) -> BoxedStrategy<Rectangle> {
    let share = || select(vec![0, 0, 0, 15, 50, 85, 100]);
    let place = |(at, size, x, y): (Point, Size, u32, u32)| {
        Rectangle::new(
            at - Size::new(size.width * x / 100, size.height * y / 100),
            size,
        )
    };
    (point(100_000), size, share(), share())
        .prop_map(place)
        .boxed()
}

fn figure() -> impl Strategy<Value = Figure> {
    let radius = || prop_oneof![4 => (0..14_u32).prop_map(Size::new_equal), 2 => size(150)];
    let corners = prop_oneof![
        radius().prop_map(CornerRadii::new),
        [radius(), radius(), radius(), radius()].prop_map(
            |[top_left, top_right, bottom_right, bottom_left]| {
                CornerRadii {
                    top_left,
                    top_right,
                    bottom_right,
                    bottom_left,
                }
            }
        ),
    ];
    // A long line seldom crosses the screen by chance.
    let through =
        (point(20), point(5_500)).prop_map(|(middle, end)| Line::new(middle * 2 - end, end));
    let angles = || (point(99), 0..50_u32, 0.0..360_f32, -360.0..360_f32);
    prop_oneof![
        4 => (point(5_700), point(5_700)).prop_map(|(start, end)| Figure::Line(Line::new(start, end))),
        2 => through.prop_map(Figure::Line),
        3 => (vec(point(99), 0..6), point(99)).prop_map(|(points, shift)| Figure::Polyline(points, shift / 4)),
        5 => frame(length(1_000).prop_map(Size::new_equal).boxed())
            .prop_map(|frame| Figure::Circle(Circle::new(frame.top_left, frame.size.width))),
        3 => frame(size(400)).prop_map(|frame| Figure::Ellipse(Ellipse::new(frame.top_left, frame.size))),
        6 => [point(300), point(300), point(300)].prop_map(|vertices| Figure::Triangle(Triangle { vertices })),
        1 => frame(size(1_000_000)).prop_map(Figure::Rectangle),
        6 => (frame(size(400)), corners).prop_map(|(frame, corners)| Figure::Rounded(RoundedRectangle::new(frame, corners))),
        3 => (angles(), any::<bool>()).prop_map(|((at, diameter, start, sweep), filled)| match filled {
            true => Figure::Sector(Sector::new(at, diameter, start.deg(), sweep.deg())),
            false => Figure::Arc(Arc::new(at, diameter, start.deg(), sweep.deg())),
        }),
    ]
}

pub(crate) fn style() -> impl Strategy<Value = Style> {
    use StrokeAlignment::*;
    let paint = || option::weighted(0.8, any::<Rgb>());
    let width = prop_oneof![2 => Just(0), 2 => Just(1), 5 => 2..6_u32, 1 => 6..40_u32];
    let alignment = select(vec![Center, Center, Inside, Outside]);
    (paint(), paint(), width, alignment).prop_map(|(fill, stroke, width, alignment)| Style {
        fill,
        stroke,
        width,
        alignment,
    })
}

/// `figure` in `style`, with a thinner stroke if embedded-graphics would overflow.
pub(crate) fn styled((figure, mut style): (Figure, Style)) -> Item {
    while style.width > 1 && figure.overflows(style.width) {
        style.width /= 2;
    }
    Item::Styled(figure, style)
}

fn words() -> impl Strategy<Value = Item> {
    let character = prop_oneof![
        12 => proptest::char::range(' ', '\u{7f}'),
        3 => select(vec!['\n', '\n', '\r', '\0', '\u{80}', 'é', 'Ж', 'ｶ', '🦀']),
    ];
    let text = prop_oneof![8 => vec(character, 0..16), 1 => vec(proptest::char::range('!', '~'), 100..200)];
    let paint = || option::weighted(0.7, any::<Rgb>());
    let decoration = || option::weighted(0.3, option::of(any::<Rgb>()));
    let layout = (
        select(vec![Alignment::Left, Alignment::Center, Alignment::Right]),
        select(vec![
            Baseline::Top,
            Baseline::Middle,
            Baseline::Bottom,
            Baseline::Alphabetic,
        ]),
        prop_oneof![
            (0..20_u32).prop_map(LineHeight::Pixels),
            (50..150_u32).prop_map(LineHeight::Percent)
        ],
    );
    (
        text,
        point(1 << 29),
        0..FONTS.len(),
        [paint(), paint()],
        [decoration(), decoration()],
        layout,
    )
        .prop_map(|(text, at, font, colors, decorations, layout)| {
            Item::Text(Words {
                text: String::from_iter(text),
                at,
                font,
                colors,
                decorations,
                layout,
            })
        })
}

pub(crate) fn item() -> BoxedStrategy<Item> {
    let picture = (
        point(1 << 29),
        length(300),
        0..4_usize,
        0..3_000_usize,
        0..3_u8,
    )
        .prop_map(|(at, width, skew, length, kind)| {
            Item::Image(Picture {
                at,
                width,
                skew,
                length,
                kind,
            })
        });
    let styled = (figure(), style())
        .prop_filter("it overflows", |(figure, _)| !figure.overflows(1))
        .prop_map(styled);
    prop_oneof![14 => styled, 5 => words(), 2 => picture].boxed()
}
