//! The source of `ili9341-regs` as one module of another crate.
//!
//! The copy needs no procedural macro, which would take longer to build than all the rest. So this
//! does the work of `maybe-async`.

use ili9341_spec::model::Chip;
use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Attribute, Error, Expr, ExprLit, Item, Lit, Meta, parse_quote, visit_mut::VisitMut};

use super::prune;

/// Where the copy lives.
pub(super) const PATH: &str = "crate::generated::support";

/// Each file's path and text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/regs.rs"));

/// The modules of `device` that `chip`, with these `types`, has no use for.
pub(super) fn unneeded(chip: &Chip, types: &str) -> Vec<&'static str> {
    let buses = || [&chip.bus.i2c].into_iter().chain(&chip.bus.spi);
    let is_unchecked = buses().all(|bus| bus.checksum.is_none());
    let has_no_pin = buses().all(|bus| bus.dc_pin.is_none());
    // Those two build on the plain buses.
    let is_plain = is_unchecked && has_no_pin;
    let modules = [
        ("checked", is_unchecked),
        ("checksum", is_unchecked),
        ("dc", has_no_pin),
        ("commands", chip.commands.is_empty()),
        ("registers", chip.registers.is_empty()),
        ("burst", chip.registers.is_empty()),
        ("i2c", is_plain && !types.contains("::I2cChip")),
        ("spi", is_plain && !types.contains("::SpiChip")),
    ];
    let unneeded = modules.into_iter().filter(|&(_, is_unneeded)| is_unneeded);
    unneeded.map(|(name, _)| name).collect()
}

/// What the generated `types` and the module `device` need.
pub(super) fn source(types: &str, unneeded: &[&str]) -> syn::Result<String> {
    let (_, mut items) = module("lib.rs", false)?;
    items.retain(|item| !matches!(item, Item::ExternCrate(_)));
    prune::unused(&mut items, types.parse()?, unneeded);
    let macros = take_private_macros(&mut items);
    let version = format!(
        " It is the part of `ili9341-regs` {} that this chip needs.",
        env!("CARGO_PKG_VERSION")
    );
    let mut file: syn::File = parse_quote! {
        #![doc = " The traits and errors behind the chip's types, and bus access."]
        #![doc = ""]
        #![doc = #version]
        #![allow(dead_code, unused_imports, unused_macros)]
        #macros
        #(#items)*
    };
    Docs.visit_file_mut(&mut file);
    Ok(with_blank_lines(&prettyplease::unparse(&file)))
}

/// The inner attributes and items of the file at `path`, with its modules inline.
fn module(path: &str, is_blocking: bool) -> syn::Result<(Vec<Attribute>, Vec<Item>)> {
    let text =
        text(path).ok_or_else(|| Error::new(Span::call_site(), format!("there is no {path}")))?;
    let is_blocking = is_blocking || text.contains("must_be_sync");
    let file: syn::File = syn::parse2(adapt(text.parse()?, is_blocking))?;
    let folder = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
    let children = match &path[folder.len()..] {
        "lib.rs" | "mod.rs" => folder.to_owned(),
        _ => path.replace(".rs", "/"),
    };
    let mut items = Vec::new();
    for mut item in file.items {
        match &mut item {
            Item::Use(import)
                if import
                    .tree
                    .to_token_stream()
                    .to_string()
                    .starts_with("maybe_async") =>
            {
                continue;
            }
            Item::Use(import) if import.tree.to_token_stream().to_string() == "generated :: *" => {
                continue;
            }
            Item::Mod(inner) if inner.ident == "generated" || inner.ident == "tests" => continue,
            Item::Mod(inner) if inner.content.is_none() => {
                let given = inner
                    .attrs
                    .iter()
                    .find_map(|attribute| string(attribute, "path"));
                let flat = Some(format!("{children}{}.rs", inner.ident))
                    .filter(|path| self::text(path).is_some());
                let path = given.map(|given| format!("{folder}{given}")).or(flat);
                let path = path.unwrap_or_else(|| format!("{children}{}/mod.rs", inner.ident));
                let (attributes, content) = module(&path, is_blocking)?;
                // Only the features that the new crate has too are left to choose.
                inner.attrs.retain(|attribute| {
                    !attribute.path().is_ident("path")
                        && !arguments(attribute).ends_with("= \"device\"")
                });
                inner.attrs.extend(attributes);
                (inner.content, inner.semi) = (Some((Default::default(), content)), None);
            }
            _ => {}
        }
        items.push(item);
    }
    Ok((file.attrs, items))
}

fn text(path: &str) -> Option<&'static str> {
    FILES
        .iter()
        .find(|(name, _)| *name == path)
        .map(|&(_, text)| text)
}

