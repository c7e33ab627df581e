//! Items that only generated code uses. Users commit such code, so these must stay compatible.
//!
//! The macros follow this crate's `defmt` feature, so that a user's crate needs none of its own.

#[cfg(feature = "defmt")]
pub use defmt;

pub use crate::{
    __if_defmt as if_defmt, __implement as implement, __show_fields as show_fields,
    __show_variants as show_variants,
};

/// A marker type of the user's display chip whose name has this hash.
///
/// The macro expands a chip file and each panel on it separately, so each has a marker of its own.
/// The chip's commands belong to every marker with this trait.
pub trait ChipNamed<const HASH: u64> {}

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
    (@ Command $name:ident $size:tt) => {
        impl $crate::Command for $name {
            const OPCODE: u8 = Self::OPCODE;
        }
    };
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
                self.0
            }
        }
    };
    (@ Located($($key:ident = $value:literal),*) $name:ident $size:tt) => {
        impl $crate::map::Located for $name {
            type Bytes = [u8; $size];
            const BLANK: [u8; $size] = [0; $size];
            const ADDRESS: u32 = Self::ADDRESS as u32;
            $($crate::__private::implement!(@ $key = $value);)*
        }
    };
    (@ PAGE = $page:literal) => { const PAGE: ::core::option::Option<u16> = ::core::option::Option::Some($page); };
    (@ COUNT = $count:literal) => { const COUNT: usize = $count; };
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
                self.0
            }
        }
    };
    (@ Request($reply:ty) $name:ident 0) => {
        $crate::__private::implement!(@ split $name, $reply, _ => (Self::OPCODE, &[]));
    };
    (@ Request($reply:ty) $name:ident $size:tt) => {
        $crate::__private::implement!(@ split $name, $reply, Self(bytes) => (Self::OPCODE, bytes));
    };
    (@ RequestWithOpcode($reply:ty) $name:ident $size:tt) => {
        $crate::__private::implement!(@ split $name, $reply, Self([opcode, rest @ ..]) => (*opcode, rest));
    };
    (@ split $name:ident, $reply:ty, $this:pat => $parts:expr) => {
        impl $crate::map::Request for $name {
            type Reply = $reply;

            #[inline]
            fn split(&self) -> (u8, &[u8]) {
                let $this = self;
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
