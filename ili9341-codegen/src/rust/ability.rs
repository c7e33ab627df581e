//! A display controller's abilities, as the tables of `ili9341_regs::ability`.

use ili9341_spec::model::{
    Change, Chip, Command, CommandSet, Display, Field, FieldValue, NvMemory, Slice,
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    prelude::Prelude,
    tokens::{byte_array, hex, ident, micros, number},
};
use crate::abilities;

fn data() -> TokenStream {
    quote!(::ili9341_regs::ability::data)
}

/// The items that go into the impl of `DisplayChip`, and the impls that follow it.
pub(super) fn emit(
    prelude: &Prelude,
    chip: &Chip,
    display: &Display,
    marker: &Ident,
) -> (TokenStream, TokenStream) {
    let Prelude { option, some, .. } = prelude;
    let (base, data) = (quote!(::ili9341_regs::ability), data());
    let sets = display.command_sets.iter().map(|set| {
        let (opcodes, unlock) = (byte_array(&set.opcodes), unlock([set]));
        quote!(#data::CommandSet { opcodes: &#opcodes, unlock: #unlock })
    });
    let identity = probe(prelude, chip, display).into_iter();
    let own_writes = own_writes(chip, display).map(hex);
    let constants = quote! {
        const COMMAND_SETS: &'static [#data::CommandSet] = &[#(#sets),*];
        #(const IDENTITY: #option<#data::Probe> = #some(#identity);)*
        const OWN_WRITES: &'static [u8] = &[#(#own_writes),*];
    };

    let mut impls = TokenStream::new();
    let mut implement = |name: &str, items: TokenStream| {
        let name = ident(name);
        // A list of the chips that have the ability would not help a user whose chip lacks it.
        impls.extend(
            quote!(#[diagnostic::do_not_recommend] impl #base::#name for #marker { #items }),
        );
    };
    if let Some(it) = &display.frame_rate {
        let opcode = hex(command(chip, &it.command).opcode);
        let hertz = it.settings.iter().map(|setting| number(setting.0));
        let parameters = it.settings.iter().flat_map(|setting| &setting.1).map(hex);
        let rates = quote!(#data::FrameRates { opcode: #opcode, hertz: &[#(#hertz),*], parameters: &[#(#parameters),*] });
        implement(
            "HasFrameRate",
            quote!(const FRAME_RATES: #data::FrameRates = #rates;),
        );
    }
    if let Some(it) = &display.deep_standby {
        let (enter, pulses, wait) = (
            change(chip, &it.enter),
            number(it.wake_pulses),
            micros(it.wake_wait),
        );
        let items = quote! {
            const DEEP_STANDBY: #data::Change = #enter;
            const WAKE_PULSES: u8 = #pulses;
            const WAKE_WAIT_US: u32 = #wait;
        };
        implement("HasDeepStandby", items);
    }
    let traits = ["HasExternalScan", "HasRgbInterface", "HasVsyncInterface"];
    for (name, (key, changes)) in traits.into_iter().zip(abilities::scans(display)) {
        if !changes.is_empty() {
            let (key, changes) = (
                ident(&key.to_uppercase()),
                changes.iter().map(|it| change(chip, it)),
            );
            implement(
                name,
                quote!(const #key: &'static [#data::Change] = &[#(#changes),*];),
            );
        }
    }
    if let Some(it) = burnable(display) {
        let table = nv_memory(prelude, chip, it);
        implement(
            "HasNvMemory",
            quote!(const NV_MEMORY: #data::NvMemory = #table;),
        );
    }
    (constants, impls)
}

/// The opcodes from B0h up that write something other than a read index or an unlock key.
fn own_writes<'a>(chip: &'a Chip, display: &'a Display) -> impl Iterator<Item = u8> + 'a {
    const FIRST_VENDOR_OPCODE: u8 = 0xB0;
    (FIRST_VENDOR_OPCODE..=u8::MAX).filter(|&opcode| {
        let mut keys = display.command_sets.iter().flat_map(|set| &set.unlock);
        chip.command_at(opcode).is_some_and(|command| {
            let is_index = display
                .read_index
                .as_ref()
                .is_some_and(|it| it.command == command.name);
            let is_harmless =
                command.reply().is_some() || is_index || keys.any(|key| key.opcode == opcode);
            command.irreversible || !is_harmless
        })
    })
}

/// The non-volatile memory, if the driver may burn it.
pub(super) fn burnable(display: &Display) -> Option<&NvMemory> {
    display
        .nv_memory
        .as_ref()
        .filter(|it| it.unverified.is_none() && display.identity.is_some())
}

/// Whether the chip has all that the trait `BuiltInChip` asks for.
pub(super) fn is_built_in_chip(display: &Display) -> bool {
    display.frame_rate.is_some()
        && display.deep_standby.is_some()
        && !display.rgb_interface.is_empty()
}

pub(super) fn probe(prelude: &Prelude, chip: &Chip, display: &Display) -> Option<TokenStream> {
    let (identity, data) = (display.identity.as_ref()?, data());
    let read = command(chip, &identity.command);
    let (opcode, serial) = (hex(read.opcode), serial_read(read));
    let (index, unlock) = (
        read_index(prelude, chip, display),
        unlock(locks_before_identity(chip, display)),
    );
    let (reply, mask) = (byte_array(&identity.reply), byte_array(&identity.mask));
    let own_id = chip
        .command("read_display_id")
        .and_then(|it| it.resets.power_on.known());
    let own_id = own_id.and_then(|bytes| <[u8; 3]>::try_from(bytes).ok());
    let module_ids = identity
        .module_ids
        .iter()
        .chain(&own_id)
        .map(|id| byte_array(id));
    Some(quote! {
        #data::Probe {
            opcode: #opcode,
            serial: #serial,
            index: #index,
            unlock: #unlock,
            reply: &#reply,
            mask: &#mask,
            module_ids: &[#(#module_ids),*],
        }
    })
}

/// The command sets that hold the identity's read or the index command.
pub(super) fn locks_before_identity<'a>(chip: &Chip, display: &'a Display) -> Vec<&'a CommandSet> {
    let names = (display.identity.iter().map(|it| &it.command))
        .chain(display.read_index.iter().map(|it| &it.command));
    let needed: Vec<_> = names.map(|name| command(chip, name).opcode).collect();
    let is_needed = |set: &&CommandSet| needed.iter().any(|it| set.opcodes.contains(it));
    display.command_sets.iter().filter(is_needed).collect()
}

pub(super) fn read_index(prelude: &Prelude, chip: &Chip, display: &Display) -> TokenStream {
    let Prelude { some, none, .. } = prelude;
    display.read_index.as_ref().map_or(none.clone(), |index| {
        let (opcode, first) = (hex(command(chip, &index.command).opcode), hex(index.base));
        quote!(#some(::ili9341_regs::display::ReadIndex::new(#opcode, #first)))
    })
}

pub(super) fn serial_read(command: &Command) -> TokenStream {
    let variant = ident(&format!("{:?}", command.serial_read));
    quote!(::ili9341_regs::SerialRead::#variant)
}

fn unlock<'a>(sets: impl IntoIterator<Item = &'a CommandSet>) -> TokenStream {
    let records = sets
        .into_iter()
        .flat_map(|set| abilities::records(&set.unlock))
        .map(hex);
    quote!(::ili9341_regs::panel::InitTable::new(&[#(#records),*]))
}

fn change(chip: &Chip, change: &Change) -> TokenStream {
    let data = data();
    let values = abilities::fields(chip, change).flat_map(|(field, value)| {
        let data = &data;
        field.slices.iter().map(move |slice| {
            let part = |code: i64| {
                number((code >> slice.field_shift) as u8 & (slice.mask() >> slice.shift))
            };
            let name = |option| ident(&format!("{option:?}"));
            let value = match value {
                FieldValue::Code(code) => {
                    let code = part(code);
                    quote!(Code(#code))
                }
                FieldValue::Choice { option, set, clear } => {
                    let (option, set, clear) = (name(option), part(set), part(clear));
                    quote!(Choice(#data::ScanOption::#option, #set, #clear))
                }
                FieldValue::Number(option) => {
                    let legal = &field.legal[0];
                    let (option, least, most) =
                        (name(option), part(*legal.start()), part(*legal.end()));
                    quote!(Number(#data::ScanOption::#option, #least, #most))
                }
                _ => unreachable!("the spec crate is released in step with this one"),
            };
            let bits = bits(slice);
            quote!((#bits, #data::Value::#value))
        })
    });
    let (opcode, reset) = (
        hex(command(chip, &change.command).opcode),
        byte_array(&change.reset),
    );
    quote!(#data::Change { opcode: #opcode, reset: &#reset, values: &[#(#values),*] })
}

fn nv_memory(prelude: &Prelude, chip: &Chip, nv: &NvMemory) -> TokenStream {
    let (Prelude { some, none, .. }, data) = (prelude, data());
    let (target, status) = (
        field(command(chip, &nv.write), "target"),
        command(chip, &nv.status),
    );
    let status_bits = |name: &str| bits(&field(status, name).slices[0]);
    let counters = nv.counters.iter().filter_map(|(cell, counter)| {
        let code = number(target.enumeration.as_ref()?.variant(cell)?.code);
        let counter = status_bits(counter);
        Some(quote!((#code, #counter)))
    });
    let busy = nv
        .busy
        .as_deref()
        .map(status_bits)
        .map_or(none.clone(), |bits| quote!(#some(#bits)));
    let target = bits(&target.slices[0]);
    let (start, key) = (hex(nv.start.opcode), byte_array(&nv.start.parameters));
    let (opcode, serial) = (hex(status.opcode), serial_read(status));
    let size = number(status.layout().map_or(0, |layout| layout.size()));
    let (limit, wait) = (number(nv.write_limit), micros(nv.wait));
    quote! {
        #data::NvMemory {
            target: #target,
            start: (#start, &#key),
            status: (#opcode, #serial, #size),
            counters: &[#(#counters),*],
            busy: #busy,
            write_limit: #limit,
            wait_us: #wait,
        }
    }
}

fn bits(slice: &Slice) -> TokenStream {
    let (data, byte, mask) = (data(), number(slice.byte), hex(slice.mask()));
    quote!(#data::Bits(#byte, #mask))
}

fn command<'a>(chip: &'a Chip, name: &str) -> &'a Command {
    chip.command(name)
        .expect("the loader found each command that a display names")
}

fn field<'a>(command: &'a Command, name: &str) -> &'a Field {
    let field = command.layout().and_then(|layout| layout.field(name));
    field.expect("the loader found each field that a display names")
}
