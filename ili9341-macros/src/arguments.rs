//! The macro's arguments: `"SPEC"`, and perhaps `, crate = PATH`.

use proc_macro2::{Group, TokenStream, TokenTree};
use syn::{
    LitStr, Token,
    parse::{Parse, ParseStream},
};

pub(crate) struct Arguments {
    pub(crate) spec: LitStr,
    /// Where `ili9341-regs` is, if not at `::ili9341_regs`.
    pub(crate) crate_path: Option<TokenStream>,
}

impl Parse for Arguments {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let spec = input.parse()?;
        let has_more = input.parse::<Option<Token![,]>>()?.is_some() && !input.is_empty();
        let crate_path = has_more.then(|| crate_path(input)).transpose()?;
        Ok(Self { spec, crate_path })
    }
}

fn crate_path(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    input.parse::<Token![crate]>()?;
    input.parse::<Token![=]>()?;
    // The items are in a module of their own, where a relative path would not resolve.
    if input.is_empty()
        || input.peek(Token![self])
        || input.peek(Token![super])
        || input.peek(syn::Lit)
    {
        return Err(input.error("expected a path that starts with a crate's name or `crate`"));
    }
    let mut path = TokenStream::new();
    while !input.is_empty() && !input.peek(Token![,]) {
        match input.parse()? {
            // A `$path` from another macro, which cannot be continued while it is one token.
            TokenTree::Group(group) => path.extend(group.stream()),
            token => path.extend([token]),
        }
    }
    input.parse::<Option<Token![,]>>()?;
    Ok(path)
}

/// `tokens` with `path` for each `::ili9341_regs`. Unlike a text, this keeps a `$crate` intact.
pub(crate) fn with_crate(tokens: TokenStream, path: &TokenStream) -> TokenStream {
    let is_colon = |token: &TokenTree| matches!(token, TokenTree::Punct(it) if it.as_char() == ':');
    let mut output = Vec::new();
    for token in tokens {
        let follows_colons = output
            .last_chunk::<2>()
            .is_some_and(|it| it.iter().all(is_colon));
        match token {
            TokenTree::Ident(name) if follows_colons && name == "ili9341_regs" => {
                output.truncate(output.len() - 2);
                output.extend(path.clone());
            }
            TokenTree::Group(group) => {
                output.push(Group::new(group.delimiter(), with_crate(group.stream(), path)).into());
            }
            token => output.push(token),
        }
    }
    output.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use quote::quote;

    use super::*;

    #[test]
    fn no_path_to_the_default_name_is_left() {
        let spec = ili9341_spec::load("ili9488").unwrap().spec;
        let items = with_crate(
            ili9341_codegen::rust(&spec).parse().unwrap(),
            &quote!(::regs),
        );
        let text = items.to_string();
        assert!(text.contains(":: regs ::") && !text.contains("ili9341_regs"));
    }
}
