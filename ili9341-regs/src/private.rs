//! Items that only generated code uses. Users commit such code, so these must stay compatible.
//!
//! The macros follow this crate's `defmt` feature, so that a user's crate needs none of its own.

#[cfg(feature = "defmt")]
pub use defmt;

use crate::Fraction;
pub use crate::{
    __convert_codes as convert_codes, __if_defmt as if_defmt, __implement as implement,
    __show_fields as show_fields, __show_variants as show_variants,
    command::{Call, Selection},
};

/// A marker type of the user's display chip whose name has this hash.
///
/// The macro expands a chip file and each panel on it separately, so each has a marker of its own.
/// The chip's commands belong to every marker with this trait.
pub trait ChipNamed<const HASH: u64> {}

/// `amount` in halves of `1 / divisor`, rounded down.
#[inline]
pub const fn halves(amount: Fraction, divisor: u32) -> i128 {
    let denominator = amount.denominator() as u64;
    // Neither factor has more than 32 bits.
    let rest = amount.numerator().rem_euclid(denominator as i64) as u64 * divisor as u64;
    let parts = amount.floor() as i128 * divisor as i128 + (rest / denominator) as i128;
    parts * 2 + (rest % denominator * 2 >= denominator) as i128
}

macro_rules! bcd {
    ($($type:ident: $from:ident $to:ident;)*) => {$(
        /// The number that has these digits; the type's maximum if one is above 9.
        #[inline]
        pub const fn $from(bits: $type) -> $type {
            let (mut number, mut shift) = (0, $type::BITS);
            while shift > 0 {
                shift -= 4;
                match (bits >> shift) & 0xF {
                    digit @ 0..=9 => number = number * 10 + digit,
                    _ => return $type::MAX,
                }
            }
            number
        }

        /// The digits of `number`, four bits each.
        #[inline]
        pub const fn $to(mut number: $type) -> $type {
            let (mut bits, mut shift) = (0, 0);
            while shift < $type::BITS {
                bits |= (number % 10) << shift;
                number /= 10;
                shift += 4;
            }
            bits
        }
    )*};
}

bcd! {
    u8: from_bcd8 to_bcd8;
    u16: from_bcd16 to_bcd16;
    u32: from_bcd32 to_bcd32;
    u64: from_bcd64 to_bcd64;
}

#[cfg(feature = "defmt")]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_defmt {
    ($item:item) => {
        #[allow(non_camel_case_types, clippy::enum_variant_names)]
        const _: () = {
            use $crate::__private::defmt;
            $item
        };
    };
}

#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __if_defmt {
    ($item:item) => {};
}

