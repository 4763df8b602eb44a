// What the `grammar!` call in examples/calc.rs expands to. A test keeps this file current.
// Generated locals such as `p` and `value` are hygienic, so actions can't see them.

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
    mod __whole {
        use super::super::*;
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
        use super::super::*;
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
    #[allow(unused_braces, unreachable_code, non_snake_case)]
    impl __Values {
        /// program = statement+ %% ";";
        fn program<'input, 'v>(
            p: &mut __Parser<'input>,
            #[allow(unused_variables)]
            variables: &mut Variables<'input>,
        ) -> __rt::Parsed<f64> {
            let value: f64 = {
                let mut list = __rt::Vec::new();
                loop {
                    let value = __Values::statement(p, variables)?;
                    list.push(value);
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
        fn statement<'input, 'v>(
            p: &mut __Parser<'input>,
            #[allow(unused_variables)]
            variables: &mut Variables<'input>,
        ) -> __rt::Parsed<f64> {
            let value: f64 = if __set::NAME.has(p.expecting(__slot::NAME).kind())
                && p
                    .peek(|p| {
                        p.scan(__lex::Lexer::scan_NAME, &__set::NAME)?;
                        p.expect_byte(b'=', __lex::EQ)?;
                        __rt::Ok(())
                    })?
            {
                let span = p.scan(__lex::Lexer::scan_NAME, &__set::NAME)?;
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
                            .scan(__lex::Lexer::scan_NUMBER, &__set::IN_PROGRAM)?;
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
                        let span = p.scan(__lex::Lexer::scan_NAME, &__set::IN_PROGRAM)?;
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
                                            list.push(value_2);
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
    #[allow(non_snake_case, non_local_definitions)]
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
        const SPECULATES: __rt::bool = true;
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
                    let bytes = text.raw();
                    match bytes.get(at) {
                        Some(b'\t'..=b'\r' | b' ' | b'\xC2' | b'\xE1'..=b'\xE3') => {
                            skip_all(text, at)
                        }
                        _ => at,
                    }
                }
                #[inline]
                fn trivia(text: &Text, at: usize) -> Option<Lexeme> {
                    one_skip(text.raw(), at).lexeme()
                }
                fn token(text: &Text, at: usize) -> Lexeme {
                    scan::or_stop(ordinary(text.raw(), at).lexeme(), text.raw(), at)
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
            fn skip_all(text: &Text, mut at: usize) -> usize {
                loop {
                    let found = one_skip(text.raw(), at);
                    let Some(skip) = found.lexeme() else { return at };
                    at = skip.end;
                }
            }
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn match_NUMBER(bytes: &[u8], mut at: usize) -> Attempt {
                let mut last = Attempt::NOTHING;
                'to_3: {
                    match bytes.get(at) {
                        Some(b'0'..=b'9') => {
                            at += 1;
                            at = scan::over(bytes, at, &[(b'0', b'9')]);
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
            #[cfg_attr(not(debug_assertions), inline(always))]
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
            #[cfg_attr(not(debug_assertions), inline(always))]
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
                    at = scan::over(bytes, at, &[(b'\t', b'\r'), (b' ', b' ')]);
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
            static CHARACTERS_0: scan::CharSet = scan::CharSet {
                pages: b"\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0B\x0C\r\x0E\x0F\x10\x01\x11\x12\x13\x01\x14\x15\x16\x17\x18\x19\x1A\x1B\x01\x1C\x1D\x1E\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F !\x1F\x1F\"#\x1F\x1F\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x1B\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01$\x01%&'()*\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01+\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x01,-./01",
                bitmaps: b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x04 \x04\xFF\xFF\x7F\xFF\xFF\xFF\x7F\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xC3\xFF\x03\0\x1FP\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xDF\xB8@\xD7\xFF\xFF\xFB\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xBF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\xFC\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFE\xFF\xFF\xFF\x7F\x02\xFF\xFF\xFF\xFF\xFF\x01\0\0\0\0\0\0\0\0\xFF\xFF\xFF\x87\x07\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\x07\0\0\0\xC0\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF/\0`\xC0\0\x9C\0\0\xFD\xFF\xFF\xFF\0\0\0\xE0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\0\x02\0\0\xFC\xFF\xFF\xFF\x070\x04\xFF\xFF?\x04\x10\x01\0\0\xFF\xFF\xFF\x01\xFF\x07\xFF\xFF\xFF~\0\0\xFF\xFF\xFF\xFF\xFF\x03\0\0\0\0\0\0\xF0\xFF\xFF\xFF\xFF\xFF\xFF#\0\0\x01\xFF\x03\0\xFE\xFF\xE1\x9F\xF9\xFF\xFF\xFD\xC5#\0@\0\xB0\x03\0\x03\x10\xE0\x87\xF9\xFF\xFF\xFDm\x03\0\0\0^\0\0\x1C\0\xE0\xBF\xFB\xFF\xFF\xFD\xED#\0\0\x01\0\x03\0\0\x02\xE0\x9F\xF9\xFF\xFF\xFD\xED#\0\0\0\xB0\x03\0\x02\0\xE8\xC7=\xD6\x18\xC7\xFF\x03\0\0\x01\0\0\0\0\0\xE0\xDF\xFD\xFF\xFF\xFD\xFF#\0\0\0'\x03\0\0\0\xE1\xDF\xFD\xFF\xFF\xFD\xEF#\0\0\0`\x03\0\x06\0\xF0\xDF\xFD\xFF\xFF\xFF\xFF'\0@p\x80\x03\0\0\xFC\xE0\xFF\x7F\xFC\xFF\xFF\xFB/\x7F\0\0\0\0\0\0\0\xFE\xFF\xFF\xFF\xFF\xFF\x05\0\x7F\0\0\0\0\0\0\0\xD6\xF7\xFF\xFF\xAF\xFF\x05 _\0\0\xF0\0\0\0\0\x01\0\0\0\0\0\0\0\xFF\xFE\xFF\xFF\xFF\x1F\0\0\0\x1F\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\x07\0\x80\0\0?<b\xC0\xE1\xFF\x03@\0\0\xFF\xFF\xFF\xFF\xBF \xFF\xFF\xFF\xFF\xFF\xF7\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF=\x7F=\xFF\xFF\xFF\xFF\xFF=\xFF\xFF\xFF\xFF=\x7F=\xFF\x7F\xFF\xFF\xFF\xFF\xFF\xFF\xFF=\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\0\0\0\0\xFF\xFF\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF??\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x9F\xFF\xFF\xFE\xFF\xFF\x07\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xC7\xFF\x01\xFF\xFF\x03\x80\xFF\xFF\x03\0\xFF\xFF\x03\0\xFF\xDF\x01\0\xFF\xFF\xFF\xFF\xFF\xFF\x0F\0\0\0\x80\x10\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x01\xFF\xFF\xFF\xFF\xFF\x05\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\0\xFF\xFF\xFF\x7F\0\0\0\0\0\0\xFF\xFF\xFF?\x1F\0\xFF\xFF\xFF\xFF\xFF\x0F\xFF\xFF\xFF\x03\0\0\0\0\0\0\xFF\xFF\x7F\0\xFF\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\0\0\0\0\0\x80\0\0\0\0\0\0\0\0\0\0\0\xE0\xFF\xFF\xFF\xFF\xFF\x0F\0\xE0\x1F\0\0\0\0\0\0\xF8\xFF\xFF\xFF\x01\xC0\0\xFC\xFF\xFF\xFF\xFF?\0\0\0\xFF\xFF\xFF\xFF\x0F\0\0\0\0\xE0\0\xFC\xFF\xFF\xFF?\xFF\x07\xFF\xFF\xFF\xFF\xFF\xE7\0\0\0\0\0\xDEo\x04\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\0\0\0\0\xFF\xFF??\xFF\xFF\xFF\xFF??\xFF\xAA\xFF\xFF\xFF?\xFF\xFF\xFF\xFF\xFF\xFF\xDF_\xDC\x1F\xCF\x0F\xFF\x1F\xDC\x1F\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x02\x80\0\0\xFF\x1F\0\0\0\0\0\0\0\0\0\0\0\0\x84\xFC/?P\xFD\xFF\xF3\xE0C\0\0\xFF\xFF\xFF\xFF\xFF\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x1Fx\x0C\0\xFF\xFF\xFF\xFF\xBF \xFF\xFF\xFF\xFF\xFF\xFF\xFF\x80\0\0\xFF\xFF\x7F\0\x7F\x7F\x7F\x7F\x7F\x7F\x7F\x7F\0\0\0\0\xE0\0\0\0\xFE\x03>\x1F\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7F\xE0\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xF7\xE0\xFF\xFF\xFF\xFF\xFF\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7F\0\0\xFF\xFF\xFF\xFF\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF?\xFF\x1F\xFF\xFF\0\x0C\0\0\xFF\xFF\xFF\xFF\xFF\x7F\0\x80\xFF\xFF\xFF?\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\x80\xFF\xFC\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xF9\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\xEB\x1F\0\0\xFC\xFF\xBB\xF7\xFF\xFF\x07\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\x0F\0\xFC\xFF\xFF\xFF\xFF\xFF\x0F\0\0\0\0\0\0\0\xFCh\0\xFC\xFF\xFF?\0\xFF\xFF\x7F\0\0\0\xFF\xFF\xFF\x1F\xF0\xFF\xFF\xFF\xFF\xFF\x07\0\0\x80\0\0\xDF\xFF\0|\xFF\xFF\xFF\xFF\xFF\x01\0\0\xF7\x0F\0\0\xFF\xFF\x7F\xC4\xFF\xFF\xFF\xFF\xFF\xFFb>\x05\0\08\xFF\x07\x1C\0~~~\0\x7F\x7F\xFF\xFF\xFF\xFF\xFF\xF7\xFF\x03\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x0F\0\xFF\xFF\x7F\xF8\xFF\xFF\xFF\xFF\xFF\x0F\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\0\0\0\0\x7F\0\xF8\xA0\xFF\xFD\x7F_\xDB\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\0\0\0\xF8\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\xF0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFC\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\0\xFF\x03\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x8A\xAA\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\xFE\xFF\xFF\x07\xFE\xFF\xFF\x07\xC0\xFF\xFF\xFF\xFF\xFF\xFF?\xFF\xFF\xFF\x7F\xFC\xFC\xFC\x1C\0\0\0\0",
                astral: &[
                    (65536, 65547),
                    (65549, 65574),
                    (65576, 65594),
                    (65596, 65597),
                    (65599, 65613),
                    (65616, 65629),
                    (65664, 65786),
                    (65856, 65908),
                    (66176, 66204),
                    (66208, 66256),
                    (66304, 66335),
                    (66349, 66378),
                    (66384, 66421),
                    (66432, 66461),
                    (66464, 66499),
                    (66504, 66511),
                    (66513, 66517),
                    (66560, 66717),
                    (66736, 66771),
                    (66776, 66811),
                    (66816, 66855),
                    (66864, 66915),
                    (66928, 66938),
                    (66940, 66954),
                    (66956, 66962),
                    (66964, 66965),
                    (66967, 66977),
                    (66979, 66993),
                    (66995, 67001),
                    (67003, 67004),
                    (67008, 67059),
                    (67072, 67382),
                    (67392, 67413),
                    (67424, 67431),
                    (67456, 67461),
                    (67463, 67504),
                    (67506, 67514),
                    (67584, 67589),
                    (67592, 67592),
                    (67594, 67637),
                    (67639, 67640),
                    (67644, 67644),
                    (67647, 67669),
                    (67680, 67702),
                    (67712, 67742),
                    (67808, 67826),
                    (67828, 67829),
                    (67840, 67861),
                    (67872, 67897),
                    (67968, 68023),
                    (68030, 68031),
                    (68096, 68096),
                    (68112, 68115),
                    (68117, 68119),
                    (68121, 68149),
                    (68192, 68220),
                    (68224, 68252),
                    (68288, 68295),
                    (68297, 68324),
                    (68352, 68405),
                    (68416, 68437),
                    (68448, 68466),
                    (68480, 68497),
                    (68608, 68680),
                    (68736, 68786),
                    (68800, 68850),
                    (68864, 68899),
                    (68938, 68965),
                    (68975, 68997),
                    (69248, 69289),
                    (69296, 69297),
                    (69314, 69316),
                    (69376, 69404),
                    (69415, 69415),
                    (69424, 69445),
                    (69488, 69505),
                    (69552, 69572),
                    (69600, 69622),
                    (69635, 69687),
                    (69745, 69746),
                    (69749, 69749),
                    (69763, 69807),
                    (69840, 69864),
                    (69891, 69926),
                    (69956, 69956),
                    (69959, 69959),
                    (69968, 70002),
                    (70006, 70006),
                    (70019, 70066),
                    (70081, 70084),
                    (70106, 70106),
                    (70108, 70108),
                    (70144, 70161),
                    (70163, 70187),
                    (70207, 70208),
                    (70272, 70278),
                    (70280, 70280),
                    (70282, 70285),
                    (70287, 70301),
                    (70303, 70312),
                    (70320, 70366),
                    (70405, 70412),
                    (70415, 70416),
                    (70419, 70440),
                    (70442, 70448),
                    (70450, 70451),
                    (70453, 70457),
                    (70461, 70461),
                    (70480, 70480),
                    (70493, 70497),
                    (70528, 70537),
                    (70539, 70539),
                    (70542, 70542),
                    (70544, 70581),
                    (70583, 70583),
                    (70609, 70609),
                    (70611, 70611),
                    (70656, 70708),
                    (70727, 70730),
                    (70751, 70753),
                    (70784, 70831),
                    (70852, 70853),
                    (70855, 70855),
                    (71040, 71086),
                    (71128, 71131),
                    (71168, 71215),
                    (71236, 71236),
                    (71296, 71338),
                    (71352, 71352),
                    (71424, 71450),
                    (71488, 71494),
                    (71680, 71723),
                    (71840, 71903),
                    (71935, 71942),
                    (71945, 71945),
                    (71948, 71955),
                    (71957, 71958),
                    (71960, 71983),
                    (71999, 71999),
                    (72001, 72001),
                    (72096, 72103),
                    (72106, 72144),
                    (72161, 72161),
                    (72163, 72163),
                    (72192, 72192),
                    (72203, 72242),
                    (72250, 72250),
                    (72272, 72272),
                    (72284, 72329),
                    (72349, 72349),
                    (72368, 72440),
                    (72640, 72672),
                    (72704, 72712),
                    (72714, 72750),
                    (72768, 72768),
                    (72818, 72847),
                    (72960, 72966),
                    (72968, 72969),
                    (72971, 73008),
                    (73030, 73030),
                    (73056, 73061),
                    (73063, 73064),
                    (73066, 73097),
                    (73112, 73112),
                    (73440, 73458),
                    (73474, 73474),
                    (73476, 73488),
                    (73490, 73523),
                    (73648, 73648),
                    (73728, 74649),
                    (74752, 74862),
                    (74880, 75075),
                    (77712, 77808),
                    (77824, 78895),
                    (78913, 78918),
                    (78944, 82938),
                    (82944, 83526),
                    (90368, 90397),
                    (92160, 92728),
                    (92736, 92766),
                    (92784, 92862),
                    (92880, 92909),
                    (92928, 92975),
                    (92992, 92995),
                    (93027, 93047),
                    (93053, 93071),
                    (93504, 93548),
                    (93760, 93823),
                    (93952, 94026),
                    (94032, 94032),
                    (94099, 94111),
                    (94176, 94177),
                    (94179, 94179),
                    (94208, 100343),
                    (100352, 101589),
                    (101631, 101640),
                    (110576, 110579),
                    (110581, 110587),
                    (110589, 110590),
                    (110592, 110882),
                    (110898, 110898),
                    (110928, 110930),
                    (110933, 110933),
                    (110948, 110951),
                    (110960, 111355),
                    (113664, 113770),
                    (113776, 113788),
                    (113792, 113800),
                    (113808, 113817),
                    (119808, 119892),
                    (119894, 119964),
                    (119966, 119967),
                    (119970, 119970),
                    (119973, 119974),
                    (119977, 119980),
                    (119982, 119993),
                    (119995, 119995),
                    (119997, 120003),
                    (120005, 120069),
                    (120071, 120074),
                    (120077, 120084),
                    (120086, 120092),
                    (120094, 120121),
                    (120123, 120126),
                    (120128, 120132),
                    (120134, 120134),
                    (120138, 120144),
                    (120146, 120485),
                    (120488, 120512),
                    (120514, 120538),
                    (120540, 120570),
                    (120572, 120596),
                    (120598, 120628),
                    (120630, 120654),
                    (120656, 120686),
                    (120688, 120712),
                    (120714, 120744),
                    (120746, 120770),
                    (120772, 120779),
                    (122624, 122654),
                    (122661, 122666),
                    (122928, 122989),
                    (123136, 123180),
                    (123191, 123197),
                    (123214, 123214),
                    (123536, 123565),
                    (123584, 123627),
                    (124112, 124139),
                    (124368, 124397),
                    (124400, 124400),
                    (124896, 124902),
                    (124904, 124907),
                    (124909, 124910),
                    (124912, 124926),
                    (124928, 125124),
                    (125184, 125251),
                    (125259, 125259),
                    (126464, 126467),
                    (126469, 126495),
                    (126497, 126498),
                    (126500, 126500),
                    (126503, 126503),
                    (126505, 126514),
                    (126516, 126519),
                    (126521, 126521),
                    (126523, 126523),
                    (126530, 126530),
                    (126535, 126535),
                    (126537, 126537),
                    (126539, 126539),
                    (126541, 126543),
                    (126545, 126546),
                    (126548, 126548),
                    (126551, 126551),
                    (126553, 126553),
                    (126555, 126555),
                    (126557, 126557),
                    (126559, 126559),
                    (126561, 126562),
                    (126564, 126564),
                    (126567, 126570),
                    (126572, 126578),
                    (126580, 126583),
                    (126585, 126588),
                    (126590, 126590),
                    (126592, 126601),
                    (126603, 126619),
                    (126625, 126627),
                    (126629, 126633),
                    (126635, 126651),
                    (131072, 173791),
                    (173824, 177977),
                    (177984, 178205),
                    (178208, 183969),
                    (183984, 191456),
                    (191472, 192093),
                    (194560, 195101),
                    (196608, 201546),
                    (201552, 205743),
                ],
            };
            static CHARACTERS_1: scan::CharSet = scan::CharSet {
                pages: b"\0\x01\x02\x03\x04\x05\x06\x07\x08\t\n\x0B\x0C\r\x0E\x0F\x10\x01\x11\x12\x13\x01\x14\x15\x16\x17\x18\x19\x1A\x01\x01\x1B\x1C\x1D\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1F \x1E\x1E!\"\x1E\x1E\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01#\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01$\x01%&'()*\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01\x01+\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x1E\x01,-./01",
                bitmaps: b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x04\xA0\x04\xFF\xFF\x7F\xFF\xFF\xFF\x7F\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xC3\xFF\x03\0\x1FP\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xDF\xB8\xC0\xD7\xFF\xFF\xFB\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xBF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFB\xFC\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFE\xFF\xFF\xFF\x7F\x02\xFF\xFF\xFF\xFF\xFF\x01\xFE\xFF\xFF\xFF\xFF\xBF\xB6\0\xFF\xFF\xFF\x87\x07\0\0\0\xFF\x07\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xC3\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xEF\x9F\xFF\xFD\xFF\x9F\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xE7\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\0\xFF\xFF\xFF\xFF\xFF\xFF?$\xFF\xFF\xFF\xFF\xFF?\0\0\xFF\xFF\xFF\x0F\xFF\x07\xFF\xFF\xFF~\x80\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFB\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xCF\xFF\xFE\xFF\xEF\x9F\xF9\xFF\xFF\xFD\xC5\xF3\x9Fy\x80\xB0\xCF\xFF\x03P\xEE\x87\xF9\xFF\xFF\xFDm\xD3\x879\x02^\xC0\xFF?\0\xEE\xBF\xFB\xFF\xFF\xFD\xED\xF3\xBF;\x01\0\xCF\xFF\0\xFE\xEE\x9F\xF9\xFF\xFF\xFD\xED\xF3\x9F9\xE0\xB0\xCF\xFF\x02\0\xEC\xC7=\xD6\x18\xC7\xFF\xC3\xC7=\x81\0\xC0\xFF\0\0\xFF\xDF\xFD\xFF\xFF\xFD\xFF\xF3\xDF=`'\xCF\xFF\0\0\xEF\xDF\xFD\xFF\xFF\xFD\xEF\xF3\xDF=``\xCF\xFF\x0E\0\xFF\xDF\xFD\xFF\xFF\xFF\xFF\xFF\xDF}\xF0\x80\xCF\xFF\0\xFC\xEE\xFF\x7F\xFC\xFF\xFF\xFB/\x7F\x84_\xFF\xC0\xFF\x0C\0\xFE\xFF\xFF\xFF\xFF\xFF\xFF\x07\xFF\x7F\xFF\x03\0\0\0\0\xD6\xF7\xFF\xFF\xAF\xFF\xFF?_\x7F\xFF\xF3\0\0\0\0\x01\0\0\x03\xFF\x03\xA0\xC2\xFF\xFE\xFF\xFF\xFF\x1F\xFE\xFF\xDF\xFF\xFF\xFE\xFF\xFF\xFF\x1F@\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\xFF\xFF\xFF\xFF\xBF \xFF\xFF\xFF\xFF\xFF\xF7\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF=\x7F=\xFF\xFF\xFF\xFF\xFF=\xFF\xFF\xFF\xFF=\x7F=\xFF\x7F\xFF\xFF\xFF\xFF\xFF\xFF\xFF=\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xE7\0\xFE\x03\0\xFF\xFF\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF??\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x9F\xFF\xFF\xFE\xFF\xFF\x07\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xC7\xFF\x01\xFF\xFF?\x80\xFF\xFF\x1F\0\xFF\xFF\x0F\0\xFF\xDF\r\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x8F0\xFF\x03\0\0\0\xB8\xFF\x03\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x01\xFF\xFF\xFF\xFF\xFF\x07\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\0\xFF\xFF\xFF\x7F\xFF\x0F\xFF\x0F\xC0\xFF\xFF\xFF\xFF?\x1F\0\xFF\xFF\xFF\xFF\xFF\x0F\xFF\xFF\xFF\x03\xFF\x07\0\0\0\0\xFF\xFF\xFF\x0F\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7F\xFF\xFF\xFF\x9F\xFF\x03\xFF\x03\x80\0\xFF\xBF\xFF\x7F\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x1F\xFF\x03\0\xF8\x0F\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x0F\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\xFF\xE3\xFF\xFF\xFF\xFF\xFF?\xFF\x07\xFF\xFF\xFF\xFF\xFF\xE7\0\0\xF7\xFF\xFF\xFF\xFF\x07\xFF\xFF??\xFF\xFF\xFF\xFF??\xFF\xAA\xFF\xFF\xFF?\xFF\xFF\xFF\xFF\xFF\xFF\xDF_\xDC\x1F\xCF\x0F\xFF\x1F\xDC\x1F\x000\0\0\0\0\0\x80\x01\0\x10\0\0\0\x02\x80\0\0\xFF\x1F\0\0\0\0\0\0\xFF\x1F\xE2\xFF\x01\0\x84\xFC/?P\xFD\xFF\xF3\xE0C\0\0\xFF\xFF\xFF\xFF\xFF\x01\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x1F\xF8\x0F\0\xFF\xFF\xFF\xFF\xBF \xFF\xFF\xFF\xFF\xFF\xFF\xFF\x80\0\x80\xFF\xFF\x7F\0\x7F\x7F\x7F\x7F\x7F\x7F\x7F\x7F\xFF\xFF\xFF\xFF\xE0\0\0\0\xFE\xFF>\x1F\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7F\xE6\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xE0\xFF\xFF\xFF\xFF\xFF\xFE\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7F\0\0\xFF\xFF\xFF\xFF\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x1F\0\0\0\0\0\0\0\0\xFF\xFF\xFF\xFF\xFF?\xFF\x1F\xFF\xFF\xFF\x0F\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xF0\xBF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\0\0\0\x80\xFF\xFC\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xF9\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\xEB\x1F\0\0\xFC\xFF\xFF\xFF\xFF\xFF\xFF\x10\0\0\xFF\xFF\xFF\xFF\xFF\xFF\x0F\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\0\xFF\x03\xFF\xFF\xFF\xE8\xFF\xFF\xFF\xFF\xFF?\xFF\xFF\xFF\xFF\x0F\0\xFF\xFF\xFF\x1F\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x01\x80\xFF\x03\xFF\xFF\xFF\x7F\xFF\xFF\xFF\xFF\xFF\xFF\x7F\0\xFF?\xFF\x03\xFF\xFF\x7F\xFC\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x07\0\08\xFF\xFF|\0~~~\0\x7F\x7F\xFF\xFF\xFF\xFF\xFF\xF7\xFF\x03\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF7\xFF\x03\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x0F\0\xFF\xFF\x7F\xF8\xFF\xFF\xFF\xFF\xFF\x0F\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\0\0\0\0\x7F\0\xF8\xE0\xFF\xFD\x7F_\xDB\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x03\0\0\0\xF8\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\xF0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF?\0\0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFC\xFF\xFF\xFF\xFF\xFF\xFF\0\0\0\0\0\xFF\x03\xFF\xFF\0\0\xFF\xFF\x18\0\0\xE0\0\0\0\0\x8A\xAA\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x1F\0\0\xFF\x03\xFE\xFF\xFF\x87\xFE\xFF\xFF\x07\xE0\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\xFF\x7F\xFC\xFC\xFC\x1C\0\0\0\0",
                astral: &[
                    (65536, 65547),
                    (65549, 65574),
                    (65576, 65594),
                    (65596, 65597),
                    (65599, 65613),
                    (65616, 65629),
                    (65664, 65786),
                    (65856, 65908),
                    (66045, 66045),
                    (66176, 66204),
                    (66208, 66256),
                    (66272, 66272),
                    (66304, 66335),
                    (66349, 66378),
                    (66384, 66426),
                    (66432, 66461),
                    (66464, 66499),
                    (66504, 66511),
                    (66513, 66517),
                    (66560, 66717),
                    (66720, 66729),
                    (66736, 66771),
                    (66776, 66811),
                    (66816, 66855),
                    (66864, 66915),
                    (66928, 66938),
                    (66940, 66954),
                    (66956, 66962),
                    (66964, 66965),
                    (66967, 66977),
                    (66979, 66993),
                    (66995, 67001),
                    (67003, 67004),
                    (67008, 67059),
                    (67072, 67382),
                    (67392, 67413),
                    (67424, 67431),
                    (67456, 67461),
                    (67463, 67504),
                    (67506, 67514),
                    (67584, 67589),
                    (67592, 67592),
                    (67594, 67637),
                    (67639, 67640),
                    (67644, 67644),
                    (67647, 67669),
                    (67680, 67702),
                    (67712, 67742),
                    (67808, 67826),
                    (67828, 67829),
                    (67840, 67861),
                    (67872, 67897),
                    (67968, 68023),
                    (68030, 68031),
                    (68096, 68099),
                    (68101, 68102),
                    (68108, 68115),
                    (68117, 68119),
                    (68121, 68149),
                    (68152, 68154),
                    (68159, 68159),
                    (68192, 68220),
                    (68224, 68252),
                    (68288, 68295),
                    (68297, 68326),
                    (68352, 68405),
                    (68416, 68437),
                    (68448, 68466),
                    (68480, 68497),
                    (68608, 68680),
                    (68736, 68786),
                    (68800, 68850),
                    (68864, 68903),
                    (68912, 68921),
                    (68928, 68965),
                    (68969, 68973),
                    (68975, 68997),
                    (69248, 69289),
                    (69291, 69292),
                    (69296, 69297),
                    (69314, 69316),
                    (69372, 69404),
                    (69415, 69415),
                    (69424, 69456),
                    (69488, 69509),
                    (69552, 69572),
                    (69600, 69622),
                    (69632, 69702),
                    (69734, 69749),
                    (69759, 69818),
                    (69826, 69826),
                    (69840, 69864),
                    (69872, 69881),
                    (69888, 69940),
                    (69942, 69951),
                    (69956, 69959),
                    (69968, 70003),
                    (70006, 70006),
                    (70016, 70084),
                    (70089, 70092),
                    (70094, 70106),
                    (70108, 70108),
                    (70144, 70161),
                    (70163, 70199),
                    (70206, 70209),
                    (70272, 70278),
                    (70280, 70280),
                    (70282, 70285),
                    (70287, 70301),
                    (70303, 70312),
                    (70320, 70378),
                    (70384, 70393),
                    (70400, 70403),
                    (70405, 70412),
                    (70415, 70416),
                    (70419, 70440),
                    (70442, 70448),
                    (70450, 70451),
                    (70453, 70457),
                    (70459, 70468),
                    (70471, 70472),
                    (70475, 70477),
                    (70480, 70480),
                    (70487, 70487),
                    (70493, 70499),
                    (70502, 70508),
                    (70512, 70516),
                    (70528, 70537),
                    (70539, 70539),
                    (70542, 70542),
                    (70544, 70581),
                    (70583, 70592),
                    (70594, 70594),
                    (70597, 70597),
                    (70599, 70602),
                    (70604, 70611),
                    (70625, 70626),
                    (70656, 70730),
                    (70736, 70745),
                    (70750, 70753),
                    (70784, 70853),
                    (70855, 70855),
                    (70864, 70873),
                    (71040, 71093),
                    (71096, 71104),
                    (71128, 71133),
                    (71168, 71232),
                    (71236, 71236),
                    (71248, 71257),
                    (71296, 71352),
                    (71360, 71369),
                    (71376, 71395),
                    (71424, 71450),
                    (71453, 71467),
                    (71472, 71481),
                    (71488, 71494),
                    (71680, 71738),
                    (71840, 71913),
                    (71935, 71942),
                    (71945, 71945),
                    (71948, 71955),
                    (71957, 71958),
                    (71960, 71989),
                    (71991, 71992),
                    (71995, 72003),
                    (72016, 72025),
                    (72096, 72103),
                    (72106, 72151),
                    (72154, 72161),
                    (72163, 72164),
                    (72192, 72254),
                    (72263, 72263),
                    (72272, 72345),
                    (72349, 72349),
                    (72368, 72440),
                    (72640, 72672),
                    (72688, 72697),
                    (72704, 72712),
                    (72714, 72758),
                    (72760, 72768),
                    (72784, 72793),
                    (72818, 72847),
                    (72850, 72871),
                    (72873, 72886),
                    (72960, 72966),
                    (72968, 72969),
                    (72971, 73014),
                    (73018, 73018),
                    (73020, 73021),
                    (73023, 73031),
                    (73040, 73049),
                    (73056, 73061),
                    (73063, 73064),
                    (73066, 73102),
                    (73104, 73105),
                    (73107, 73112),
                    (73120, 73129),
                    (73440, 73462),
                    (73472, 73488),
                    (73490, 73530),
                    (73534, 73538),
                    (73552, 73562),
                    (73648, 73648),
                    (73728, 74649),
                    (74752, 74862),
                    (74880, 75075),
                    (77712, 77808),
                    (77824, 78895),
                    (78912, 78933),
                    (78944, 82938),
                    (82944, 83526),
                    (90368, 90425),
                    (92160, 92728),
                    (92736, 92766),
                    (92768, 92777),
                    (92784, 92862),
                    (92864, 92873),
                    (92880, 92909),
                    (92912, 92916),
                    (92928, 92982),
                    (92992, 92995),
                    (93008, 93017),
                    (93027, 93047),
                    (93053, 93071),
                    (93504, 93548),
                    (93552, 93561),
                    (93760, 93823),
                    (93952, 94026),
                    (94031, 94087),
                    (94095, 94111),
                    (94176, 94177),
                    (94179, 94180),
                    (94192, 94193),
                    (94208, 100343),
                    (100352, 101589),
                    (101631, 101640),
                    (110576, 110579),
                    (110581, 110587),
                    (110589, 110590),
                    (110592, 110882),
                    (110898, 110898),
                    (110928, 110930),
                    (110933, 110933),
                    (110948, 110951),
                    (110960, 111355),
                    (113664, 113770),
                    (113776, 113788),
                    (113792, 113800),
                    (113808, 113817),
                    (113821, 113822),
                    (118000, 118009),
                    (118528, 118573),
                    (118576, 118598),
                    (119141, 119145),
                    (119149, 119154),
                    (119163, 119170),
                    (119173, 119179),
                    (119210, 119213),
                    (119362, 119364),
                    (119808, 119892),
                    (119894, 119964),
                    (119966, 119967),
                    (119970, 119970),
                    (119973, 119974),
                    (119977, 119980),
                    (119982, 119993),
                    (119995, 119995),
                    (119997, 120003),
                    (120005, 120069),
                    (120071, 120074),
                    (120077, 120084),
                    (120086, 120092),
                    (120094, 120121),
                    (120123, 120126),
                    (120128, 120132),
                    (120134, 120134),
                    (120138, 120144),
                    (120146, 120485),
                    (120488, 120512),
                    (120514, 120538),
                    (120540, 120570),
                    (120572, 120596),
                    (120598, 120628),
                    (120630, 120654),
                    (120656, 120686),
                    (120688, 120712),
                    (120714, 120744),
                    (120746, 120770),
                    (120772, 120779),
                    (120782, 120831),
                    (121344, 121398),
                    (121403, 121452),
                    (121461, 121461),
                    (121476, 121476),
                    (121499, 121503),
                    (121505, 121519),
                    (122624, 122654),
                    (122661, 122666),
                    (122880, 122886),
                    (122888, 122904),
                    (122907, 122913),
                    (122915, 122916),
                    (122918, 122922),
                    (122928, 122989),
                    (123023, 123023),
                    (123136, 123180),
                    (123184, 123197),
                    (123200, 123209),
                    (123214, 123214),
                    (123536, 123566),
                    (123584, 123641),
                    (124112, 124153),
                    (124368, 124410),
                    (124896, 124902),
                    (124904, 124907),
                    (124909, 124910),
                    (124912, 124926),
                    (124928, 125124),
                    (125136, 125142),
                    (125184, 125259),
                    (125264, 125273),
                    (126464, 126467),
                    (126469, 126495),
                    (126497, 126498),
                    (126500, 126500),
                    (126503, 126503),
                    (126505, 126514),
                    (126516, 126519),
                    (126521, 126521),
                    (126523, 126523),
                    (126530, 126530),
                    (126535, 126535),
                    (126537, 126537),
                    (126539, 126539),
                    (126541, 126543),
                    (126545, 126546),
                    (126548, 126548),
                    (126551, 126551),
                    (126553, 126553),
                    (126555, 126555),
                    (126557, 126557),
                    (126559, 126559),
                    (126561, 126562),
                    (126564, 126564),
                    (126567, 126570),
                    (126572, 126578),
                    (126580, 126583),
                    (126585, 126588),
                    (126590, 126590),
                    (126592, 126601),
                    (126603, 126619),
                    (126625, 126627),
                    (126629, 126633),
                    (126635, 126651),
                    (130032, 130041),
                    (131072, 173791),
                    (173824, 177977),
                    (177984, 178205),
                    (178208, 183969),
                    (183984, 191456),
                    (191472, 192093),
                    (194560, 195101),
                    (196608, 201546),
                    (201552, 205743),
                    (917760, 917999),
                ],
            };
        }
    }
};