/// The text in `#[name = "text"]`.
fn string(attribute: &Attribute, name: &str) -> Option<String> {
    match &attribute.meta {
        Meta::NameValue(pair) if pair.path.is_ident(name) => match &pair.value {
            Expr::Lit(ExprLit {
                lit: Lit::Str(text),
                ..
            }) => Some(text.value()),
            _ => None,
        },
        _ => None,
    }
}

fn arguments(attribute: &Attribute) -> String {
    let list = attribute.meta.require_list();
    list.map(|list| list.tokens.to_string()).unwrap_or_default()
}

/// Points `crate::` at the copy, and takes off `#[io]`, with `async` and `.await` if it blocks.
/// This works on tokens, to reach into macros.
fn adapt(tokens: TokenStream, is_blocking: bool) -> TokenStream {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let (mut rest, mut adapted) = (&tokens[..], TokenStream::new());
    let is_io = |group: &Group| {
        let first = group.stream().into_iter().next();
        matches!(first, Some(TokenTree::Ident(name)) if name == "io")
    };
    while let [first, later @ ..] = rest {
        use TokenTree::{Group as Brackets, Ident, Punct};
        rest = later;
        match (first, later.first()) {
            (Punct(hash), Some(Brackets(group))) if hash.as_char() == '#' && is_io(group) => {
                rest = &later[1..]
            }
            (Punct(dot), Some(Ident(word)))
                if is_blocking && dot.as_char() == '.' && word == "await" =>
            {
                rest = &later[1..]
            }
            (Ident(word), Some(Ident(next)))
                if is_blocking && word == "async" && next == "move" =>
            {
                rest = &later[1..]
            }
            (Ident(word), _) if is_blocking && word == "async" => {}
            (Ident(word), Some(Punct(colon))) if word == "crate" && colon.as_char() == ':' => {
                adapted.extend(quote!(crate::generated::support));
            }
            (Brackets(group), _) => {
                let inner = adapt(group.stream(), is_blocking);
                adapted.extend([Brackets(Group::new(group.delimiter(), inner))]);
            }
            _ => adapted.extend([first.clone()]),
        }
    }
    adapted
}

/// Moves the macros that only generated code calls to the top, where they are private to the crate.
fn take_private_macros(items: &mut [Item]) -> TokenStream {
    let mut macros = TokenStream::new();
    for item in items {
        let Item::Mod(module) = item else { continue };
        let Some((_, items)) = module
            .content
            .as_mut()
            .filter(|_| module.ident == "__private")
        else {
            continue;
        };
        items.retain_mut(|item| match item {
            Item::Macro(definition)
                if definition
                    .attrs
                    .iter()
                    .any(|attribute| attribute.path().is_ident("macro_export")) =>
            {
                definition
                    .attrs
                    .retain(|attribute| attribute.path().is_ident("cfg"));
                let (conditions, name) = (&definition.attrs, &definition.ident);
                macros.extend(quote!(#definition #(#conditions)* pub(crate) use #name;));
                false
            }
            Item::Use(import) => {
                import.vis = parse_quote!(pub(crate));
                true
            }
            _ => true,
        });
    }
    macros
}

/// Takes out the examples and links, which may name what the copy lacks.
struct Docs;

impl VisitMut for Docs {
    fn visit_attributes_mut(&mut self, attributes: &mut Vec<Attribute>) {
        let mut is_example = false;
        attributes.retain_mut(|attribute| {
            let condition = arguments(attribute);
            let Some(line) = string(attribute, "doc") else {
                // An example that needs a feature opens in two ways, one for each case.
                is_example |= condition.contains("```");
                return !condition.contains("```");
            };
            let is_fence = line.trim_start().starts_with("```");
            is_example ^= is_fence;
            let line = without_links(&line);
            attribute.meta = parse_quote!(doc = #line);
            !is_example && !is_fence
        });
    }
}

/// Makes ``[`Name`]`` and ``[`Name`](path)`` plain code.
fn without_links(mut line: &str) -> String {
    let mut plain = String::new();
    while let Some((before, rest)) = line.split_once("[`")
        && let Some((name, after)) = rest.split_once("`]")
    {
        plain += &format!("{before}`{name}`");
        let target = after
            .strip_prefix('(')
            .and_then(|target| target.split_once(')'));
        line = target.map_or(after, |(_, after)| after);
    }
    plain + line
}

/// The printer leaves none between items.
fn with_blank_lines(source: &str) -> String {
    let (mut spaced, mut has_ended) = (String::new(), false);
    for line in source.lines() {
        let starts = ["///", "#[", "impl", "pub ", "fn ", "mod "];
        if has_ended
            && starts
                .iter()
                .any(|start| line.trim_start().starts_with(start))
        {
            spaced.push('\n');
        }
        spaced.extend([line, "\n"]);
        has_ended = line.ends_with(['}', ';']) && !line.trim_start().starts_with("//");
    }
    spaced
}
