//! What analysis can tell about Rust code from its tokens alone.

mod assignments;
mod exits;
mod types;

pub use assignments::left_assigned;
pub use exits::{returned_error, runs_in_place};
pub use types::{argument_of, borrow, borrows_locally, is_reference, of_input, tuple_parts};

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn \
    else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
    priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
    virtual where while yield";

/// Macros that are known to hide no `return` or `?`.
const PLAIN_MACROS: &str = "span text vec format matches print println eprint eprintln panic todo \
    unreachable unimplemented assert assert_eq assert_ne debug_assert write writeln concat stringify";

/// Whether `name` is a keyword in some edition.
pub fn is_keyword(name: &str) -> bool {
    KEYWORDS.split(' ').any(|keyword| keyword == name)
}

/// Whether `name` can't name a value or a module. Rust itself refuses `gen` where it is reserved.
pub fn is_reserved(name: &Ident) -> bool {
    is_keyword(&name.to_string()) && name != "gen"
}

/// A name without its `r#`.
pub fn unraw(ident: &Ident) -> String {
    let name = ident.to_string();
    name.strip_prefix("r#").map(str::to_owned).unwrap_or(name)
}

/// Searches `code` and the groups in it. `test` sees a list of tokens, and an index into it.
fn find<T>(
    code: &TokenStream,
    test: &mut dyn FnMut(&[TokenTree], usize) -> Option<T>,
) -> Option<T> {
    let mut pending = vec![code.clone()];
    while let Some(stream) = pending.pop() {
        let tokens: Vec<_> = stream.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            if let Some(found) = test(&tokens, index) {
                return Some(found);
            }
            if let TokenTree::Group(group) = token {
                pending.push(group.stream());
            }
        }
    }
    None
}

/// Whether `code` has more than `most` tokens. It reads no further.
pub fn is_longer(code: &TokenStream, most: usize) -> bool {
    let mut count = 0;
    let passes = find(code, &mut |_, _| {
        count += 1;
        (count > most).then_some(())
    });
    passes.is_some()
}

/// Whether the token at `index` is `punct`. The index may have wrapped below zero.
pub fn is_punct(tokens: &[TokenTree], index: usize, punct: char) -> bool {
    matches!(tokens.get(index), Some(TokenTree::Punct(found)) if found.as_char() == punct)
}

/// Whether the token at `index` is `word`.
pub fn is_word(tokens: &[TokenTree], index: usize, word: &str) -> bool {
    matches!(tokens.get(index), Some(TokenTree::Ident(found)) if found == word)
}

/// The name of the lifetime whose `'` is at `index`.
pub fn lifetime(tokens: &[TokenTree], index: usize) -> Option<&Ident> {
    match tokens.get(index + 1) {
        Some(TokenTree::Ident(name)) if is_punct(tokens, index, '\'') => Some(name),
        _ => None,
    }
}

/// Whether `::` stands just before `index`.
pub fn follows_path(tokens: &[TokenTree], index: usize) -> bool {
    is_punct(tokens, index.wrapping_sub(1), ':') && is_punct(tokens, index.wrapping_sub(2), ':')
}

/// Whether `::` stands just after `index`.
pub fn starts_path(tokens: &[TokenTree], index: usize) -> bool {
    is_punct(tokens, index + 1, ':') && is_punct(tokens, index + 2, ':')
}

/// The name at `index`, unless it is a field, a method, a lifetime, a macro or late in a path.
pub fn free_name(tokens: &[TokenTree], index: usize) -> Option<&Ident> {
    let before = |back, punct| is_punct(tokens, index.wrapping_sub(back), punct);
    let is_member = before(1, '.') && !before(2, '.');
    let is_free = !is_member && !before(1, '\'') && !follows_path(tokens, index);
    match &tokens[index] {
        TokenTree::Ident(ident) if is_free && macro_call(tokens, index).is_none() => Some(ident),
        _ => None,
    }
}

/// The first `wanted` name that `argument` of a macro would capture as a format string.
fn captured(argument: TokenTree, wanted: &dyn Fn(&str) -> bool) -> Option<Ident> {
    let TokenTree::Literal(literal) = argument else { return None };
    let text = literal.to_string().replace("{{", "").replace(r"\u{", "");
    let holes = text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    let mut names = holes.flat_map(|hole| {
        let (value, spec) = hole.split_once(':').unwrap_or((hole, ""));
        // A width or a precision, as in `{:>width$.digits$}`.
        let counts = spec.split('$').rev().skip(1);
        let counts = counts.filter_map(|count| count.rsplit(['.', '<', '^', '>']).next());
        counts.map(|count| count.trim_start_matches(['+', '-', '#', '0'])).chain([value.trim_end()])
    });
    names.find(|name| wanted(name)).map(|name| Ident::new(name, literal.span()))
}