/// Implements the listed traits for a type of `size` bytes, from its own constants and methods.
#[doc(hidden)]
#[macro_export]
macro_rules! __implement {
    ($name:ident, $size:tt $(, $trait:ident $(($($arguments:tt)*))?)*) => {
        $($crate::__private::implement!(@ $trait $(($($arguments)*))? $name $size);)*
    };
    (@ Default $name:ident $size:tt) => {
        impl ::core::default::Default for $name {
            #[inline]
            fn default() -> Self {
                Self::new()
            }
        }
    };
    (@ Bytes $name:ident $size:tt) => {
        $crate::__private::implement!(@ from [u8; $size], $name, bytes => Self::from_bytes(bytes));
        $crate::__private::implement!(@ from $name, [u8; $size], value => value.to_bytes());
        impl ::core::convert::TryFrom<&[u8]> for $name {
            type Error = ::core::array::TryFromSliceError;

            #[inline]
            fn try_from(bytes: &[u8]) -> ::core::result::Result<Self, Self::Error> {
                ::core::convert::TryFrom::try_from(bytes).map(Self::from_bytes)
            }
        }
    };
    (@ Word($word:ident, $from:ident, $to:ident) $name:ident $size:tt) => {
        $crate::__private::implement!(@ from $word, $name, word => Self::from_bytes(word.$to()));
        $crate::__private::implement!(@ from $name, $word, value => Self::$from(value.to_bytes()));
    };
    (@ Shares($layout:ident) $name:ident $size:tt) => {
        $crate::__private::implement!(@ from $layout, $name, value => Self(value));
        $crate::__private::implement!(@ from $name, $layout, register => register.0);
        impl ::core::ops::Deref for $name {
            type Target = $layout;

            #[inline]
            fn deref(&self) -> &$layout {
                &self.0
            }
        }
        $crate::__private::if_defmt! {
            impl defmt::Format for $name {
                fn format(&self, f: defmt::Formatter<'_>) {
                    defmt::Format::format(&self.0, f);
                }
            }
        }
    };
    (@ from $source:ty, $target:ty, $value:ident => $body:expr) => {
        impl ::core::convert::From<$source> for $target {
            #[inline]
            fn from($value: $source) -> Self {
                $body
            }
        }
    };
    (@ Command $name:ident $size:tt) => {
        impl $crate::Command for $name {
            const OPCODE: u8 = Self::OPCODE;
        }
    };
    (@ Command($opcode:ident $(, $key:ident: $value:expr)*) $name:ident $size:tt) => {
        impl $crate::Command for $name {
            const OPCODE: u8 = $crate::__private::implement!(@ $opcode);
            const CALL: $crate::__private::Call = $crate::__private::Call {
                opcode: Self::OPCODE as u32,
                $($key: $value,)*
                ..$crate::__private::Call::plain(0)
            };
        }
    };
    (@ Narrow) => { Self::OPCODE };
    (@ Wide) => { ::core::panic!("the opcode is wider than a byte") };
    (@ WriteCommand $name:ident 0) => {
        impl $crate::WriteCommand for $name {
            #[inline]
            fn parameters(&self) -> &[u8] {
                &[]
            }
        }
    };
    (@ WriteCommand $name:ident $size:tt) => {
        impl $crate::WriteCommand for $name {
            #[inline]
            fn parameters(&self) -> &[u8] {
                &self.0
            }
        }
    };
    (@ Reversible $name:ident $size:tt) => {
        impl $crate::Reversible for $name {}
    };
    (@ ReadCommand($serial:ident) $name:ident $size:tt) => {
        impl $crate::ReadCommand for $name {
            type Reply = [u8; $size];
            const BLANK: [u8; $size] = [0; $size];
            const SERIAL: $crate::SerialRead = $crate::SerialRead::$serial;

            #[inline]
            fn from_reply(reply: [u8; $size]) -> Self {
                Self(reply)
            }
        }
    };
    (@ Register $name:ident $size:tt) => {
        impl $crate::Register for $name {
            type Bytes = [u8; $size];
            const ADDRESS: u8 = Self::ADDRESS;
            const BLANK: [u8; $size] = [0; $size];
        }
    };
    (@ ReadRegister $name:ident $size:tt) => {
        impl $crate::ReadRegister for $name {
            #[inline]
            fn decode(bytes: [u8; $size]) -> Self {
                Self::from_bytes(bytes)
            }
        }
    };
    (@ WriteRegister $name:ident $size:tt) => {
        impl $crate::WriteRegister for $name {
            #[inline]
            fn encode(self) -> [u8; $size] {
                self.to_bytes()
            }
        }
    };
    (@ Located($($key:ident = $value:tt),*) $name:ident $size:tt) => {
        impl $crate::map::Located for $name {
            type Bytes = [u8; $size];
            const BLANK: [u8; $size] = [0; $size];
            const ADDRESS: u32 = Self::ADDRESS as u32;
            $($crate::__private::implement!(@ $key = $value);)*
        }
    };
    (@ PAGE = $page:literal) => { const PAGE: ::core::option::Option<u16> = ::core::option::Option::Some($page); };
    (@ COUNT = $count:literal) => { const COUNT: usize = $count; };
    (@ PER_BLOCK = $count:literal) => { const PER_BLOCK: usize = $count; };
    (@ IRREGULAR = $list:tt) => { const IRREGULAR: &'static [u32] = &$list; };
    (@ IS_STREAM = $flag:literal) => { const IS_STREAM: bool = $flag; };
    (@ $key:ident = $addresses:literal) => { const $key: u32 = $addresses; };
    (@ Readable $name:ident $size:tt) => {
        impl $crate::map::Readable for $name {
            #[inline]
            fn decode(bytes: [u8; $size]) -> Self {
                Self::from_bytes(bytes)
            }
        }
    };
    (@ Writable $name:ident $size:tt) => {
        impl $crate::map::Writable for $name {
            #[inline]
            fn encode(self) -> [u8; $size] {
                self.to_bytes()
            }
        }
    };
    (@ Request($reply:ty) $name:ident 0) => {
        $crate::__private::implement!(@ call $name, $reply, call, _ => (call, &[]));
    };
    (@ Request($reply:ty) $name:ident $size:tt) => {
        $crate::__private::implement!(@ call $name, $reply, call, Self(bytes) => (call, bytes));
    };
    (@ RequestWithOpcode($reply:ty) $name:ident $size:tt) => {
        $crate::__private::implement!(@ call $name, $reply, call, Self(bytes) => {
            let (opcode, rest) = bytes.split_at_checked(call.opcode_bytes).unwrap_or_default();
            (call.with_opcode(opcode), rest)
        });
    };
    (@ call $name:ident, $reply:ty, $call:ident, $this:pat => $parts:expr) => {
        impl $crate::map::Request for $name {
            type Reply = $reply;

            #[inline]
            fn call(&self) -> ($crate::__private::Call, &[u8]) {
                let ($call, $this) = (<Self as $crate::Command>::CALL, self);
                $parts
            }
        }
    };
    (@ Reply $name:ident $size:tt) => {
        impl $crate::map::Reply for $name {
            type Bytes = [u8; $size];
            const BLANK: [u8; $size] = [0; $size];

            #[inline]
            fn decode(bytes: [u8; $size]) -> Self {
                Self(bytes)
            }
        }
    };
    (@ $marker:ident $name:ident $size:tt) => {
        impl $crate::map::$marker for $name {}
    };
}

/// Implements `Debug` and `defmt::Format` to show a struct's getters as if they were fields.
/// Each comes with a spare name for a type parameter.
#[doc(hidden)]
#[macro_export]
macro_rules! __show_fields {
    ($name:ident $(, $field:ident as $parameter:ident)*) => {
        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.debug_struct(::core::stringify!($name))
                    $(.field(::core::stringify!($field), &Self::$field(*self)))*
                    .finish()
            }
        }

        $crate::__private::if_defmt! {
            impl defmt::Format for $name {
                fn format(&self, f: defmt::Formatter<'_>) {
                    // A copy of the struct with real fields lets the derive intern their names. In
                    // a module of its own, it cannot take a field such as `_3gamma` for the type of
                    // that name.
                    mod twin {
                        use $crate::__private::defmt;
                        #[derive(defmt::Format)]
                        pub(super) struct $name<$($parameter),*> {
                            $(pub(super) $field: $parameter),*
                        }
                    }
                    defmt::Format::format(&twin::$name { $($field: Self::$field(*self)),* }, f);
                }
            }
        }
    };
}

/// Implements `From` and `TryFrom` between an enum and its codes.
#[doc(hidden)]
#[macro_export]
macro_rules! __convert_codes {
    ($name:ident, $code:ident) => {
        $crate::__private::implement!(@ from $name, $code, variant => variant.code());
        impl ::core::convert::TryFrom<$code> for $name {
            type Error = $crate::Reserved<$code>;

            #[inline]
            fn try_from(code: $code) -> ::core::result::Result<Self, $crate::Reserved<$code>> {
                Self::from_code(code)
            }
        }
    };
}

/// Implements `defmt::Format` for an enum of unit variants.
#[doc(hidden)]
#[macro_export]
macro_rules! __show_variants {
    ($name:ident $(, $variant:ident)*) => {
        $crate::__private::if_defmt! {
            impl defmt::Format for $name {
                fn format(&self, f: defmt::Formatter<'_>) {
                    #[derive(defmt::Format)]
                    enum $name { $($variant),* }
                    defmt::Format::format(&match self { $(Self::$variant => $name::$variant),* }, f);
                }
            }
        }
    };
}
