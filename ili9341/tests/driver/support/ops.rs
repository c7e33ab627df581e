//! Drawing operations as data, and random ones.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666, Rgb888},
    prelude::*,
    primitives::Rectangle,
};
use ili9341::{Band, Bitmap, Framebuffer, Orientation, Rgb111, bitmap};
use proptest::{
    collection::vec,
    prelude::*,
    test_runner::{Config, RngSeed, TestRunner},
};

pub(crate) type Rgb = [u8; 3];

#[derive(Clone, Debug)]
pub(crate) enum Op {
    Pixels(Vec<(Point, Rgb)>),
    Solid(Rectangle, Rgb),
    /// With so many colours of [`noise`], which may be too few or too many.
    Contiguous(Rectangle, usize, u32),
    Clear(Rgb),
    Blit(Blit),
    Turn(Orientation),
    /// Moves the chip's window by this raw command.
    Meddle((u8, &'static [u8])),
}

/// A picture of [`noise`], of which `crop` is drawn at `at`.
#[derive(Clone, Debug)]
pub(crate) struct Blit {
    pub(crate) layout: Layout,
    pub(crate) size: (u16, u16),
    pub(crate) crop: Rectangle,
    pub(crate) at: Point,
    /// Units that come before the picture in its allocation, to misalign it.
    pub(crate) skew: usize,
    pub(crate) copied: bool,
    /// How many of 256 pixels get the transparent colour. With none, it has no such colour.
    pub(crate) holes: u8,
    pub(crate) seed: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Layout {
    BigEndian,
    Native,
    Rgb888,
    /// With so many bits a pixel.
    Indexed(usize),
}

impl Blit {
    fn is_hole(&self, pixel: usize) -> bool {
        noise(!self.seed, pixel)[1] < self.holes
    }

    pub(crate) fn transparent(&self) -> Option<Rgb> {
        (self.holes > 0).then(|| noise(self.seed, 0))
    }

    pub(crate) fn is_transparent(&self, rgb: Rgb) -> bool {
        self.transparent().is_some_and(|key| match self.layout {
            Layout::Rgb888 => key == rgb,
            _ => Rgb565::of(key) == Rgb565::of(rgb),
        })
    }

    /// The palette index of a pixel.
    fn index(&self, bits: usize, pixel: usize) -> u8 {
        match self.is_hole(pixel) {
            true => 0,
            false => noise(!self.seed, pixel)[0] >> (8 - bits),
        }
    }

    pub(crate) fn color(&self, pixel: usize) -> Rgb {
        match self.layout {
            Layout::Indexed(bits) => noise(self.seed, self.index(bits, pixel).into()),
            _ if self.is_hole(pixel) => noise(self.seed, 0),
            _ => noise(self.seed, pixel),
        }
    }

    pub(crate) fn palette<const N: usize>(&self) -> [Rgb565; N] {
        std::array::from_fn(|index| Paint::of(noise(self.seed, index)))
    }

    /// The skew, then each row of indices from a byte's highest bits down.
    pub(crate) fn indices(&self, bits: usize) -> Vec<u8> {
        let (width, height) = (usize::from(self.size.0), usize::from(self.size.1));
        let stride = (width * bits).div_ceil(8);
        let mut bytes = vec![0; self.skew + stride * height];
        for pixel in 0..width * height {
            let (row, bit) = (pixel / width, pixel % width * bits);
            bytes[self.skew + row * stride + bit / 8] |=
                self.index(bits, pixel) << (8 - bits - bit % 8);
        }
        bytes
    }

    /// The skew, then each pixel as `encode` makes it.
    pub(crate) fn memory<T: Copy + Default, const N: usize>(
        &self,
        encode: impl Fn(Rgb) -> [T; N],
    ) -> Vec<T> {
        let count = usize::from(self.size.0) * usize::from(self.size.1);
        let pixels = (0..count).flat_map(|index| encode(self.color(index)));
        std::iter::repeat_n(T::default(), self.skew)
            .chain(pixels)
            .collect()
    }
}

/// Evaluates `$body` with the `Bitmap` of a [`Blit`].
macro_rules! with_bitmap {
    ($blit:ident, |$bitmap:ident| $body:expr) => {{
        use ili9341::Bitmap;
        use $crate::support::ops::{Layout, Paint};
        let packed = |rgb| Rgb565::of(rgb).into_storage();
        let (two, sixteen, all) = ($blit.palette(), $blit.palette(), $blit.palette());
        macro_rules! case {
            ($memory:expr, $make:expr) => {{
                let memory = $memory;
                let mut $bitmap = $make(&memory[$blit.skew..], $blit.size.0);
                if let Some(rgb) = $blit.transparent() {
                    $bitmap = $bitmap.with_transparent(Paint::of(rgb));
                }
                let $bitmap = $bitmap.crop(&$blit.crop);
                $body
            }};
        }
        match $blit.layout {
            Layout::BigEndian => case!(
                $blit.memory(|rgb| packed(rgb).to_be_bytes()),
                Bitmap::rgb565_be
            ),
            Layout::Native => case!($blit.memory(|rgb| [packed(rgb)]), Bitmap::rgb565),
            Layout::Rgb888 => case!($blit.memory(|rgb| rgb), Bitmap::rgb888),
            Layout::Indexed(1) => case!($blit.indices(1), |bytes, width| Bitmap::indexed1(
                bytes, width, &two
            )),
            Layout::Indexed(4) => case!($blit.indices(4), |bytes, width| Bitmap::indexed4(
                bytes, width, &sixteen
            )),
            Layout::Indexed(_) => case!($blit.indices(8), |bytes, width| Bitmap::indexed8(
                bytes, width, &all
            )),
        }
    }};
}
pub(crate) use with_bitmap;

pub(crate) fn noise(seed: u32, index: usize) -> Rgb {
    let mixed = (seed ^ index as u32).wrapping_mul(0x9E37_79B1);
    let [r, g, b, _] = (mixed ^ mixed >> 13)
        .wrapping_mul(0x85EB_CA6B)
        .to_be_bytes();
    [r, g, b]
}

/// A colour type, made by cutting eight-bit channels short.
pub(crate) trait Paint: PixelColor {
    fn of(rgb: Rgb) -> Self;
}

impl Paint for Rgb565 {
    fn of([r, g, b]: Rgb) -> Self {
        Self::new(r >> 3, g >> 2, b >> 3)
    }
}

impl Paint for Rgb666 {
    fn of([r, g, b]: Rgb) -> Self {
        Self::new(r >> 2, g >> 2, b >> 2)
    }
}

impl Paint for Rgb888 {
    fn of([r, g, b]: Rgb) -> Self {
        Self::new(r, g, b)
    }
}

impl Paint for Rgb111 {
    fn of([r, g, b]: Rgb) -> Self {
        Rgb888::new(r, g, b).into()
    }
}

pub(crate) fn pixels<C: Paint>(pixels: &[(Point, Rgb)]) -> impl Iterator<Item = Pixel<C>> {
    pixels.iter().map(|&(point, rgb)| Pixel(point, C::of(rgb)))
}

pub(crate) fn colors<C: Paint>(count: usize, seed: u32) -> impl Iterator<Item = C> {
    (0..count).map(move |index| C::of(noise(seed, index)))
}

/// A framebuffer or a band.
pub(crate) trait Memory: DrawTarget<Color = Rgb565> {
    fn put(&mut self, at: Point, bitmap: Bitmap<'_, impl bitmap::Layout>);
}

impl Memory for Framebuffer<'_> {
    fn put(&mut self, at: Point, bitmap: Bitmap<'_, impl bitmap::Layout>) {
        self.blit(at, bitmap);
    }
}

impl Memory for Band<'_> {
    fn put(&mut self, at: Point, bitmap: Bitmap<'_, impl bitmap::Layout>) {
        self.blit(at, bitmap);
    }
}

impl Op {
    /// With every edge on an even line.
    pub(crate) fn evened(&self) -> Self {
        let point = |at: Point| Point::new(at.x & !1, at.y & !1);
        let size = |size: Size| Size::new(size.width & !1, size.height & !1);
        let area = |area: &Rectangle| Rectangle::new(point(area.top_left), size(area.size));
        match self {
            Self::Pixels(_) => Self::Pixels(Vec::new()),
            Self::Solid(odd, rgb) => Self::Solid(area(odd), *rgb),
            Self::Contiguous(odd, count, seed) => Self::Contiguous(area(odd), *count, *seed),
            Self::Blit(blit) => Self::Blit(Blit {
                size: (blit.size.0 & !1, blit.size.1 & !1),
                crop: area(&blit.crop),
                at: point(blit.at),
                holes: 0,
                ..*blit
            }),
            other => other.clone(),
        }
    }

    /// Draws one of [`any_drawing`].
    pub(crate) fn draw<D: Memory>(&self, target: &mut D) -> Result<(), D::Error> {
        match self {
            Self::Pixels(list) => target.draw_iter(pixels(list)),
            Self::Solid(area, rgb) => target.fill_solid(area, Paint::of(*rgb)),
            Self::Contiguous(area, count, seed) => {
                target.fill_contiguous(area, colors(*count, *seed))
            }
            Self::Clear(rgb) => target.clear(Paint::of(*rgb)),
            Self::Blit(blit) => {
                with_bitmap!(blit, |bitmap| target.put(blit.at, bitmap));
                Ok(())
            }
            _ => unreachable!("{self:?} is not drawing"),
        }
    }
}

/// Favours the edges and a few shared lines, where windows get reused.
fn coordinate(side: i32) -> impl Strategy<Value = i32> {
    prop_oneof![
        8 => -12..side + 12,
        6 => 0..5,
        2 => side - 3..side + 1,
        1 => proptest::sample::select(vec![i32::MIN, i32::MAX, 65_536, 65_541, -65_535]),
    ]
}

pub(crate) fn any_point(side: i32) -> impl Strategy<Value = Point> {
    (coordinate(side), coordinate(side)).prop_map(Point::from)
}

fn any_area(side: i32) -> impl Strategy<Value = Rectangle> {
    let length = || prop_oneof![3 => 0..4_u32, 3 => 0..30_u32, 1 => 0..side as u32 + 30];
    (any_point(side), (length(), length())).prop_map(|(at, size)| Rectangle::new(at, size.into()))
}

/// Straight strokes in all eight directions, with jumps between some.
fn any_path(side: i32) -> impl Strategy<Value = Op> {
    let stroke = (
        -1..=1,
        -1..=1,
        prop_oneof![1..4, 1..70],
        proptest::option::weighted(0.3, any_point(side)),
    );
    (any_point(side), vec(stroke, 0..8), any::<u32>()).prop_map(|(mut at, strokes, seed)| {
        let mut list = Vec::new();
        for (dx, dy, length, jump) in strokes {
            at = jump.unwrap_or(at);
            for _ in 0..length {
                list.push((at, noise(seed, list.len())));
                at = Point::new(at.x.wrapping_add(dx), at.y.wrapping_add(dy));
            }
        }
        Op::Pixels(list)
    })
}

/// What any `DrawTarget` can do, around a screen whose longer side is `side`.
pub(crate) fn any_shape(side: i32) -> impl Strategy<Value = Op> {
    let share = prop_oneof![4 => Just(100), 1 => 0..130_usize];
    prop_oneof![
        8 => any_path(side),
        8 => (any_area(side), any::<Rgb>()).prop_map(|(area, rgb)| Op::Solid(area, rgb)),
        8 => (any_area(side), share, any::<u32>()).prop_map(|(area, share, seed)| {
            Op::Contiguous(area, (area.size.width * area.size.height) as usize * share / 100, seed)
        }),
        1 => any::<Rgb>().prop_map(Op::Clear),
    ]
}

pub(crate) fn any_orientation() -> impl Strategy<Value = Orientation> {
    proptest::sample::select(Orientation::ALL.to_vec())
}

fn any_blit(side: i32) -> impl Strategy<Value = Blit> {
    let layout = proptest::sample::select(vec![
        Layout::BigEndian,
        Layout::BigEndian,
        Layout::Native,
        Layout::Rgb888,
        Layout::Indexed(1),
        Layout::Indexed(4),
        Layout::Indexed(8),
    ]);
    let crop = prop_oneof![Just(super::area(0, 0, 99, 99)), any_area(20)];
    (
        layout,
        (0..45_u16, 0..12_u16),
        crop,
        any_point(side),
        0..4_usize,
        any::<(bool, u32)>(),
        proptest::sample::select(vec![0, 0, 0, 4, 100, 250]),
    )
        .prop_map(
            |(layout, size, crop, at, skew, (copied, seed), holes)| Blit {
                layout,
                size,
                crop,
                at,
                skew,
                copied,
                holes,
                seed,
            },
        )
}

/// What framebuffers and bands can do. They keep 16 bits a pixel.
pub(crate) fn any_drawing(side: i32) -> impl Strategy<Value = Op> {
    let blit = any_blit(side).prop_filter("16 bits", |blit| blit.layout != Layout::Rgb888);
    prop_oneof![3 => any_shape(side), 1 => blit.prop_map(Op::Blit)]
}

pub(crate) fn any_op(side: i32) -> impl Strategy<Value = Op> {
    prop_oneof![
        24 => any_shape(side),
        10 => any_blit(side).prop_map(Op::Blit),
        1 => any_orientation().prop_map(Op::Turn),
        1 => Just(Op::Meddle((0x2A, &[0, 1, 0, 2]))),
    ]
}

/// Runs `test` on the same `cases` values every time, and shrinks a failure.
#[track_caller]
pub(crate) fn check<S: Strategy>(cases: u32, seed: u64, values: S, test: impl Fn(S::Value)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(&values, |value| {
        test(value);
        Ok(())
    });
    if let Err(failure) = outcome {
        panic!("{failure}");
    }
}