/// The first free name in `code` for which `wanted` holds, which it must only for identifiers.
pub fn mention(code: &TokenStream, wanted: impl Fn(&str) -> bool) -> Option<Ident> {
    find(code, &mut |tokens, index| match macro_call(tokens, index) {
        Some((_, arguments)) => arguments.stream().into_iter().find_map(|it| captured(it, &wanted)),
        None => free_name(tokens, index).filter(|name| wanted(&unraw(name))).cloned(),
    })
}

/// Whether `code` uses a free name for which `wanted` holds.
pub fn mentions(code: &TokenStream, wanted: impl Fn(&str) -> bool) -> bool {
    mention(code, wanted).is_some()
}

/// The name and the arguments of the macro call that starts at `index`.
fn macro_call(tokens: &[TokenTree], index: usize) -> Option<(&Ident, &Group)> {
    match (&tokens[index], tokens.get(index + 2)) {
        (TokenTree::Ident(name), Some(TokenTree::Group(arguments)))
            if is_punct(tokens, index + 1, '!') && !is_keyword(&name.to_string()) =>
        {
            Some((name, arguments))
        }
        _ => None,
    }
}

fn is_plain_macro(name: &Ident) -> bool {
    PLAIN_MACROS.split(' ').any(|plain| name == plain)
}

/// Whether the three tokens from `index` are `name!()`.
pub fn is_builtin(tokens: &[TokenTree], index: usize, name: &str) -> bool {
    macro_call(tokens, index).is_some_and(|(found, arguments)| {
        found == name && arguments.stream().is_empty() && !follows_path(tokens, index)
    })
}

/// Where `code` uses `name!()`.
pub fn builtin(code: &TokenStream, name: &str) -> Option<Span> {
    find(code, &mut |tokens, index| is_builtin(tokens, index, name).then(|| tokens[index].span()))
}

/// Whether `code` may leave early: by `?`, by `return`, or by a macro such as `bail!`.
/// `break` and `continue` count too: such code is fenced off from the parser's own loops.
pub fn may_fail(code: &TokenStream) -> bool {
    let leaves = |tokens: &[TokenTree], index| match macro_call(tokens, index) {
        Some((name, _)) => !is_plain_macro(name),
        None => {
            is_punct(tokens, index, '?')
                || ["return", "break", "continue"].iter().any(|word| is_word(tokens, index, word))
        }
    };
    find(code, &mut |tokens, index| leaves(tokens, index).then_some(())).is_some()
}

/// Whether `code` needs to know where its alternative started.
pub fn needs_span(code: &TokenStream) -> bool {
    may_fail(code) || builtin(code, "span").is_some() || builtin(code, "text").is_some()
}

/// How many expressions `arguments` lists, unless closures or generics make commas unclear.
pub fn count_arguments(arguments: &TokenStream) -> Option<usize> {
    let tokens: Vec<_> = arguments.clone().into_iter().collect();
    let count = |punct| (0..tokens.len()).filter(|&index| is_punct(&tokens, index, punct)).count();
    let is_open = !tokens.is_empty() && !is_punct(&tokens, tokens.len() - 1, ',');
    (count(',') == 0 || count('|') + count('<') == 0).then(|| count(',') + usize::from(is_open))
}

/// What to put in place of some tokens, and how many they are.
pub type Replacement = Option<(TokenStream, usize)>;

/// Copies `code`, groups too, with the replacements that `replace` gives at each index.
pub fn rewrite(
    code: &TokenStream,
    replace: &dyn Fn(&[TokenTree], usize) -> Replacement,
) -> TokenStream {
    let tokens: Vec<_> = code.clone().into_iter().collect();
    let (mut rewritten, mut index) = (Vec::new(), 0);
    while index < tokens.len() {
        if let Some((replacement, length)) = replace(&tokens, index) {
            rewritten.extend(replacement);
            index += length;
            continue;
        }
        rewritten.push(match &tokens[index] {
            // An untouched group is kept, because a copy has one span for both delimiters.
            TokenTree::Group(group)
                if find(&group.stream(), &mut |tokens, at| replace(tokens, at)).is_some() =>
            {
                regroup(group, rewrite(&group.stream(), replace)).into()
            }
            token => token.clone(),
        });
        index += 1;
    }
    rewritten.into_iter().collect()
}

/// A group like `model` around other tokens.
pub fn regroup(model: &Group, inside: TokenStream) -> Group {
    delimit(model.delimiter(), model.span(), inside)
}

/// A group that errors show at `span`.
pub fn delimit(delimiter: Delimiter, span: Span, inside: TokenStream) -> Group {
    let mut group = Group::new(delimiter, inside);
    group.set_span(span);
    group
}
