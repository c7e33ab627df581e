//! Loads the spec and wraps its code, or its errors, for the call site.

use std::{
    env,
    path::{Path, PathBuf},
};

use ili9341_spec::{Diagnostic, Diagnostics, Loaded, model::Spec, names};
use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::LitStr;

pub(crate) fn include_spec(argument: &LitStr) -> TokenStream {
    match load(&argument.value()) {
        Ok(loaded) => {
            let (items, warnings) = (items(&loaded.spec), warn(&loaded.warnings, argument));
            [dependencies(&loaded.files), quote!(#items #warnings)]
        }
        Err(errors) => [dependencies(errors.files()), report(&errors, argument)],
    }
    .into_iter()
    .collect()
}

fn load(name_or_path: &str) -> Result<Loaded, Diagnostics> {
    let manifest_folder = env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let path = Path::new(&manifest_folder).join(name_or_path);
    let is_built_in = ili9341_spec::built_in_names().any(|name| name == name_or_path);
    let is_misspelt_name = !name_or_path.contains(['.', '/', '\\']) && !path.exists();
    if is_built_in || is_misspelt_name {
        return ili9341_spec::load(name_or_path);
    }
    // Errors then name the file as the compiler names its own: from its working folder.
    let here = env::current_dir().unwrap_or_default();
    ili9341_spec::load_file(path.strip_prefix(here).unwrap_or(&path))
}

/// Includes the files, so that cargo rebuilds the crate when one changes.
fn dependencies(files: &[PathBuf]) -> TokenStream {
    let files = files.iter().filter_map(|file| file.to_str());
    quote!(#(const _: &[u8] = ::core::include_bytes!(#files);)*)
}

/// The generated items, in a module that keeps the caller's names out and their bytes private.
fn items(spec: &Spec) -> TokenStream {
    let module = match spec {
        Spec::Chip(chip) => format_ident!("__chip_{}", names::snake_case(&chip.name)),
        Spec::Panel(panel) => format_ident!("__panel_{}", names::snake_case(&panel.name)),
    };
    let items: TokenStream = ili9341_codegen::rust(spec)
        .parse()
        .expect("the generator writes valid Rust");
    quote! {
        #[allow(unreachable_pub)]
        mod #module { #items }
        #[allow(unreachable_pub, unused_imports)]
        pub use #module::*;
    }
}

/// A macro has no way to warn on stable Rust, but the use of a deprecated item does.
fn warn(warnings: &[Diagnostic], argument: &LitStr) -> TokenStream {
    let warnings = warnings.iter().map(|warning| {
        let text = warning.to_string();
        let text = text.strip_prefix("warning: ").unwrap_or(&text);
        quote_spanned! {argument.span()=>
            const _: () = {
                #[deprecated = #text]
                const SPEC: () = ();
                SPEC
            };
        }
    });
    warnings.collect()
}

fn report(errors: &Diagnostics, argument: &LitStr) -> TokenStream {
    let errors: Vec<_> = (errors.iter().map(ToString::to_string))
        .map(|text| {
            let text = text.strip_prefix("error: ").unwrap_or(&text);
            quote_spanned!(argument.span()=> ::core::compile_error!(#text);)
        })
        .collect();
    // The compiler does not report names missing from a module with a failed macro, nor any missing
    // name once a glob import from such a module has failed. It shows the repeated error once.
    let first = errors.first();
    quote! {
        #(#errors)*
        const _: () = {
            mod broken_spec { #first }
            use broken_spec::items::*;
        };
    }
}

#[cfg(test)]
mod tests {
    use proc_macro2::Span;

    use super::*;

    #[test]
    fn a_built_in_spec_expands_to_its_checked_in_code() {
        let generated = Path::new(env!("CARGO_MANIFEST_DIR")).join("../ili9341-regs/src/generated");
        for name in ili9341_spec::built_in_names() {
            let folder = ili9341_spec::built_in_panel(name).map_or("", |_| "panels");
            let file = generated
                .join(folder)
                .join(names::method_name(name) + ".rs");
            let checked_in: TokenStream = std::fs::read_to_string(file).unwrap().parse().unwrap();
            let expansion = include_spec(&LitStr::new(name, Span::call_site())).to_string();
            assert!(
                expansion.contains(&quote!({ #checked_in }).to_string()),
                "{name}"
            );
        }
    }
}
