//! The grammar's state and generics.

use ll1::ErrorKind;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::str::FromStr;

#[derive(Clone, Debug, PartialEq)]
enum Problem {
    Unknown(String),
}

ll1::grammar! {
    mod eval<'e, T: Copy>(env: &'e mut HashMap<&'input str, T>, default: T, strict: bool);
    type Error = Problem;
    skip " ";
    token NAME = r"[a-z]+";

    pub rule program -> Vec<T> = statement*;
    rule statement -> T = "let" name:NAME { env.insert(name, default); default } | lookup;
    rule lookup -> T = name:NAME {
        match env.get(name) {
            None if strict => return Err(Problem::Unknown(name.to_owned())),
            found => found.copied().unwrap_or(default),
        }
    };
}

#[test]
fn every_action_sees_the_state() {
    let mut env = HashMap::from([("a", 1)]);
    assert_eq!(eval::program("a let b b c", &mut env, 7, false), Ok(vec![1, 7, 7, 7]));
    assert_eq!(env["b"], 7);
    let error = eval::program("a c", &mut env, 7, true).unwrap_err();
    assert_eq!(error.kind(), &ErrorKind::Action(Problem::Unknown("c".to_owned())));
}

ll1::grammar! {
    mod owned(
        log: Rc<RefCell<String>>,
        banned: Vec<String>,
        scale: i64,
        mut total: i64,
        map: impl Fn(i64) -> i64 + Send,
        mut sink: impl FnMut(i64),
        _: u8,
    );
    token NUM = r"[0-9]+";

    pub rule all -> i64 = one+ % "," { *total };
    rule one =
        | &(n:NUM &{ banned.iter().any(|it| it == n) }) NUM
        | n:NUM {
            log.borrow_mut().push_str(n);
            *total += map(n.parse()?) * scale;
            sink(*total);
        }
        | "(" one ")";
}

#[test]
fn state_by_value_is_copied_or_else_borrowed() {
    let (log, mut seen) = (Rc::default(), Vec::new());
    let (banned, sink) = (vec!["7".to_owned()], |total| seen.push(total));
    let total = owned::all("1,7,(2)", Rc::clone(&log), banned, 10, 100, |n| n + 1, sink, 0);
    assert_eq!((total, seen, log.take()), (Ok(150), vec![120, 150], "12".to_owned()));
}

ll1::grammar! {
    mod bounded<'a, 'input: 'a, T: FromStr<Err: std::fmt::Display>>(last: &mut &'a str);
    token NUM = r"[0-9]+";
    pub rule all -> Vec<T> = (n:NUM { *last = n; n.parse()? })+ % ",";
}

#[test]
fn generics_and_the_input_may_have_bounds() {
    let mut last = "";
    assert_eq!((bounded::all::<u8>("1,2", &mut last), last), (Ok(vec![1, 2]), "2"));
}
