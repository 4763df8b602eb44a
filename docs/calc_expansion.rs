// What the `grammar!` call in examples/calc.rs expands to. A test keeps this file current.
// Generated locals such as `p` and `value` are hygienic, so actions can't see them.
// The data of Unicode classes is left out.

/**A parser, generated from the grammar below.

# Grammar

```text
program = statement+ %% ";";
statement = &(NAME "=") NAME "=" expr | expr;
expr =
    | #[left(1)] expr "+" expr
    | #[left(1)] expr "-" expr
    | #[left(2)] expr "*" expr
    | #[left(2)] expr "/" expr
    | #[left(2)] expr "%" expr
    | #[prec(3)] "-" expr
    | #[right(4)] expr "^" expr
    | "(" expr ")"
    | NUMBER
    | NAME "(" expr* % "," ")"
    | NAME;
```*/
#[allow(dead_code, unused_imports, non_snake_case, private_interfaces, private_bounds)]
#[allow(unreachable_pub, clippy::all, clippy::pedantic, clippy::nursery)]
mod calc {
    pub use self::__whole::*;
    mod __scope {
        pub(super) use super::super::*;
    }
    mod __whole {
        use super::__scope::*;
        /// Gives the value of the last statement.
        /**
# Errors

Stops at the first error.*/
        pub fn program<'input, 'v>(
            input: &'input ::core::primitive::str,
            variables: &'v mut Variables<'input>,
        ) -> ::ll1::__private::Result<
            f64,
            ::ll1::__private::ParseError<::ll1::__private::String>,
        > {
            super::__Entry::parse_program(
                    ::ll1::__private::Extent::Whole,
                    input,
                    variables,
                )
                .map(|(value, _)| value)
        }
    }
    /// Parsers that stop at the first token that can't continue.
    pub mod prefix {
        use super::__scope::*;
        ///Parses the start of the input as `program`, and gives where its last token ends.
        /**
# Errors

Stops at the first error.*/
        pub fn program<'input, 'v>(
            input: &'input ::core::primitive::str,
            variables: &'v mut Variables<'input>,
        ) -> ::ll1::__private::Result<
            (f64, ::core::primitive::usize),
            ::ll1::__private::ParseError<::ll1::__private::String>,
        > {
            super::__Entry::parse_program(
                ::ll1::__private::Extent::Prefix,
                input,
                variables,
            )
        }
    }
    pub(super) struct __Entry {}
}
const _: () = {
    use ::ll1::__private as __rt;
    struct __Values {}
    #[allow(
        unused_braces,
        unreachable_code,
        non_snake_case,
        clippy::diverging_sub_expression
    )]
    #[allow(unused_lifetimes, clippy::ptr_arg, clippy::too_many_arguments)]
    #[allow(clippy::used_underscore_binding, clippy::only_used_in_recursion)]
    #[allow(clippy::ref_option, clippy::ref_option_ref, clippy::borrowed_box)]
    #[allow(clippy::trivially_copy_pass_by_ref)]
    impl __Values {
        /// program = statement+ %% ";";
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn program<'input, 'v>(
            p: &mut __Parser<'input>,
            #[allow(unused_variables)]
            variables: &mut Variables<'input>,
        ) -> __rt::Parsed<f64> {
            let value: f64 = {
                let mut list = __rt::Vec::new();
                loop {
                    let value = __Values::statement(p, variables)?;
                    __rt::push(&mut list, value);
                    match p.byte() {
                        __rt::Some(b';') => {
                            p.bump_byte();
                            match p.kind() {
                                __lex::NUMBER
                                | __lex::NAME
                                | __lex::MINUS
                                | __lex::LPAREN => {}
                                _ => {
                                    p.expecting(__slot::IN_PROGRAM);
                                    break;
                                }
                            }
                        }
                        _ => {
                            p.expecting(__slot::SEMI);
                            break;
                        }
                    }
                };
                let values = list;
                { values[values.len() - 1] }
            };
            __rt::Ok(value)
        }
        /// statement = &(NAME "=") NAME "=" expr | expr;
        #[cfg_attr(not(debug_assertions), inline(always))]
        fn statement<'input, 'v>(
            p: &mut __Parser<'input>,
            #[allow(unused_variables)]
            variables: &mut Variables<'input>,
        ) -> __rt::Parsed<f64> {
            let value: f64 = if __set::NAME.has(p.expecting(__slot::NAME).kind())
                && p
                    .peek(|p| {
                        p.scan(__lex::NAME, __lex::Lexer::scan_NAME, &__set::NAME)?;
                        p.expect_byte(b'=', __lex::EQ)?;
                        __rt::Ok(())
                    })?
            {
                let span = p.scan(__lex::NAME, __lex::Lexer::scan_NAME, &__set::NAME)?;
                let name = p.text(span);
                p.expect_byte(b'=', __lex::EQ)?;
                let value = __Values::expr(p, 0, variables)?;
                {
                    variables.insert(name, value);
                    value
                }
            } else {
                match p.byte() {
                    __rt::Some(
                        b'('
                        | b'-'
                        | b'.'
                        | b'0'..=b'9'
                        | b'A'..=b'Z'
                        | b'_'
                        | b'a'..=b'z'
                        | b'\xC2'..=b'\xCB'
                        | b'\xCD'..=b'\xED'
                        | b'\xEF'..=b'\xF0',
                    ) => {
                        p.expecting(__slot::IN_PROGRAM);
                        let value = __Values::expr(p, 0, variables)?;
                        value
                    }
                    _ => return __rt::Err(p.unexpected(&__set::IN_PROGRAM)),
                }
            };
            __rt::Ok(value)
        }
        /// expr =
        ///     | #[left(1)] expr "+" expr
        ///     | #[left(1)] expr "-" expr
        ///     | #[left(2)] expr "*" expr
        ///     | #[left(2)] expr "/" expr
        ///     | #[left(2)] expr "%" expr
        ///     | #[prec(3)] "-" expr
        ///     | #[right(4)] expr "^" expr
        ///     | "(" expr ")"
        ///     | NUMBER
        ///     | NAME "(" expr* % "," ")"
        ///     | NAME;
        fn expr<'input, 'v>(
            p: &mut __Parser<'input>,
            lowest: __rt::u64,
            #[allow(unused_variables)]
            variables: &mut Variables<'input>,
        ) -> __rt::Parsed<f64> {
            let value: f64 = {
                let start = p.start();
                let mut left: f64 = match p.byte() {
                    __rt::Some(b'-') => {
                        p.bump_byte();
                        p.descend()?;
                        let a = __Values::expr(p, 4, variables)?;
                        p.ascend();
                        { -a }
                    }
                    __rt::Some(b'(') => {
                        p.bump_byte();
                        p.descend()?;
                        let value = __Values::expr(p, 0, variables)?;
                        p.ascend();
                        p.expect_byte(b')', __lex::RPAREN)?;
                        value
                    }
                    __rt::Some(b'.' | b'0'..=b'9') => {
                        let span = p
                            .scan(
                                __lex::NUMBER,
                                __lex::Lexer::scan_NUMBER,
                                &__set::IN_PROGRAM,
                            )?;
                        let digits = p.text(span);
                        p.act::<
                                f64,
                            >(
                            p.span_from(start),
                            || __rt::Ok({ finite(digits.parse()?)? }),
                        )?
                    }
                    __rt::Some(
                        b'A'..=b'Z'
                        | b'_'
                        | b'a'..=b'z'
                        | b'\xC2'..=b'\xCB'
                        | b'\xCD'..=b'\xED'
                        | b'\xEF'..=b'\xF0',
                    ) => {
                        let span = p
                            .scan(
                                __lex::NAME,
                                __lex::Lexer::scan_NAME,
                                &__set::IN_PROGRAM,
                            )?;
                        let shared = p.text(span);
                        match p.byte() {
                            __rt::Some(b'(') => {
                                let name = shared;
                                p.bump_byte();
                                let mut list = __rt::Vec::new();
                                match p.byte() {
                                    __rt::Some(
                                        b'('
                                        | b'-'
                                        | b'.'
                                        | b'0'..=b'9'
                                        | b'A'..=b'Z'
                                        | b'_'
                                        | b'a'..=b'z'
                                        | b'\xC2'..=b'\xCB'
                                        | b'\xCD'..=b'\xED'
                                        | b'\xEF'..=b'\xF0',
                                    ) => {
                                        p.expecting(__slot::IN_EXPR);
                                        loop {
                                            p.descend()?;
                                            let value_2 = __Values::expr(p, 0, variables)?;
                                            p.ascend();
                                            __rt::push(&mut list, value_2);
                                            match p.byte() {
                                                __rt::Some(b',') => {
                                                    p.bump_byte();
                                                }
                                                _ => {
                                                    p.expecting(__slot::COMMA);
                                                    break;
                                                }
                                            }
                                        }
                                    }
                                    _ => {
                                        p.expecting(__slot::IN_PROGRAM);
                                    }
                                };
                                let arguments = list;
                                p.expect_byte(b')', __lex::RPAREN)?;
                                p.act::<
                                        f64,
                                    >(
                                    p.span_from(start),
                                    || __rt::Ok({ finite(call(name, &arguments)?)? }),
                                )?
                            }
                            _ => {
                                p.expecting(__slot::LPAREN);
                                let name = shared;
                                p.act::<
                                        f64,
                                    >(
                                    p.span_from(start),
                                    || __rt::Ok({
                                        *variables
                                            .get(name)
                                            .ok_or_else(|| format!("`{name:.40}` has no value"))?
                                    }),
                                )?
                            }
                        }
                    }
                    _ => return __rt::Err(p.unexpected(&__set::IN_PROGRAM)),
                };
                'grow: loop {
                    left = match p.byte() {
                        __rt::Some(b'+') if lowest <= 1 => {
                            let a = left;
                            p.bump_byte();
                            p.descend()?;
                            let b = __Values::expr(p, 2, variables)?;
                            p.ascend();
                            p.act::<
                                    f64,
                                >(p.span_from(start), || __rt::Ok({ finite(a + b)? }))?
                        }
                        __rt::Some(b'-') if lowest <= 1 => {
                            let a = left;
                            p.bump_byte();
                            p.descend()?;
                            let b = __Values::expr(p, 2, variables)?;
                            p.ascend();
                            p.act::<
                                    f64,
                                >(p.span_from(start), || __rt::Ok({ finite(a - b)? }))?
                        }
                        __rt::Some(b'*') if lowest <= 2 => {
                            let a = left;
                            p.bump_byte();
                            p.descend()?;
                            let b = __Values::expr(p, 3, variables)?;
                            p.ascend();
                            p.act::<
                                    f64,
                                >(p.span_from(start), || __rt::Ok({ finite(a * b)? }))?
                        }
                        __rt::Some(b'/') if lowest <= 2 => {
                            let a = left;
                            p.bump_byte();
                            p.descend()?;
                            let b = __Values::expr(p, 3, variables)?;
                            p.ascend();
                            p.act::<
                                    f64,
                                >(
                                p.span_from(start),
                                || __rt::Ok({ finite(a / divisor(b)?)? }),
                            )?
                        }
                        __rt::Some(b'%') if lowest <= 2 => {
                            let a = left;
                            p.bump_byte();
                            p.descend()?;
                            let b = __Values::expr(p, 3, variables)?;
                            p.ascend();
                            p.act::<
                                    f64,
                                >(p.span_from(start), || __rt::Ok({ a % divisor(b)? }))?
                        }
                        __rt::Some(b'^') if lowest <= 4 => {
                            let a = left;
                            p.bump_byte();
                            p.descend()?;
                            let b = __Values::expr(p, 4, variables)?;
                            p.ascend();
                            p.act::<
                                    f64,
                                >(p.span_from(start), || __rt::Ok({ finite(a.powf(b))? }))?
                        }
                        _ => {
                            p.expecting(__slot::IN_EXPR_2);
                            break 'grow left;
                        }
                    };
                }
            };
            __rt::Ok(value)
        }
    }
    #[allow(non_snake_case, non_local_definitions, clippy::all, clippy::pedantic)]
    impl calc::__Entry {
        fn parse_program<'input, 'v>(
            extent: __rt::Extent,
            input: &'input ::core::primitive::str,
            variables: &'v mut Variables<'input>,
        ) -> __rt::Result<(f64, __rt::usize), __rt::ParseError<__rt::String>> {
            let p = &mut __Parser::new(__rt::Cursor::new(input));
            let parsed = __Values::program(p, variables);
            p.finish(parsed, extent)
        }
    }
    type __Parser<'input> = __rt::Parser<
        __Grammar,
        __rt::Cursor<'input, __Grammar, __lex::Lexer>,
    >;
    type __Text = <__lex::Lexer as __rt::Lexicon>::Text;
    struct __Grammar {}
    impl __rt::Grammar for __Grammar {
        type Error = __rt::String;
        type Raised = __rt::Message;
        type Set = __rt::Set<1>;
        type Stamps = [__rt::usize; 7];
        type Bars = [__rt::usize; 0];
        type Memo = ();
        const SLOTS: &'static [Self::Set] = &[
            __set::IN_PROGRAM,
            __set::SEMI,
            __set::NAME,
            __set::IN_EXPR,
            __set::COMMA,
            __set::LPAREN,
            __set::IN_EXPR_2,
        ];
        const NAMES: &'static [&'static __rt::str] = &[
            "end of input",
            "skipped text",
            "a number",
            "a name",
            "\";\"",
            "\"=\"",
            "\"+\"",
            "\"-\"",
            "\"*\"",
            "\"/\"",
            "\"%\"",
            "\"^\"",
            "\"(\"",
            "\")\"",
            "\",\"",
        ];
        const SKIPS: &'static [__rt::Kind] = &[__lex::SKIP];
        const MAX_DEPTH: __rt::usize = 1000;
        const MAX_STACK: __rt::usize = 524288;
        const LEXES_AHEAD: __rt::bool = true;
        const SPECULATES: __rt::bool = true;
        fn message(error: &Self::Error) -> __rt::String {
            __rt::raised(error).message()
        }
    }
    #[allow(non_camel_case_types)]
    struct __set {}
    impl __set {
        pub const IN_PROGRAM: __rt::Set<1> = __rt::Set::of(
            &[__lex::NUMBER, __lex::NAME, __lex::MINUS, __lex::LPAREN],
        );
        pub const SEMI: __rt::Set<1> = __rt::Set::of(&[__lex::SEMI]);
        pub const NAME: __rt::Set<1> = __rt::Set::of(&[__lex::NAME]);
        pub const IN_EXPR: __rt::Set<1> = __rt::Set::of(
            &[__lex::NUMBER, __lex::NAME, __lex::MINUS, __lex::LPAREN, __lex::RPAREN],
        );
        pub const COMMA: __rt::Set<1> = __rt::Set::of(&[__lex::COMMA]);
        pub const LPAREN: __rt::Set<1> = __rt::Set::of(&[__lex::LPAREN]);
        pub const IN_EXPR_2: __rt::Set<1> = __rt::Set::of(
            &[
                __lex::PLUS,
                __lex::MINUS,
                __lex::STAR,
                __lex::SLASH,
                __lex::PERCENT,
                __lex::CARET,
            ],
        );
    }
    mod __slot {
        pub const IN_PROGRAM: usize = 0;
        pub const SEMI: usize = 1;
        pub const NAME: usize = 2;
        pub const IN_EXPR: usize = 3;
        pub const COMMA: usize = 4;
        pub const LPAREN: usize = 5;
        pub const IN_EXPR_2: usize = 6;
    }
    mod __lex {
        pub use self::__code::Lexer;
        use ::ll1::__private as __rt;
        pub const END: __rt::Kind = 0;
        pub const SKIP: __rt::Kind = 1;
        pub const NUMBER: __rt::Kind = 2;
        pub const NAME: __rt::Kind = 3;
        pub const SEMI: __rt::Kind = 4;
        pub const EQ: __rt::Kind = 5;
        pub const PLUS: __rt::Kind = 6;
        pub const MINUS: __rt::Kind = 7;
        pub const STAR: __rt::Kind = 8;
        pub const SLASH: __rt::Kind = 9;
        pub const PERCENT: __rt::Kind = 10;
        pub const CARET: __rt::Kind = 11;
        pub const LPAREN: __rt::Kind = 12;
        pub const RPAREN: __rt::Kind = 13;
        pub const COMMA: __rt::Kind = 14;
        mod __code {
            use super::__rt::scan::{self, Attempt, Scannable};
            use super::__rt::{holds, Kind, Lexeme, Lexicon, NOWHERE};
            use super::__rt::{Err, None, Ok, Option, Some};
            type Text = str;
            pub struct Lexer {}
            impl Lexicon for Lexer {
                type Text = Text;
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn skip(text: &Text, at: usize) -> usize {
                    match text.raw().get(at) {
                        Some(b'\0'..=b' ' | b'\xC2' | b'\xE1'..=b'\xE3') => {
                            skip_blanks(text, at)
                        }
                        _ => at,
                    }
                }
                const SOLE_RUN: Option<Kind> = Some(super::SKIP);
                #[inline]
                fn trivia(text: &Text, at: usize) -> Option<Lexeme> {
                    one_skip(text.raw(), at).lexeme()
                }
                #[cfg_attr(not(debug_assertions), inline(always))]
                fn token(text: &Text, at: usize) -> Lexeme {
                    token_of(text, at, ordinary(text.raw(), at))
                }
                #[cold]
                fn broken(text: &Text, at: usize, _: &[u64]) -> Option<Lexeme> {
                    let bytes = text.raw();
                    let attempts = [ordinary(bytes, at), one_skip(bytes, at)];
                    Attempt::furthest_failure(&attempts, at)
                }
            }
            impl Lexer {
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn scan_NUMBER(text: &Text, at: usize) -> Option<usize> {
                    Some(match_NUMBER(text.raw(), at).lexeme()?.end)
                }
                #[cfg_attr(not(debug_assertions), inline(always))]
                pub fn scan_NAME(text: &Text, at: usize) -> Option<usize> {
                    Some(match_NAME(text.raw(), at).lexeme()?.end)
                }
            }
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn token_of(text: &Text, at: usize, found: Attempt) -> Lexeme {
                match found.whole() {
                    Some(token) => token,
                    None => settle(text, at, found),
                }
            }
            #[cold]
            #[inline(never)]
            fn settle(text: &Text, at: usize, found: Attempt) -> Lexeme {
                scan::or_stop(found.lexeme(), text.raw(), at)
            }
            #[inline(never)]
            fn skip_any(text: &Text, mut at: usize) -> usize {
                loop {
                    let found = one_skip(text.raw(), at);
                    let Some(skip) = found.lexeme() else { return at };
                    at = skip.end;
                    let bytes = text.raw();
                    at = scan::over_blanks(bytes, at, &[(b'\t', b'\r'), (b' ', b' ')]);
                    let Some(b'\xC2' | b'\xE1'..=b'\xE3') = text.raw().get(at) else {
                        return at
                    };
                }
            }
            #[inline(never)]
            fn skip_blanks(text: &Text, mut at: usize) -> usize {
                let bytes = text.raw();
                at = scan::over_blanks(bytes, at, &[(b'\t', b'\r'), (b' ', b' ')]);
                let Some(b'\xC2' | b'\xE1'..=b'\xE3') = text.raw().get(at) else {
                    return at
                };
                skip_any(text, at)
            }
            #[inline(never)]
            fn match_NUMBER(bytes: &[u8], mut at: usize) -> Attempt {
                let mut last = Attempt::NOTHING;
                'to_3: {
                    match bytes.get(at) {
                        Some(b'0'..=b'9') => {
                            at += 1;
                            at = scan::over_few(bytes, at, &[(b'0', b'9')]);
                            last = Attempt::matched(super::NUMBER, at);
                            match bytes.get(at) {
                                Some(b'E' | b'e') => {
                                    at += 1;
                                    break 'to_3;
                                }
                                Some(b'.') => at += 1,
                                _ => return last,
                            }
                        }
                        Some(b'.') => {
                            at += 1;
                            match bytes.get(at) {
                                Some(b'0'..=b'9') => at += 1,
                                _ => return Attempt::broken(super::NUMBER, at),
                            }
                        }
                        _ => return last,
                    }
                    at = scan::over(bytes, at, &[(b'0', b'9')]);
                    last = Attempt::matched(super::NUMBER, at);
                    match bytes.get(at) {
                        Some(b'E' | b'e') => at += 1,
                        _ => return last,
                    }
                }
                match bytes.get(at) {
                    Some(b'0'..=b'9') => at += 1,
                    Some(b'+' | b'-') => {
                        at += 1;
                        match bytes.get(at) {
                            Some(b'0'..=b'9') => at += 1,
                            _ => return last,
                        }
                    }
                    _ => return last,
                }
                at = scan::over(bytes, at, &[(b'0', b'9')]);
                return Attempt::matched(super::NUMBER, at);
            }
            #[inline(never)]
            fn match_NAME(bytes: &[u8], mut at: usize) -> Attempt {
                match bytes.get(at) {
                    Some(b'A'..=b'Z' | b'_' | b'a'..=b'z') => at += 1,
                    Some(0x80..=0xFF) => {
                        match scan::char_at(bytes, at) {
                            (code, width) if CHARACTERS_0.contains(code) => at += width,
                            _ => return Attempt::NOTHING,
                        }
                    }
                    _ => return Attempt::NOTHING,
                }
                loop {
                    at = scan::over(
                        bytes,
                        at,
                        &[(b'0', b'9'), (b'A', b'Z'), (b'_', b'_'), (b'a', b'z')],
                    );
                    match bytes.get(at) {
                        Some(0x80..=0xFF) => {
                            match scan::char_at(bytes, at) {
                                (code, width) if CHARACTERS_1.contains(code) => at += width,
                                _ => return Attempt::matched(super::NAME, at),
                            }
                        }
                        _ => return Attempt::matched(super::NAME, at),
                    }
                }
            }
            fn ordinary(bytes: &[u8], at: usize) -> Attempt {
                match bytes.get(at) {
                    Some(b'.' | b'0'..=b'9') => return match_NUMBER(bytes, at),
                    Some(
                        b'A'..=b'Z'
                        | b'_'
                        | b'a'..=b'z'
                        | b'\xC2'..=b'\xCB'
                        | b'\xCD'..=b'\xED'
                        | b'\xEF'..=b'\xF0',
                    ) => return match_NAME(bytes, at),
                    Some(b'%') => return Attempt::matched(super::PERCENT, at + 1),
                    Some(b'(') => return Attempt::matched(super::LPAREN, at + 1),
                    Some(b')') => return Attempt::matched(super::RPAREN, at + 1),
                    Some(b'*') => return Attempt::matched(super::STAR, at + 1),
                    Some(b'+') => return Attempt::matched(super::PLUS, at + 1),
                    Some(b',') => return Attempt::matched(super::COMMA, at + 1),
                    Some(b'-') => return Attempt::matched(super::MINUS, at + 1),
                    Some(b'/') => return Attempt::matched(super::SLASH, at + 1),
                    Some(b';') => return Attempt::matched(super::SEMI, at + 1),
                    Some(b'=') => return Attempt::matched(super::EQ, at + 1),
                    Some(b'^') => return Attempt::matched(super::CARET, at + 1),
                    _ => return Attempt::NOTHING,
                }
            }
            fn one_skip(bytes: &[u8], mut at: usize) -> Attempt {
                match bytes.get(at) {
                    Some(b'\t'..=b'\r' | b' ') => at += 1,
                    Some(0x80..=0xFF) => {
                        match scan::char_at(bytes, at) {
                            (
                                0x85
                                | 0xA0
                                | 0x1680
                                | 0x2000..=0x200A
                                | 0x2028..=0x2029
                                | 0x202F
                                | 0x205F
                                | 0x3000,
                                width,
                            ) => at += width,
                            _ => return Attempt::NOTHING,
                        }
                    }
                    _ => return Attempt::NOTHING,
                }
                loop {
                    at = scan::over_blanks(bytes, at, &[(b'\t', b'\r'), (b' ', b' ')]);
                    match bytes.get(at) {
                        Some(0x80..=0xFF) => {
                            match scan::char_at(bytes, at) {
                                (
                                    0x85
                                    | 0xA0
                                    | 0x1680
                                    | 0x2000..=0x200A
                                    | 0x2028..=0x2029
                                    | 0x202F
                                    | 0x205F
                                    | 0x3000,
                                    width,
                                ) => at += width,
                                _ => return Attempt::matched(super::SKIP, at),
                            }
                        }
                        _ => return Attempt::matched(super::SKIP, at),
                    }
                }
            }
            static CHARACTERS_0: scan::CharSet = scan::CharSet { /* ... */ };
            static CHARACTERS_1: scan::CharSet = scan::CharSet { /* ... */ };
        }
    }
};
