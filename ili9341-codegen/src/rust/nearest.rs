//! The setter that takes any amount on a quantity's scale, and stores the nearest code.

use ili9341_spec::{
    model::{Piece, Quantity},
    names,
    order::sort_by_number,
};
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::{
    accessor::Accessor,
    bits,
    docs::Comment,
    quantity::{Amounts, getter_name},
    tokens::{Expr, Int, number},
};

impl Accessor<'_> {
    /// `is_free` tells whether a method can have a name.
    pub(super) fn nearest_setters(
        &self,
        quantity: &Quantity,
        mut is_free: impl FnMut(&str) -> bool,
    ) -> TokenStream {
        let (getter, amounts) = (getter_name(quantity), Amounts::of(self.field, quantity));
        let name = names::try_setter_name(&format!("nearest_{}", names::quantity_name(quantity)));
        let docs = Comment::text("").markdown(&format!(
            "Sets [`Self::{getter}()`] as near to an amount as a code allows, or fails outside the scale."
        ));
        let (code_type, divisor) = (bits::code_type(self.field), number(amounts.divisor));
        let store = bits::store(self.field, &Expr::atom(quote!(code)));
        let mut methods = TokenStream::new();
        let mut add = |name: &str,
                       ty: TokenStream,
                       axis: Axis,
                       position: TokenStream,
                       refuse: TokenStream| {
            if is_free(name) {
                let arms = axis.arms(quantity, code_type, &refuse);
                let body = quote!(let code: #code_type = match #position { #arms }; #store);
                methods.extend(self.try_setter(&docs, name, ty, body));
            }
        };
        let (ty, refuse) = (amounts.int, self.refuse(&getter, amounts.int));
        if amounts.divisor == 1 {
            add(
                &name,
                quote!(#ty),
                Axis { ty, scale: 1 },
                quote!(value),
                refuse,
            );
        } else {
            // In halves of a part, every boundary between two codes is a whole number.
            let axis = Axis {
                ty: Int::holding(128, true),
                scale: 2,
            };
            let halves = number(u64::from(amounts.divisor) * 2);
            add(
                &name,
                quote!(#ty),
                axis,
                quote!(value as i128 * #halves),
                refuse,
            );
            let position = quote!(::ili9341_regs::__private::halves(value, #divisor));
            let refuse = self.refuse_with(&getter, quote!(value.floor()));
            add(
                &format!("{name}_fraction"),
                amounts.ty(),
                axis,
                position,
                refuse,
            );
        }
        methods
    }
}

/// The number on which the setter matches: an amount's parts, times `scale`.
#[derive(Clone, Copy)]
struct Axis {
    ty: Int,
    scale: i128,
}

impl Axis {
    /// Arms that cover the scale from end to end. Of two codes that are as near, the one with the
    /// greater amount wins.
    fn arms(self, quantity: &Quantity, code_type: Int, refuse: &TokenStream) -> TokenStream {
        let pieces = rising(quantity);
        let ends = |piece: &Piece| {
            let (low, high) = piece.amounts().into_inner();
            (i128::from(low) * self.scale, i128::from(high) * self.scale)
        };
        let mut arms = TokenStream::new();
        let start = ends(&pieces[0]).0;
        let mut next = start;
        for (index, piece) in pieces.iter().enumerate() {
            let (low, high) = ends(piece);
            let last = pieces.get(index + 1).map_or(high, |above| {
                high.max(high + (ends(above).0 - high + 1) / 2 - 1)
            });
            let (mut lowest, mut highest) = piece.codes.clone().into_inner();
            if piece.step < 0 {
                (lowest, highest) = (highest, lowest);
            }
            if low == high {
                arms.extend(arm(next, last, &number(lowest)));
            } else {
                arms.extend(arm(next, low - 1, &number(lowest)));
                let code = self.code_on(piece, lowest, (low, high), code_type);
                let sloped = arm(next.max(low), high, &code).into_iter();
                arms.extend(quote!(#(at @ #sloped)*));
                arms.extend(arm(high + 1, last, &number(highest)));
            }
            next = last + 1;
        }
        let is_total = self.ty.bits < 128 && next - start == 1 << self.ty.bits;
        arms.extend((!is_total).then(|| quote!(_ => #refuse,)));
        arms
    }

    /// The code for the position `at` on a piece whose end `low` has the code `lowest`.
    fn code_on(
        self,
        piece: &Piece,
        lowest: i64,
        (low, high): (i128, i128),
        code_type: Int,
    ) -> Expr {
        let step = i128::from(piece.step).abs() * self.scale;
        // Division is slow on small cores, so it gets the narrowest type that will do.
        let greatest = (high - low + step / 2).max(step);
        let narrow = Int::holding((greatest.ilog2() as u8 + 1).max(32), false);
        let ty = self.ty;
        let (low, half, divisor) = (wide(low), wide(step / 2), wide(step));
        let distance = Expr::atom(quote!(#ty::abs_diff(at, #low)))
            .cast(Int::holding(self.ty.bits, false), narrow);
        let steps = match step {
            1 => distance,
            2 => Expr::atom(distance.then(quote!(.div_ceil(2)))),
            _ => distance.then(quote!(+ #half)).then(quote!(/ #divisor)),
        };
        let steps = steps.cast(narrow, code_type);
        let first = number(lowest);
        match (lowest, piece.step) {
            (0, 1..) => steps,
            (_, 1..) => Expr::atom(quote!(#code_type::wrapping_add(#first, #steps))),
            _ => Expr::atom(quote!(#code_type::wrapping_sub(#first, #steps))),
        }
    }
}

/// The pieces by rising amount. Each reaches higher than the one before, and starts no lower than
/// that one ends.
fn rising(quantity: &Quantity) -> Vec<Piece> {
    let mut pieces = quantity.pieces();
    if Piece::overlap(&pieces) {
        let single = |piece: Piece| {
            piece.codes.clone().map(move |code| {
                let mut single = piece.clone();
                single.codes = code..=code;
                single
            })
        };
        pieces = pieces.into_iter().flat_map(single).collect();
    }
    sort_by_number(&mut pieces, |piece| *piece.amounts().start());
    pieces.dedup_by(|later, kept| later.amounts().end() <= kept.amounts().end());
    pieces
}

fn arm(first: i128, last: i128, code: &dyn ToTokens) -> Option<TokenStream> {
    let (from, to) = (wide(first), wide(last));
    match last - first {
        ..0 => None,
        0 => Some(quote!(#from => #code,)),
        _ => Some(quote!(#from..=#to => #code,)),
    }
}

fn wide(value: i128) -> Literal {
    Literal::i128_unsuffixed(value)
}
