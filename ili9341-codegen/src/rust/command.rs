//! The types of a command.

use ili9341_spec::{
    model::{Chip, Command, Direction, Layout, Payload, Reset, SerialRead, Wait},
    names,
};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

use super::{
    docs::Comment,
    fixed,
    prelude::Prelude,
    structure::{Role, Structure, implement},
    tokens::{Int, byte_array, ident, micros, number, type_ident},
};
use crate::describe;

pub(super) fn emit(prelude: &Prelude, chip: &Chip, command: &Command) -> TokenStream {
    let name = &type_ident(&command.name);
    let mut members = constants(command);
    let mut docs = Comment::new(&command.docs, "").facts(&describe::command(command));
    let reply = separate_reply(command);
    if let Some((reply, _)) = &reply {
        docs = docs.markdown(&format!("The answer is a [`{reply}`]."));
    }
    let reply = reply.map(|(reply, layout)| {
        Structure {
            name: &reply,
            docs: Comment::text("")
                .markdown(&format!("The answer to [`{name}`]."))
                .bit_table(layout),
            layout,
            access: None,
            role: Role::Report,
            reset: &Reset::Unknown,
            members: TokenStream::new(),
            traits: vec![quote!(Reply)],
        }
        .emit(prelude)
    });
    let mut traits = traits(command);
    traits.insert(0, command_trait(prelude, chip, command));
    if let Some(layout) = command.layout() {
        let request = Structure {
            name,
            docs: docs.bit_table(layout).remarks(&command.docs),
            layout,
            access: describe::usual_access(command),
            role: match command.payload {
                Payload::Read(_) => Role::Report,
                _ => Role::Setting,
            },
            reset: &command.resets.power_on,
            members,
            traits,
        }
        .emit(prelude);
        return quote!(#request #reply);
    }
    if matches!(command.payload, Payload::None | Payload::Transfer(_)) {
        members.extend(bare_members());
        traits.insert(0, quote!(Default));
    }
    let (docs, traits) = (docs.remarks(&command.docs), implement(name, 0, &traits));
    quote! {
        #docs
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        pub struct #name;

        #[allow(dead_code)]
        impl #name { #members }

        #traits
        ::ili9341_regs::__private::show_fields!(#name);
        #reply
    }
}

/// The names of a command's one or two types.
pub(super) fn types(command: &Command) -> impl Iterator<Item = Ident> + use<> {
    std::iter::once(type_ident(&command.name)).chain(separate_reply(command).map(|reply| reply.0))
}

/// The type and bits of the reply, if the command's own type is its request.
fn separate_reply(command: &Command) -> Option<(Ident, &Layout)> {
    let Payload::Transfer(transfer) = &command.payload else {
        return None;
    };
    Some((
        ident(&names::reply_type_name(&command.name)),
        transfer.reply.as_ref()?,
    ))
}

/// Its opcode and waits.
fn constants(command: &Command) -> TokenStream {
    let ty = Int::holding(command.opcode_bits, false);
    let opcode = format!("0x{}", describe::opcode(command, command.full_opcode));
    let opcode: Literal = opcode.parse().expect("hex digits make a literal");
    let docs = Comment::text(match (command.opcode_bits, command.has_opcode_fields()) {
        (8, true) => "The lowest command byte. The one that is sent is byte 0 of the value.",
        (8, false) => "The command byte.",
        (_, true) => "The lowest opcode. The one that is sent starts the value.",
        (_, false) => "The opcode, which is sent high byte first.",
    });
    let waits = command.waits.iter().map(wait);
    let reply_wait = command.reply_wait.map(micros).into_iter();
    quote! {
        #docs
        pub const OPCODE: #ty = #opcode;
        #(#waits)*
        #(
            /// The time between it and its reply, in microseconds.
            pub const REPLY_WAIT_US: u32 = #reply_wait;
        )*
    }
}

/// `Command`, with what a device needs beside an 8-bit opcode.
fn command_trait(prelude: &Prelude, chip: &Chip, command: &Command) -> TokenStream {
    let (some, bytes, mut members) = (&prelude.some, number(command.opcode_len()), Vec::new());
    members.extend((command.opcode_bits > 8).then(|| quote!(opcode_bytes: #bytes)));
    members.extend((!command.has_checksum).then(|| quote!(has_checksum: false)));
    members.extend(
        command
            .reply_wait
            .map(micros)
            .map(|us| quote!(reply_wait_us: #some(#us))),
    );
    // The display driver makes a display's waits by its own rules.
    let longest = command.waits.iter().map(|wait| wait.duration).max();
    if let Some(longest) = longest.filter(|_| chip.display.is_none()) {
        let (busy, longest) = (micros(command.busy_time()), micros(longest));
        members.push(quote!(busy_us: #busy, wait_us: #longest));
    }
    if let Some(select) = chip.page_command() {
        let keeps_page = command.resets_chip.is_none() && command.name != select.name;
        members.extend(keeps_page.then(|| quote!(keeps_page: true)));
        members.extend(
            selection(select, command).map(|selection| quote!(selection: #some(#selection))),
        );
    }
    match command.opcode_bits {
        8 if members.is_empty() => quote!(Command),
        8 => quote!(Command(Narrow #(, #members)*)),
        _ => quote!(Command(Wide #(, #members)*)),
    }
}

/// What the command `select` sends to reach `command`, if that is on a page.
fn selection(select: &Command, command: &Command) -> Option<TokenStream> {
    let (page, layout) = (command.page?, select.request()?);
    let mut bytes = fixed::starting_bytes(layout, &select.resets.power_on);
    layout.fields[0].set(&mut bytes, page.into());
    let (page, name, bytes) = (number(page), type_ident(&select.name), byte_array(&bytes));
    Some(quote! {
        ::ili9341_regs::__private::Selection {
            page: #page,
            call: &<#name as ::ili9341_regs::Command>::CALL,
            parameters: &#bytes,
        }
    })
}

fn traits(command: &Command) -> Vec<TokenStream> {
    let mut traits = Vec::new();
    match (&command.payload, command.serial_read) {
        (Payload::None | Payload::Write(_), _) => {
            traits.push(quote!(WriteCommand));
            traits.extend((!command.irreversible).then(|| quote!(Reversible)));
        }
        (Payload::Read(_), SerialRead::DummyClock) => traits.push(quote!(ReadCommand(DummyClock))),
        (Payload::Read(_), SerialRead::Indexed) => traits.push(quote!(ReadCommand(Indexed))),
        (Payload::Read(_), _) => traits.push(quote!(ReadCommand(Direct))),
        (Payload::Transfer(_) | Payload::WriteBytes, _) => {
            let reply = separate_reply(command).map_or(quote!(()), |(name, _)| quote!(#name));
            traits.push(match command.has_opcode_fields() {
                true => quote!(RequestWithOpcode(#reply)),
                false => quote!(Request(#reply)),
            });
        }
        _ => {}
    }
    traits.extend(command.stream().map(|direction| match direction {
        Direction::Read => quote!(ReadStream),
        Direction::Write => quote!(WriteStream),
    }));
    traits
}

fn wait(wait: &Wait) -> TokenStream {
    let (name, us) = (ident(&describe::wait_constant(wait)), micros(wait.duration));
    let docs = Comment::text(&format!("{} In microseconds.", describe::wait(wait)));
    quote!(#docs pub const #name: u32 = #us;)
}

/// Gives a command without parameters the same methods as one that has some.
fn bare_members() -> TokenStream {
    quote! {
        /// The only value.
        pub const RESET: Self = Self;

        /// The only value.
        #[inline]
        pub const fn new() -> Self { Self }

        /// Decodes no bytes.
        #[inline]
        pub const fn from_bytes(_: [u8; 0]) -> Self { Self }

        /// No bytes.
        #[inline]
        pub const fn to_bytes(self) -> [u8; 0] { [] }
    }
}
